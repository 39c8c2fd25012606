// Package printer writes the trees of package ir for people: `catala ir` shows them.
package printer

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

type printer struct {
	strings.Builder
	depth int
	names map[any]string
	taken map[string]int
}

// Program writes a linked program, in statement form where it has one.
func Program(program *ir.Program) string {
	p := &printer{names: map[any]string{}, taken: map[string]int{}}
	for _, f := range program.Funcs {
		p.name(f, f.Name)
	}
	for _, f := range program.Funcs {
		p.function(f)
	}
	return p.String()
}

// name tells apart the things that share a name: x, x'2, x'3.
func (p *printer) name(key any, want string) string {
	if p.names[key] == "" {
		if p.taken[want]++; p.taken[want] > 1 {
			want += "'" + strconv.Itoa(p.taken[want])
		}
		p.names[key] = want
	}
	return p.names[key]
}

func (p *printer) line(format string, args ...any) {
	p.WriteString("\n" + strings.Repeat("  ", min(p.depth, ir.MaxBlockDepth)))
	fmt.Fprintf(p, format, args...)
}

func (p *printer) indented(body func()) {
	p.depth++
	body()
	p.depth--
}

func (p *printer) variable(v *ir.Var) string { return p.name(v, v.Name) }

func (p *printer) params(vars []*ir.Var) string {
	texts := make([]string, len(vars))
	for i, v := range vars {
		texts[i] = p.variable(v) + ": " + v.T.String()
	}
	return "(" + strings.Join(texts, ", ") + ")"
}

func (p *printer) function(f *ir.Func) {
	clear(p.taken)
	if f.Constant {
		fmt.Fprintf(p, "constant %s: %s =", p.names[f], f.Result)
	} else {
		fmt.Fprintf(p, "function %s%s: %s =", p.names[f], p.params(f.Params), f.Result)
	}
	switch {
	case f.External != nil:
		p.WriteString(" external")
	case f.Stmts != nil:
		p.stmts(f.Stmts)
	default:
		p.block(f.Body)
	}
	p.WriteString("\n\n")
}

// block writes an expression on lines of its own, one level in.
func (p *printer) block(e ir.Expr) {
	p.indented(func() {
		p.line("")
		p.expr(e)
	})
}

// operand writes a simple expression in line, and any other as a block.
func (p *printer) operand(e ir.Expr) {
	if term.IsSimple(e) {
		p.expr(e)
	} else {
		p.block(e)
	}
}

func (p *printer) list(open string, es []ir.Expr, end string) {
	p.WriteString(open)
	for i, e := range es {
		if i > 0 {
			p.WriteString(", ")
		}
		p.operand(e)
	}
	p.WriteString(end)
}

func at(site *ir.Site) string {
	if site == nil {
		return ""
	}
	return "@" + strconv.Itoa(site.Place.Line)
}

func cases(t *ir.Type, indexes []int) string {
	names := make([]string, len(indexes))
	for i, index := range indexes {
		names[i] = t.Members[index].Name
	}
	return strings.Join(names, " | ")
}

func (p *printer) expr(e ir.Expr) {
	switch e := e.(type) {
	case *ir.Var:
		p.WriteString(p.variable(e))
	case *ir.Lit:
		p.WriteString(literal(e))
	case *ir.Global:
		p.WriteString(p.names[e.Func])
	case *ir.Call:
		p.list(p.names[e.Func]+"(", e.Args, ")")
	case *ir.Closure:
		p.list("closure "+p.names[e.Func]+"[", e.Captures, "]")
	case *ir.Apply:
		p.list("apply(", append([]ir.Expr{e.Func}, e.Args...), ")")
	case *ir.Prim:
		p.list(e.Op.String()+at(e.Site)+"(", e.Args, ")")
	case *ir.Make:
		if e.T.Kind == ir.List {
			p.list("[", e.Elems, "]")
		} else {
			p.list(e.T.Name+"{", e.Elems, "}")
		}
	case *ir.Field:
		p.operand(e.Of)
		if name := e.Of.Type().Members[e.Index].Name; name != "" {
			p.WriteString("." + name)
		} else {
			p.WriteString("." + strconv.Itoa(e.Index+1))
		}
	case *ir.Inject:
		if p.WriteString(e.T.Members[e.Case].Name + at(e.Definition)); e.Payload != nil {
			p.list("(", []ir.Expr{e.Payload}, ")")
		}
	case *ir.Is:
		p.list("(", []ir.Expr{e.Of}, " is "+cases(e.Of.Type(), e.Cases)+")")
	case *ir.Payload:
		p.list("content(", []ir.Expr{e.Of}, ")")
	case *ir.Fail:
		p.WriteString("fail " + e.Site.Kind + at(e.Site))
	case *ir.Empty:
		p.WriteString("∅")
	case *ir.Catch:
		p.list("catch(", []ir.Expr{e.Of}, ")")
	case *ir.Raise:
		p.list("raise(", []ir.Expr{e.Of}, ")")
	case *ir.Require:
		p.list("require"+at(e.Site)+"(", []ir.Expr{e.Of}, ")")
	default:
		p.compound(e)
	}
}

