package symbolic

import (
	"fmt"
	"math/big"

	"catala/middle/ir"
	"catala/prove/internal/smt"
)

func (m *machine) all(es []ir.Expr, in *env) (values []value, ok bool) {
	values, ok = make([]value, len(es)), true
	for i, e := range es {
		values[i] = m.eval(e, in)
		ok = ok && values[i] != nil
	}
	return values, ok
}

// test evaluates a condition. Any will do for one that has no value.
func (m *machine) test(e ir.Expr, in *env) *smt.Term {
	if cond, ok := m.eval(e, in).(*smt.Term); ok {
		return cond
	}
	return m.False
}

func (m *machine) eval(e ir.Expr, in *env) value {
	m.spend(1)
	switch e := e.(type) {
	case *ir.Var:
		for in.variable != e {
			in = in.outer
		}
		return in.value
	case *ir.Lit:
		return m.literal(e)
	case *ir.Global:
		if e.Func.External != nil {
			return m.call(e.Func, nil)
		}
		return m.constants[e.Func]
	case *ir.Call:
		if args, ok := m.all(e.Args, in); ok {
			return m.call(e.Func, args)
		}
	case *ir.Lambda:
		return m.lambda(e, in)
	case *ir.Apply:
		f, _ := m.eval(e.Func, in).(*function)
		if args, ok := m.all(e.Args, in); ok && f != nil {
			return f.call(args)
		}
	case *ir.Prim:
		return m.primitive(e, in)
	case *ir.Make:
		if elems, ok := m.all(e.Elems, in); ok && e.T.Kind == ir.List {
			return &list{length: m.Int(int64(len(elems))), slots: elems}
		} else if ok {
			return record(elems)
		}
	case *ir.Field:
		if of, ok := m.eval(e.Of, in).(record); ok {
			return of[e.Index]
		}
	case *ir.Inject:
		v := variant{m.Int(int64(e.Case)), make([]value, len(e.T.Members))}
		if v.contents[e.Case] = (record{}); e.Payload != nil {
			v.contents[e.Case] = m.eval(e.Payload, in)
		}
		return v
	case *ir.Is:
		if of, ok := m.eval(e.Of, in).(variant); ok {
			return m.is(of, e.Cases...)
		}
	case *ir.Let:
		return m.eval(e.Body, in.with(e.Var, m.bound(e, in)))
	case *ir.If:
		return m.branch(m.test(e.Cond, in), func() value { return m.eval(e.Then, in) }, func() value { return m.eval(e.Else, in) })
	case *ir.Match:
		return m.match(e, in)
	case *ir.Fold:
		return m.fold(e, in)
	case *ir.Collect:
		return m.collect(e, in)
	case *ir.Fail:
		m.fail(e.Site.Kind, e.Site, m.True)
	case *ir.Require:
		of := m.partial(e.Of, in)
		m.fail(ir.NoValue, e.Site, m.Not(of.present))
		return of.value
	case *ir.Catch:
		of := m.partial(e.Of, in)
		return m.option(of.value, of.present)
	default:
		panic(fmt.Sprintf("symbolic: unknown expression %T", e))
	}
	return nil
}

func (m *machine) bound(let *ir.Let, in *env) value {
	if _, isStep := m.program.Steps[let.Var]; isStep {
		return m.on(let.Var, func() value { return m.eval(let.Value, in) })
	}
	return m.eval(let.Value, in)
}

func (m *machine) literal(e *ir.Lit) value {
	switch e.T.Kind {
	case ir.Bool:
		return m.Bool(e.Bool)
	case ir.Integer, ir.Money:
		return m.Const(smt.Int, new(big.Rat).SetInt(e.Int))
	case ir.Decimal:
		return m.Const(smt.Real, e.Rat)
	case ir.Date:
		year, month, day := ir.UnpackDate(e.Date)
		return date{year: m.Int(year), month: m.Int(month), day: m.Int(day)}
	case ir.Duration:
		return duration{m.Int(e.Duration[0]), m.Int(e.Duration[1]), m.Int(e.Duration[2])}
	case ir.Location:
		// Whether two locations are equal is left open.
		return m.unknown(e.T, fmt.Sprint("location ", e.Site.ID))
	case ir.External:
		return m.external(e.T, fmt.Sprintf("literal %p %s", e.T, e.JSON))
	}
	return record{}
}

func (m *machine) call(f *ir.Func, args []value) value {
	if f.External != nil {
		return m.external(f.Result, fmt.Sprintf("external %p", f), args...)
	}
	return m.eval(f.Body, (*env)(nil).withAll(f.Params, args))
}

// external is the answer of the user's own code: any, but the same to the same question. The
// interpreter cannot run that code, so an input to replay must keep clear of it.
func (m *machine) external(result *ir.Type, name string, args ...value) value {
	if m.mode.replayable() {
		m.fail(ir.ExternalFailure, nil, m.True)
		m.Gap = "the interpreter cannot run an external module"
		return nil
	}
	o := m.outline(args...)
	return m.unknown(result, name+o.shape, o.terms...)
}

func (m *machine) lambda(e *ir.Lambda, in *env) value {
	owner := m.owner
	f := &function{m.Symbol(m.newName(), smt.Int), func(args []value) value {
		return m.on(owner, func() value { return m.eval(e.Body, in.withAll(e.Params, args)) })
	}}
	// Calls that this run does not see may give it any arguments.
	if !m.muted && !m.mode.replayable() && (!m.mode.Apart || owner == m.subject) {
		args := make([]value, len(e.Params))
		for i, param := range e.Params {
			args[i] = m.free(param.Name, param.T)
		}
		m.suppose(func() value { return f.call(args) })
	}
	return f
}

func (m *machine) is(v variant, cases ...int) *smt.Term {
	holds := m.False
	for _, c := range cases {
		holds = m.Or(holds, m.Eq(v.tag, m.Int(int64(c))))
	}
	return holds
}

func (m *machine) option(content value, present *smt.Term) variant {
	return variant{m.Ite(present, m.Int(ir.Present), m.Int(ir.Absent)), []value{ir.Present: content}}
}

// content opens an option.
func (m *machine) content(option value) (v value, present *smt.Term) {
	if option, ok := option.(variant); ok {
		return option.contents[ir.Present], m.is(option, ir.Present)
	}
	return nil, m.False
}

func (m *machine) match(e *ir.Match, in *env) (result value) {
	of, ok := m.eval(e.Of, in).(variant)
	if !ok {
		return nil
	}
	for _, arm := range e.Arms {
		cond := m.is(of, arm.Cases...)
		result = m.merge(cond, m.under(cond, func() value {
			if arm.Var == nil {
				return m.eval(arm.Body, in)
			}
			return m.eval(arm.Body, in.with(arm.Var, of.contents[arm.Cases[0]]))
		}), result)
	}
	return result
}
