package typing

import (
	"slices"

	"catala/frontend/internal/codes"
	"catala/frontend/internal/resolve"
	"catala/frontend/internal/syntax"
	sl "catala/frontend/scopelang"
)

// ident looks a name up among the local variables, the scope's, then the top-level ones.
func (c *Checker) ident(e *syntax.Ident, want *sl.Type) sl.Expr {
	var typed sl.Expr
	locals := c.locals[e.Name.Text]
	v := c.Variable(c.scope, e.Name.Text)
	switch {
	case len(e.Path) == 0 && len(locals) > 0:
		local := locals[len(locals)-1]
		c.Link(e.Name.Pos, local.Pos)
		typed = use(local, e.At)
	case len(e.Path) == 0 && v != nil:
		c.Link(e.Name.Pos, v.Pos)
		state := c.stateRead(v, e)
		if state == nil {
			return c.invalid(e.At, want)
		}
		read := &sl.Read{Node: node(e.At, v.Type), State: state}
		c.reads = append(c.reads, read)
		return c.fit(read, want)
	default:
		top := c.Top(e.Path, e.Name, c.namesInSight)
		if top == nil {
			return c.invalid(e.At, want)
		}
		c.Uses = append(c.Uses, Use{&top.Decl, e.At})
		t, args := instantiate(top, e.At)
		typed = &sl.Global{Node: node(e.At, t), Top: top, TypeArgs: args}
	}
	if e.State != nil {
		c.Diags.Add(codes.UnknownState, e.State.Pos, "`%s` has no states: only a variable of a scope can", e.Name.Text)
	}
	return c.fit(typed, want)
}

// stateRead is the state that a name stands for: the one that it names, the one before the
// state being defined, or else the last.
func (c *Checker) stateRead(v *sl.Variable, e *syntax.Ident) *sl.State {
	if e.State != nil {
		state := c.State(v, *e.State)
		if state != nil && c.defining != nil && c.defining.Var == v && slices.Index(v.States, state) > slices.Index(v.States, c.defining) {
			c.Diags.Add(codes.LaterState, e.At, "`%s` cannot use `%s`, which comes after it", c.defining, state).
				Also(state.Pos, "the states are worked out in the order of this declaration")
			return nil
		}
		return state
	}
	if c.defining == nil || c.defining.Var != v {
		return v.Last()
	}
	// A first state that reads itself is a cycle, which is reported with the others.
	return v.States[max(slices.Index(v.States, c.defining)-1, 0)]
}

func (c *Checker) namesInSight() []string {
	var names []string
	for name, locals := range c.locals {
		if len(locals) > 0 {
			names = append(names, name)
		}
	}
	if c.scope != nil {
		for _, v := range c.scope.Vars {
			names = append(names, v.Name)
		}
	}
	return names
}

func (c *Checker) call(e *syntax.Call, want *sl.Type) sl.Expr {
	f := c.infer(e.Func)
	t := f.Type()
	if t.Kind == sl.Unknown {
		shape := tupleOf(len(e.Args), e.At)
		shape.Kind, shape.Elem = sl.Function, unknown(e.At)
		c.unify(t, shape)
		t = shape
	}
	if t.Kind != sl.Function {
		if t.Kind != sl.Invalid {
			c.Diags.Add(codes.WrongShape, f.Pos(), "a value of type %s is not a function: it takes no argument", c.Spell(t)).
				Also(t.Origin, "its type comes from here")
		}
		c.alone(e.Args...)
		return c.invalid(e.At, want)
	}
	isImplicit := func(p sl.Member) bool { _, ok := p.Attr(resolve.ImplicitPosition); return ok }
	explicit := t.Parts
	if slices.ContainsFunc(explicit, isImplicit) {
		explicit = slices.DeleteFunc(slices.Clone(explicit), isImplicit)
	}

	// `f of (a, b)` is `f of a, b`, and so is `f of pair`.
	args := e.Args
	if tuple, ok := args[0].(*syntax.Tuple); ok && len(args) == 1 && len(explicit) > 1 {
		args = tuple.Elems
	}
	apply := &sl.Apply{Node: node(e.At, t.Elem), Func: f}
	if len(args) == 1 && len(explicit) > 1 {
		arg := c.infer(args[0])
		if kind := arg.Type().Kind; kind != sl.Tuple && kind != sl.Unknown && kind != sl.Invalid {
			return c.wrongCount(e, t, len(explicit), 1, want)
		}
		c.fit(arg, &sl.Type{Kind: sl.Tuple, Parts: explicit, Origin: t.Origin})
		whole := &sl.Local{Name: "arguments", Pos: arg.Pos(), Type: arg.Type()}
		for i, p := range explicit {
			apply.Args = append(apply.Args, &sl.Field{Node: node(arg.Pos(), p.Type), Of: use(whole, arg.Pos()), Index: i})
		}
		addPositions(apply, t, isImplicit)
		return c.fit(&sl.Let{Node: apply.Node, Local: whole, Value: arg, Body: apply}, want)
	}
	if len(args) != len(explicit) {
		c.alone(args...)
		return c.wrongCount(e, t, len(explicit), len(args), want)
	}
	for i, arg := range args {
		apply.Args = append(apply.Args, c.check(arg, explicit[i].Type))
	}
	addPositions(apply, t, isImplicit)
	return c.fit(apply, want)
}

// addPositions gives each implicit parameter the place where the function is named.
func addPositions(apply *sl.Apply, t *sl.Type, isImplicit func(sl.Member) bool) {
	for i, p := range t.Parts {
		if isImplicit(p) {
			apply.Args = slices.Insert(apply.Args, i, sl.Expr(&sl.Lit{Node: node(apply.Func.Pos(), p.Type)}))
		}
	}
}

func (c *Checker) wrongCount(e *syntax.Call, t *sl.Type, wanted, given int, want *sl.Type) sl.Expr {
	plural := "s"
	if wanted == 1 {
		plural = ""
	}
	d := c.Diags.Add(codes.ArgumentCount, e.At, "this function takes %d argument%s, but is given %d", wanted, plural, given).
		Also(t.Origin, "declared here")
	if given > wanted {
		d.Hint("a call takes all that follows it between commas: put it in parentheses to end it")
	}
	return c.invalid(e.At, want)
}

func (c *Checker) scopeCall(e *syntax.ScopeCall, want *sl.Type) sl.Expr {
	scope := c.Scope(e.Path)
	if scope == nil {
		c.aloneFields(e.Fields)
		return c.invalid(e.At, want)
	}
	c.Uses = append(c.Uses, Use{&scope.Decl, e.At})
	inputs := &sl.TypeDecl{Decl: scope.Decl}
	var required []bool
	for _, v := range scope.Vars {
		if v.IsGiven() {
			inputs.Members = append(inputs.Members, sl.Member{Decl: v.Decl, Type: v.Type})
			required = append(required, v.Role == sl.Input)
		}
	}
	args := c.fieldValues(e.At, inputs, "input", e.Fields, func(i int) bool { return required[i] })
	return c.fit(&sl.Call{Node: node(e.At, named(scope.Output, e.At)), Scope: scope, Args: args}, want)
}