func (p *printer) compound(e ir.Expr) {
	switch e := e.(type) {
	case *ir.Lambda:
		p.WriteString("fun " + p.params(e.Params) + " ->")
		p.block(e.Body)
	case *ir.Let:
		p.WriteString("let " + p.variable(e.Var) + " = ")
		p.operand(e.Value)
		p.line("")
		p.expr(e.Body)
	case *ir.If:
		p.list("if ", []ir.Expr{e.Cond}, " then ")
		p.operand(e.Then)
		p.line("else ")
		if _, chain := e.Else.(*ir.If); chain {
			p.expr(e.Else)
		} else {
			p.operand(e.Else)
		}
	case *ir.Match:
		p.list("match ", []ir.Expr{e.Of}, "")
		for _, arm := range e.Arms {
			if p.line("| %s", cases(e.Of.Type(), arm.Cases)); arm.Var != nil {
				p.WriteString(" " + p.variable(arm.Var))
			}
			p.list(" -> ", []ir.Expr{arm.Body}, "")
		}
	case *ir.Choose:
		p.WriteString("choose" + at(e.Site))
		for _, candidate := range e.Candidates {
			p.line("* ")
			p.indented(func() { p.expr(candidate) })
		}
		p.line("otherwise ")
		p.operand(e.Else)
	case *ir.Fold:
		p.list("fold "+p.variable(e.Elem)+" in ", []ir.Expr{e.List}, " from "+p.variable(e.Acc)+" = ")
		if p.operand(e.Init); e.Until != nil {
			p.list(" until ", []ir.Expr{e.Until}, "")
		}
		p.block(e.Body)
	case *ir.Collect:
		p.list("collect "+p.variable(e.Elem)+" in ", []ir.Expr{e.List}, "")
		p.block(e.Body)
	case *ir.Default:
		p.WriteString("⟨")
		for _, exception := range e.Exceptions {
			p.block(exception)
		}
		if len(e.Exceptions) > 0 {
			p.line("|")
		}
		p.list(" ", []ir.Expr{e.Just}, " :- ")
		p.list("", []ir.Expr{e.Cons}, " ⟩")
	}
}

func literal(e *ir.Lit) string {
	switch e.T.Kind {
	case ir.Bool:
		return strconv.FormatBool(e.Bool)
	case ir.Integer:
		return e.Int.String()
	case ir.Money:
		return "$" + new(big.Rat).SetFrac(e.Int, big.NewInt(100)).FloatString(2)
	case ir.Decimal:
		return e.Rat.String()
	case ir.Date:
		year, month, day := ir.UnpackDate(e.Date)
		return fmt.Sprintf("|%04d-%02d-%02d|", year, month, day)
	case ir.Duration:
		return fmt.Sprintf("%dy%dm%dd", e.Duration[0], e.Duration[1], e.Duration[2])
	case ir.Location:
		return "place" + at(e.Site)
	case ir.Applied:
		return "{" + at(e.Site) + "}"
	case ir.External:
		return e.T.Name + strconv.Quote(e.JSON)
	}
	return "()"
}
