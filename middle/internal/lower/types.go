package lower

import (
	sl "catala/frontend/scopelang"
	"catala/middle/ir"
)

// typeOf translates a type, given the types that its parameters stand for.
func (l *lowerer) typeOf(t *sl.Type, args map[*sl.Type]*ir.Type) *ir.Type {
	switch t = t.Actual(); t.Kind {
	case sl.Bool:
		return ir.BoolType
	case sl.Integer:
		return ir.IntegerType
	case sl.Decimal:
		return ir.DecimalType
	case sl.Money:
		return ir.MoneyType
	case sl.Date:
		return ir.DateType
	case sl.Duration:
		return ir.DurationType
	case sl.Location:
		return ir.LocationType
	case sl.List:
		return l.Types.List(l.typeOf(t.Elem, args))
	case sl.Option:
		return l.Types.Option(l.typeOf(t.Elem, args))
	case sl.Tuple, sl.Function:
		parts := make([]*ir.Type, len(t.Parts))
		for i, part := range t.Parts {
			parts[i] = l.typeOf(part.Type, args)
		}
		if t.Kind == sl.Function {
			return l.Types.Function(parts, l.typeOf(t.Elem, args))
		}
		if len(parts) == 0 {
			return ir.UnitType
		}
		return l.Types.Tuple(parts...)
	case sl.Named:
		return l.declaredType(t.Decl)
	case sl.Param:
		return args[t]
	}
	return ir.IntegerType // no value of an unknown type is ever made
}

func (fn *function) typeOf(t *sl.Type) *ir.Type { return fn.lowerer.typeOf(t, fn.typeArgs) }

func (l *lowerer) declaredType(decl *sl.TypeDecl) *ir.Type {
	if t := l.declared[decl]; t != nil {
		return t
	}
	t := &ir.Type{Kind: ir.Struct, Name: decl.Name, Module: decl.Module.Name, About: about(&decl.Decl)}
	switch {
	case decl.Kind == sl.Enum:
		t.Kind = ir.Enum
	case decl.Kind == sl.External && decl.Module.External:
		// Outside an external module, nothing makes its values: an empty structure will do.
		t.Kind, l.declaring[t] = ir.External, decl.Module
	}
	for i := range decl.Members {
		m := &decl.Members[i]
		member := ir.Member{Name: m.Name, Type: ir.UnitType, About: about(&m.Decl)}
		if m.Type != nil {
			member.Type = l.typeOf(m.Type, nil)
		}
		t.Members = append(t.Members, member)
	}
	l.declared[decl] = t
	return t
}

// givenType is the type of what a caller passes for a variable.
func (l *lowerer) givenType(v *sl.Variable) *ir.Type {
	t := l.typeOf(v.Type, nil)
	if v.Role != sl.Context {
		return t
	}
	if t.Kind == ir.Function {
		t = l.Types.Function(memberTypes(t), l.Types.Option(t.Elem))
	}
	return l.Types.Option(t)
}

func memberTypes(t *ir.Type) []*ir.Type {
	types := make([]*ir.Type, len(t.Members))
	for i, m := range t.Members {
		types[i] = m.Type
	}
	return types
}

func (l *lowerer) inputType(scope *sl.Scope) *ir.Type {
	t := &ir.Type{Kind: ir.Struct, Name: scope.Name + "Input", Module: scope.Module.Name}
	for _, v := range scope.Vars {
		if v.IsGiven() {
			t.Members = append(t.Members, ir.Member{Name: v.Name, Type: l.givenType(v), Context: v.Role == sl.Context, About: about(&v.Decl)})
		}
	}
	return t
}
