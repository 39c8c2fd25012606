package explain

import (
	"bytes"
	"slices"
	"strings"

	"catala/middle/ir"
)

// function is how a trace writes one.
const function = `"<function>"`

// maxCandidates bounds the runs that are compared with each call, so that long lists stay linear.
const maxCandidates = 64

// owner is the run whose variables a function reads, when it is called from the run caller. The
// trace does not name it. Where several could be meant it is nil: a guess could cite the wrong article.
func (b *builder) owner(call *node, caller *run, overrides bool) *run {
	d, ok := b.declared[spotOf(call.Position, call.Name)]
	if !ok {
		return nil
	}
	scope := spotOf(d.scope.Place, d.scope.Name)
	runs := b.runs[scope]
	switch {
	case len(runs) == 1:
		return runs[0]
	case caller == nil:
	case d.Role == "argument" && caller.parent != nil && caller.parent.scope == scope:
		return caller.parent
	case overrides || caller.givenFunctions:
	case caller.scope == scope:
		return caller
	default: // the function comes from a run that started after its caller
		since, _ := slices.BinarySearchFunc(runs, caller.ordinal, func(r *run, ordinal int) int { return r.ordinal - ordinal })
		runs = runs[since:]
	}
	if len(runs) > maxCandidates {
		return nil
	}
	if runs = slices.DeleteFunc(slices.Clone(runs), func(r *run) bool { return !r.agrees(call, call) }); len(runs) == 1 {
		return runs[0]
	}
	return nil
}

// agrees reports whether the variables that a call read under the node n have those values in r.
func (r *run) agrees(call, n *node) bool {
	for _, child := range n.Children {
		switch child.Kind {
		case ir.TraceRead:
			isArgument := slices.ContainsFunc(call.Children, func(a *node) bool { return a.Kind == ir.TraceArgument && a.Name == child.Name })
			if s := r.variables[child.Name]; s != nil && !isArgument && !strings.Contains(child.Name, ".") && !bytes.Equal(s.JSON, child.JSON) {
				return false
			}
		case ir.TraceDefinition, ir.TraceTest, ir.TraceTaken:
			if !r.agrees(call, child) {
				return false
			}
		}
	}
	return true
}

// holders pairs the two nodes that `spouse.share of x` leaves in a trace: a read of the whole
// sub-scope, then the call of its function. The call is left alone if another value that holds a
// function could be its source.
func (b *builder) holders(nodes []*node, f frame) map[*node]*node {
	pairs := map[*node]*node{}
	var waiting []*node
	for _, n := range nodes {
		if n.Kind == ir.TraceCall && len(waiting) == 1 && waiting[0].Kind == ir.TraceRead && f.find(waiting[0].Name) != nil {
			sub, d := f.children[waiting[0].Name], b.declared[spotOf(n.Position, n.Name)]
			if sub != nil && d.scope != nil && sub.scope == spotOf(d.scope.Place, d.scope.Name) {
				pairs[n], pairs[waiting[0]], waiting = waiting[0], n, nil
			}
		}
		if bytes.Contains(n.JSON, []byte(function)) {
			waiting = append(waiting, n)
		}
	}
	return pairs
}
