package oracle

import "catala/middle/ir"

// The target of the paper's section 4.3 is a lambda calculus with exceptions. Here Go is that
// calculus: a translated term is a function of its variables, and `raise` is a panic.

type code func(*bindings) *term

type bindings struct {
	v     *ir.Var
	value *term
	outer *bindings
}

func (b *bindings) with(vars []*ir.Var, values ...*term) *bindings {
	for i, v := range vars {
		b = &bindings{v, values[i], b}
	}
	return b
}

// raised raises t if it is an error.
func raised(t *term) *term {
	if t == empty || t.failed() != "" {
		panic(t)
	}
	return t
}

// attempt is `try Some (e ()) with ∅ → None`, where None is nil.
func attempt(e func() *term) *term {
	defer func() {
		if exception := recover(); exception != nil && exception != empty {
			panic(exception)
		}
	}()
	return e()
}

var hastyConflict = failure(ir.Conflict)

// processExceptions is the paper's process_exceptions.
func processExceptions(thunks []func() *term) *term {
	var a *term
	for i, thunk := range thunks {
		switch e := attempt(thunk); {
		case a == nil:
			a = e
		case e != nil && i < len(thunks)-1:
			panic(hastyConflict)
		case e != nil:
			panic(failure(ir.Conflict))
		}
	}
	return a
}

// Raise runs an entry by the translation to exceptions. It has no bound on its steps, so it is
// for the inputs that Reduce does not find TooLarge.
func (o *Oracle) Raise(entry *ir.Entry, input []byte) (result Outcome) {
	defer func() {
		switch exception := recover().(type) {
		case nil:
		case *term:
			result = Outcome{Failure: exception.failed(), Hasty: exception == hastyConflict}
		default:
			panic(exception)
		}
	}()
	return outcome(o.translate(start(entry, input))(nil), entry.Output)
}

func (o *Oracle) translate(t *term) code {
	if t.isFinal() { // C-Literal, C-EmptyError, C-ConflictError
		return func(*bindings) *term { return raised(t) }
	}
	parts := make([]code, len(t.parts))
	for i, part := range t.parts {
		parts[i] = o.translate(part)
	}
	switch node := t.node.(type) {
	case *ir.Default: // C-Default
		exceptions, just, cons := parts[:len(parts)-2], parts[len(parts)-2], parts[len(parts)-1]
		return func(b *bindings) *term {
			var thunks []func() *term
			for _, e := range exceptions {
				thunks = append(thunks, func() *term { return e(b) })
			}
			if e := processExceptions(thunks); e != nil {
				return e
			}
			if just(b).lit().Bool {
				return cons(b)
			}
			panic(empty)
		}
	case *ir.Var: // C-Var
		return func(b *bindings) *term {
			for b.v != node {
				b = b.outer
			}
			return b.value
		}
	case *ir.Lambda: // C-Abs
		return func(b *bindings) *term {
			return &term{node: node, value: true, call: func(args ...*term) *term { return parts[0](b.with(node.Params, args...)) }}
		}
	case *ir.Catch:
		return func(b *bindings) *term {
			if v := attempt(func() *term { return parts[0](b) }); v != nil {
				return present(v)
			}
			return absent()
		}
	case *ir.Require:
		return func(b *bindings) *term {
			if v := attempt(func() *term { return parts[0](b) }); v != nil {
				return v
			}
			panic(failure(node.Site.Kind))
		}
	}
	strict := strictParts(t)
	return func(b *bindings) *term {
		values := make([]*term, strict)
		for i := range values {
			values[i] = parts[i](b)
		}
		return raised(o.proceed(t.node, values, parts[strict:], b))
	}
}

// proceed runs a node that has nothing to do with defaults, given the values of its strict parts.
func (o *Oracle) proceed(node ir.Expr, values []*term, lazy []code, b *bindings) *term {
	switch node := node.(type) {
	case *ir.Apply: // C-App
		return values[0].call(values[1:]...)
	case *ir.Call:
		return o.translate(o.body(node.Func))((*bindings)(nil).with(node.Func.Params, values...))
	case *ir.Global:
		return o.translate(o.body(node.Func))(nil)
	case *ir.Raise:
		if values[0].caseOf() == ir.Absent {
			panic(empty)
		}
		return values[0].content()
	case *ir.Let:
		return lazy[0](b.with([]*ir.Var{node.Var}, values[0]))
	case *ir.If:
		if values[0].lit().Bool {
			return lazy[0](b)
		}
		return lazy[1](b)
	case *ir.Match:
		i := armFor(node, values[0])
		return lazy[i](b.with([]*ir.Var{node.Arms[i].Var}, values[0].content()))
	case *ir.Fold:
		acc := values[1]
		for _, elem := range values[0].parts {
			acc = lazy[0](b.with([]*ir.Var{node.Elem, node.Acc}, elem, acc))
			if node.Until != nil && lazy[1](b.with([]*ir.Var{node.Acc}, acc)).lit().Bool {
				break
			}
		}
		return acc
	case *ir.Collect:
		var options []*term
		for _, elem := range values[0].parts {
			options = append(options, lazy[0](b.with([]*ir.Var{node.Elem}, elem)))
		}
		return contents(options)
	case *ir.Prim:
		switch {
		case node.Op == ir.OpSort:
			return sorted(values[0].parts, func(a, b *term) *term { return values[1].call(a, b) })
		case len(lazy) > 0 && values[0].lit().Bool == (node.Op == ir.OpOr):
			return values[0]
		case len(lazy) > 0:
			return lazy[0](b)
		}
	}
	return compute(node, values)
}
