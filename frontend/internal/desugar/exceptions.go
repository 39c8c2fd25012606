package desugar

import (
	"maps"
	"slices"

	"catala/diag"
	"catala/frontend/internal/codes"
	"catala/frontend/internal/order"
	sl "catala/frontend/scopelang"
)

// node is a group of definitions while its tree is built.
type node struct {
	*sl.Group
	index  int
	parent *node
	link   diag.Pos // where it is said to be an exception to its parent
}

// forest groups the definitions of one target. Those that share a label form a group, and so
// do the unlabelled ones that are exceptions to the same group, or to none.
type forest struct {
	nodes      []*node
	labelled   map[string]*node
	unlabelled map[*node]*node // by parent
}

func (f *forest) add(label string) *node {
	n := &node{Group: &sl.Group{Label: label}, index: len(f.nodes)}
	f.nodes = append(f.nodes, n)
	return n
}

func (f *forest) groupOf(w written, parent *node) *node {
	if w.Label != nil {
		return f.labelled[w.Label.Text]
	}
	if f.unlabelled[parent] == nil {
		f.unlabelled[parent] = f.add("")
	}
	return f.unlabelled[parent]
}

// tree arranges the definitions of t by priority, and gives the base cases.
func (g *gatherer) tree(t *target) []*sl.Group {
	if len(t.written) == 1 && !t.written[0].Exception.IsValid() && t.written[0].Label == nil {
		return []*sl.Group{{Definitions: []*sl.Definition{t.written[0].checked}}}
	}
	f := &forest{labelled: map[string]*node{}, unlabelled: map[*node]*node{}}
	var bases []written
	for _, w := range t.written {
		if w.Label != nil && f.labelled[w.Label.Text] == nil {
			f.labelled[w.Label.Text] = f.add(w.Label.Text)
		}
		if !w.Exception.IsValid() {
			bases = append(bases, w)
		}
	}
	for _, w := range t.written {
		parent, link := g.parentOf(w, t, f, bases)
		n := f.groupOf(w, parent)
		n.Definitions = append(n.Definitions, w.checked)
		switch {
		case parent == nil || parent == n.parent:
		case n.parent == nil:
			n.parent, n.link = parent, link
		default:
			g.Diags.Add(codes.InconsistentLabel, link, "the definitions labelled `%s` must all be exceptions to the same label", n.Label).
				Also(n.link, "this one is an exception to another")
		}
	}
	var roots []*sl.Group
	graph := make([][]order.Use, len(f.nodes))
	for i, n := range f.nodes {
		markOutcomes(n.Group)
		if n.parent == nil {
			roots = append(roots, n.Group)
		} else {
			n.parent.Exceptions = append(n.parent.Exceptions, n.Group)
			graph[i] = []order.Use{{To: n.parent.index, Pos: n.link}}
		}
	}
	_, cycles := order.Sort(graph)
	for _, cycle := range cycles {
		order.Report(g.Diags, codes.ExceptionCycle, cycle, "is an exception to", func(i int) string { return f.nodes[i].Label }).
			Hint("among the definitions of `%s`, one must be the base case", t.name)
	}
	return roots
}

// parentOf is the group that a definition is an exception to, and where it says so.
func (g *gatherer) parentOf(w written, t *target, f *forest, bases []written) (*node, diag.Pos) {
	switch {
	case !w.Exception.IsValid():
	case w.ExceptionTo != nil:
		label := w.ExceptionTo
		if w.Label != nil && w.Label.Text == label.Text {
			return f.labelled[label.Text], label.Pos
		}
		if parent := f.labelled[label.Text]; parent != nil {
			return parent, w.Head
		}
		if !g.astray {
			g.Diags.Add(codes.UnknownLabel, label.Pos, "no definition of `%s` has the label `%s`", t.name, label.Text).
				Suggest(label.Text, slices.Collect(maps.Keys(f.labelled)))
		}
	case len(bases) == 1 && bases[0].Label != nil:
		label := bases[0].Label
		g.Diags.Add(codes.UnclearException, w.Head, "the base definition of `%s` has a label, so this exception must name it", t.name).
			Also(bases[0].Head, "this is the base definition").Hint("write `%s %s`", g.Word("exception"), label.Text)
	case len(bases) == 1:
		return f.groupOf(bases[0], nil), w.Head
	case len(bases) > 1:
		d := g.Diags.Add(codes.UnclearException, w.Head, "this exception could be to any of %d definitions of `%s`", len(bases), t.name)
		for _, base := range bases {
			d.Also(base.Head, "it could be to this one")
		}
		d.Hint("put `%s name` before the ones that it overrides, and write `%s name`", g.Word("label"), g.Word("exception"))
	case !g.astray:
		g.Diags.Add(codes.UnclearException, w.Head, "`%s` has no base definition for this to be an exception to", t.name)
	}
	return nil, diag.Pos{}
}

func markOutcomes(group *sl.Group) {
	if len(group.Definitions) < 2 {
		return
	}
	outcomes := map[string]int{}
	for i, def := range group.Definitions {
		text := sl.Canonical(def.Cons)
		if _, seen := outcomes[text]; !seen {
			outcomes[text] = i
		}
		def.Outcome = outcomes[text]
	}
}
