package scopelang

import (
	"fmt"
	"strconv"
	"strings"
)

// printer writes expressions in a prefix form. A canonical one numbers the local variables
// that it binds, and tells apart the declarations that share a name.
type printer struct {
	strings.Builder
	canonical bool
	locals    map[*Local]int
}

// Canonical is a text that two expressions of one variable share if and only if they are
// the same but for their places and the names that they bind.
func Canonical(e Expr) string {
	p := printer{canonical: true}
	p.expr(e)
	return p.String()
}

func (p *printer) form(head string, args ...Expr) {
	p.WriteByte('(')
	p.WriteString(head)
	for _, arg := range args {
		p.WriteByte(' ')
		p.expr(arg)
	}
	p.WriteByte(')')
}

func (p *printer) bind(l *Local) string {
	if l == nil {
		return "_"
	}
	if !p.canonical {
		return l.Name
	}
	if p.locals == nil {
		p.locals = map[*Local]int{}
	}
	p.locals[l] = len(p.locals)
	return "%"
}

func (p *printer) qualified(module *Module, name string) string {
	if p.canonical {
		return module.Path + ":" + name
	}
	if module.Name == "" {
		return name
	}
	return module.Name + "." + name
}

func memberName(t *Type, index int) string {
	switch {
	case t.Kind == Named && index < len(t.Decl.Members):
		return t.Decl.Members[index].Name
	case t.Kind == Option:
		return [...]string{"Absent", "Present"}[index]
	}
	return strconv.Itoa(index + 1)
}

func (p *printer) expr(e Expr) {
	switch e := e.(type) {
	case nil:
		p.WriteByte('_')
	case *Lit:
		p.WriteString(e.text())
	case *Use:
		if n, ok := p.locals[e.Local]; ok {
			p.WriteString("%" + strconv.Itoa(n))
		} else {
			p.WriteString(e.Local.Name)
		}
	case *Read:
		p.WriteString("@" + e.State.String())
	case *Global:
		p.WriteString(p.qualified(e.Top.Module, e.Top.Name))
	case *Apply:
		p.form("apply", append([]Expr{e.Func}, e.Args...)...)
	case *Call:
		p.form("output of "+p.qualified(e.Scope.Module, e.Scope.Name), e.Args...)
	case *Op:
		p.form(string(e.Op), e.Args...)
	case *Make:
		p.form("make "+e.T.String()+":", e.Elems...)
	case *Field:
		p.expr(e.Of)
		p.WriteString("." + memberName(e.Of.Type(), e.Index))
	case *Inject:
		p.form(memberName(e.Type(), e.Case), e.Payload)
	case *Match:
		p.WriteString("(match ")
		p.expr(e.Of)
		for _, arm := range e.Arms {
			head := ""
			for _, c := range arm.Cases {
				head += memberName(e.Of.Type(), c) + " "
			}
			p.WriteByte(' ')
			p.form(head+p.bind(arm.Local)+" ->", arm.Body)
		}
		p.WriteByte(')')
	case *Let:
		p.form("let "+p.bind(e.Local), e.Value, e.Body)
	case *If:
		p.form("if", e.Cond, e.Then, e.Else)
	case *Assert:
		p.form("assertion", e.Test, e.Body)
	case *Impossible:
		p.WriteString("impossible")
	case *Loop:
		p.form(string(e.Kind)+" "+p.bind(e.Elem)+" "+p.bind(e.Acc), e.List, e.Init, e.Body)
	case *Sort:
		p.form(fmt.Sprint("sort ", p.bind(e.Elem), " decreasing=", e.Decreasing), e.List, e.Keys)
	case *Debug:
		p.expr(e.Of)
	}
}

func (e *Lit) text() string {
	switch e.Type().Kind {
	case Bool:
		return strconv.FormatBool(e.Bool)
	case Integer:
		return e.Int.String()
	case Money:
		return e.Int.String() + "¢"
	case Decimal:
		return e.Rat.String()
	case Date:
		return fmt.Sprintf("|%04d-%02d-%02d|", e.Parts[0], e.Parts[1], e.Parts[2])
	case Duration:
		return fmt.Sprintf("%dy%dm%dd", e.Parts[0], e.Parts[1], e.Parts[2])
	case Location:
		return "here"
	}
	return strconv.Quote(e.JSON)
}

// Print writes a module's top-level definitions and scopes, with each default as the paper
// writes it: ⟨ exceptions | justification :- consequence ⟩.
func Print(m *Module) string {
	var p printer
	for _, top := range m.Tops {
		fmt.Fprintf(&p, "let %s%s : %s =\n  ", top.Name, paramList(top.Params), top.Type)
		p.expr(top.Body)
		p.WriteString("\n\n")
	}
	for _, scope := range m.Scopes {
		fmt.Fprintf(&p, "scope %s:\n", scope.Name)
		for _, state := range scope.Steps {
			p.step(state)
		}
		for _, a := range scope.Assertions {
			p.WriteString("  ")
			p.form("assertion", a.When, a.Test)
			p.WriteByte('\n')
		}
		p.WriteByte('\n')
	}
	return p.String()
}

func paramList(params []*Local) string {
	text := ""
	for _, param := range params {
		text += " " + param.Name
	}
	return text
}

func (p *printer) step(state *State) {
	v := state.Var
	switch {
	case v.Role == SubScope:
		for _, arg := range state.Arguments {
			p.rules(v.Name+"."+arg.Var.Name, arg.Var.Type, &arg.Rules)
		}
		fmt.Fprintf(p, "  call %s : %s\n", v.Name, v.Callee.Name)
	case v.Role == Input && state.IsFirst():
		fmt.Fprintf(p, "  input %s : %s\n", state, v.Type)
	default:
		p.rules(state.String(), v.Type, &state.Rules)
	}
}

func (p *printer) rules(name string, t *Type, rules *Rules) {
	fmt.Fprintf(p, "  def %s%s : %s =\n", name, paramList(rules.Params), t)
	p.groups(rules.Roots, "    ")
}

func (p *printer) groups(groups []*Group, indent string) {
	for _, g := range groups {
		p.WriteString(indent + strings.TrimSpace("⟨ "+g.Label) + "\n")
		p.groups(g.Exceptions, indent+"  ")
		for _, def := range g.Definitions {
			p.WriteString(indent + "| ")
			if def.Just == nil {
				p.WriteString("true")
			} else {
				p.expr(def.Just)
			}
			p.WriteString(" :- ")
			p.expr(def.Cons)
			p.WriteByte('\n')
		}
		p.WriteString(indent + "⟩\n")
	}
}
