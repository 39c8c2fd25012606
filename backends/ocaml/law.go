package ocaml

import (
	"strconv"
	"strings"

	"catala/backends/internal/names"
	"catala/middle/ir"
)

// printer prints the functions of law.ml.
type printer struct {
	*generator
	funcs map[*ir.Func]string

	size int // of the function being printed, in nodes
	vars map[*ir.Var]expr
	read map[*ir.Var]bool
	// visible holds the names in scope, none of which is ever hidden; depth counts the locals
	// in scope that wanted each name.
	visible map[string]bool
	depth   map[string]int
	locals  []local
}

type local struct{ name, wanted string }

// functionNames serves the entries first, so that they keep their names in a backtrace.
func functionNames(program *ir.Program) map[*ir.Func]string {
	table := names.NewTable(strings.Fields(usedValues)...)
	funcs := map[*ir.Func]string{}
	for _, entry := range program.Entries {
		funcs[entry.Func] = table.Of(entry.Func, functionName(entry.Func.Name))
	}
	for _, f := range program.Funcs {
		funcs[f] = table.Of(f, functionName(f.Name))
	}
	return funcs
}

// law is law.ml.
func (g *generator) law() []byte {
	p := &printer{generator: g, funcs: functionNames(g.program), visible: map[string]bool{}, depth: map[string]int{}}
	for name := range strings.FieldsSeq(usedValues) {
		p.visible[name] = true
	}
	file := newPage(cat(generatedNotice), cat("open! Types"))
	for _, f := range g.program.Funcs {
		file.add(cited(f.Cite, p.function(f)))
		p.visible[p.funcs[f]] = true
	}
	return file.text.Bytes()
}

func (p *printer) function(f *ir.Func) *doc {
	defer p.leave(p.enter())
	p.size, p.vars, p.read = 0, map[*ir.Var]expr{}, map[*ir.Var]bool{}
	if f.External == nil {
		p.markReads(&f.Body)
	}
	p.large = p.large || p.size > largeFunction || len(f.Params) > partSize
	head := []*doc{cat(p.funcs[f])}
	for _, param := range f.Params {
		p.read[param] = p.read[param] || f.External != nil
		head = append(head, cat("(", p.bind(param), " : ", p.inner.typ(param.T), ")"))
	}
	var body expr
	if f.External != nil {
		body = p.externalCall(f)
	} else {
		body = p.value(f.Body)
	}
	result := p.inner.typ(f.Result)
	switch {
	case isDeferred(f):
		result, body = "unit -> "+result, apply("Op.once", lambda("()", body))
	case !f.Constant && len(f.Params) == 0:
		head = append(head, cat("()"))
	}
	return define(group(nest(nest(fill(append(head, cat(": ", result)), space())))), body)
}

// isDeferred reports whether f is a constant that is worked out on its first use.
func isDeferred(f *ir.Func) bool { return f.Constant && (f.CanFail || f.External != nil) }

func (p *printer) markReads(slot *ir.Expr) {
	p.size++
	switch e := (*slot).(type) {
	case *ir.Var:
		p.read[e] = true
	case *ir.Fail: // its Values are not printed
	default:
		ir.Children(e, p.markReads)
	}
}

// enter and leave enclose the scope of the locals that are made between them.
func (p *printer) enter() int { return len(p.locals) }

func (p *printer) leave(mark int) {
	for _, l := range p.locals[mark:] {
		delete(p.visible, l.name)
		p.depth[l.wanted]--
	}
	p.locals = p.locals[:mark]
}

func (p *printer) fresh(wanted string) string {
	p.depth[wanted]++
	name := wanted
	for n := max(p.depth[wanted], 2); p.visible[name]; n++ {
		name = wanted + "_" + strconv.Itoa(n)
	}
	p.visible[name] = true
	p.locals = append(p.locals, local{name, wanted})
	return name
}

// bind names a variable. One that is never read starts with an underscore, for the warnings.
func (p *printer) bind(v *ir.Var) string {
	if !p.read[v] {
		return "_" + valueName(v.Name)
	}
	p.vars[v] = atom(p.fresh(valueName(v.Name)))
	return p.vars[v].name
}
