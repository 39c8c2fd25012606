package symbolic

import (
	"iter"

	"catala/diag"
	sl "catala/frontend/scopelang"
	"catala/middle"
	"catala/middle/ir"
)

// Program is the default calculus of some scopes and of those that they call.
type Program struct {
	middle.Origins
	Entries []*ir.Entry

	scopeOf   map[*ir.Func]*sl.Scope
	constants map[*ir.Func]*ir.Var // the owner of each one's failures
}

// NewProgram lowers some scopes. Any number of goroutines may then evaluate them.
func NewProgram(scopes []*sl.Scope) *Program {
	lowered, origins := middle.Lower(scopes)
	p := &Program{origins, lowered.Entries, map[*ir.Func]*sl.Scope{}, map[*ir.Func]*ir.Var{}}
	for scope, f := range origins.Scopes {
		if f.External == nil {
			p.scopeOf[f] = scope
		}
	}
	for _, f := range lowered.Funcs {
		if f.Constant && f.External == nil {
			p.constants[f] = &ir.Var{Name: f.Name}
		}
	}
	return p
}

// Reach lists the scopes that have code among a scope and those that it may call, callees first.
func (p *Program) Reach(scope *sl.Scope) (scopes []*sl.Scope) {
	for _, f := range reach(p.Scopes[scope]) {
		if callee := p.scopeOf[f]; callee != nil {
			scopes = append(scopes, callee)
		}
	}
	return scopes
}

// reach lists f and the functions that it may use, each after those that it uses.
func reach(f *ir.Func) (funcs []*ir.Func) {
	seen := map[*ir.Func]bool{}
	var visit func(*ir.Func)
	visit = func(f *ir.Func) {
		if seen[f] || f.External != nil {
			return
		}
		seen[f] = true
		ir.Walk(f.Body, func(e ir.Expr) {
			switch e := e.(type) {
			case *ir.Call:
				visit(e.Func)
			case *ir.Global:
				visit(e.Func)
			}
		})
		funcs = append(funcs, f)
	}
	visit(f)
	return funcs
}

// lets yields the run of Lets with which an expression starts.
func lets(e ir.Expr) iter.Seq[*ir.Let] {
	return func(yield func(*ir.Let) bool) {
		for let, ok := e.(*ir.Let); ok && yield(let); {
			let, ok = let.Body.(*ir.Let)
		}
	}
}

// Subject is code that answers for its own failures: a state of a variable, an argument of a
// sub-scope, an assertion or a constant.
type Subject struct {
	Owner *ir.Var
	Name  string
	Pos   diag.Pos
	Rules *sl.Rules // nil for an assertion and for a constant
}

// Subjects lists those of a scope in the order of evaluation, from the constants that it may read.
func (p *Program) Subjects(scope *sl.Scope) (subjects []Subject) {
	for _, f := range reach(p.Scopes[scope]) {
		if owner := p.constants[f]; owner != nil {
			subjects = append(subjects, Subject{owner, f.Name, p.Tops[f].Pos, nil})
		}
	}
	for let := range lets(p.Scopes[scope].Body) {
		switch step := p.Steps[let.Var]; {
		case step.Assertion != nil:
			subjects = append(subjects, Subject{let.Var, "assertion", step.Assertion.Pos, nil})
		case step.State.Var.Role != sl.SubScope:
			subjects = append(subjects, Subject{let.Var, step.State.String(), step.State.Pos, &step.State.Rules})
		default:
			for inner := range lets(let.Value) {
				argument := p.Steps[inner.Var].Argument
				subjects = append(subjects, Subject{inner.Var, step.State.Var.Name + "." + argument.Var.Name, step.State.Pos, &argument.Rules})
			}
		}
	}
	return subjects
}
