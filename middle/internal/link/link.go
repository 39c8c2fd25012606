// Package link finishes a program: it lists the functions, types and sites that are still in
// use, and names the temporaries.
package link

import (
	"catala/diag"
	"catala/middle/internal/term"
	"catala/middle/ir"
)

// Program fills the tables of p from its entries. It can be run again after another pass.
func Program(p *ir.Program, positions map[*ir.Site]diag.Pos) {
	p.Funcs, p.Types, p.Sites = term.Reachable(p.Entries), nil, nil
	l := linker{p, positions, map[*ir.Type]bool{}, map[*ir.Site]bool{}}
	for _, entry := range p.Entries {
		l.typ(entry.Input)
		l.typ(entry.Output)
	}
	for _, module := range p.Externals {
		l.external(module)
	}
	for _, f := range p.Funcs {
		l.typ(f.Result)
		for _, param := range f.Params {
			l.variable(param)
		}
		if f.Body != nil {
			ir.Walk(f.Body, l.node)
		}
	}
}

type linker struct {
	program   *ir.Program
	positions map[*ir.Site]diag.Pos
	types     map[*ir.Type]bool
	sites     map[*ir.Site]bool
}

func (l linker) typ(t *ir.Type) {
	if t.Kind < ir.List || l.types[t] {
		return
	}
	t.Visit(l.types, func(part *ir.Type) {
		if part.Kind >= ir.List {
			l.program.Types = append(l.program.Types, part)
		}
	})
}

// external lists the types that a user's implementation is written against. Those that hold an
// `anything` are not real types, but their other parts are.
func (l linker) external(module *ir.ExternalModule) {
	var signature func(*ir.Type) bool
	signature = func(t *ir.Type) (generic bool) {
		generic = t.Kind == ir.External && t.Module == ""
		if t.Name == "" {
			for _, m := range t.Members {
				generic = signature(m.Type) || generic
			}
			generic = t.Elem != nil && signature(t.Elem) || generic
		}
		if !generic {
			l.typ(t)
		}
		return generic
	}
	for _, t := range module.Types {
		l.typ(t)
	}
	for _, f := range module.Funcs {
		for _, param := range f.Params {
			signature(param.Type)
		}
		signature(f.Result)
	}
}

func (l linker) variable(v *ir.Var) {
	l.typ(v.T)
	if v.Name == "" {
		v.Name = "value"
	}
}

func (l linker) site(site *ir.Site) {
	if site == nil || l.sites[site] {
		return
	}
	l.sites[site] = true
	l.program.Sites = append(l.program.Sites, site)
	site.ID, site.Place = len(l.program.Sites), l.positions[site].Place()
	for _, related := range site.Related {
		l.site(related)
	}
}

func (l linker) node(e ir.Expr) {
	l.typ(e.Type())
	if let, ok := e.(*ir.Let); ok && let.Var.Name == "" {
		let.Var.Name = nameFor(let.Value)
	}
	ir.Binders(e, l.variable)
	switch e := e.(type) {
	case *ir.Lit:
		l.site(e.Site)
	case *ir.Prim:
		l.site(e.Site)
	case *ir.Inject:
		l.site(e.Definition)
	case *ir.Choose:
		l.site(e.Site)
	case *ir.Fail:
		l.site(e.Site)
	case *ir.Default:
		l.site(e.Conflict)
		l.site(e.Definition)
	case *ir.Require:
		l.site(e.Site)
	}
}

// nameFor names a temporary after what it holds.
func nameFor(value ir.Expr) string {
	if field, ok := value.(*ir.Field); ok {
		if name := field.Of.Type().Members[field.Index].Name; name != "" {
			return name
		}
	}
	switch value.Type().Kind {
	case ir.Bool:
		return "holds"
	case ir.Money:
		return "amount"
	case ir.Decimal, ir.Integer:
		return "number"
	case ir.Date:
		return "day"
	case ir.List:
		return "items"
	}
	return "value"
}
