// Package order sorts things after those that they use, and finds the cycles that forbid it.
// It serves the paper's two topological sorts, of a scope's variables and of the scopes.
package order

import (
	"container/heap"
	"slices"

	"catala/diag"
)

// Use is an edge of the graph: a node uses node To at Pos.
type Use struct {
	To  int
	Pos diag.Pos
}

// Step is a use along a cycle.
type Step struct {
	From int
	Use
}

// Sort orders the nodes 0..len(uses)-1, each after those that it uses, always taking the
// first that is ready. It also gives disjoint cycles, whose nodes and users are left out.
func Sort(uses [][]Use) (sorted []int, cycles [][]Step) {
	waiting := make([]int, len(uses))
	users := make([][]int, len(uses))
	ready := &lowest{}
	for node, edges := range uses {
		waiting[node] = len(edges)
		for _, use := range edges {
			users[use.To] = append(users[use.To], node)
		}
		if len(edges) == 0 {
			*ready = append(*ready, node)
		}
	}
	for ready.Len() > 0 {
		node := heap.Pop(ready).(int)
		sorted = append(sorted, node)
		for _, user := range users[node] {
			if waiting[user]--; waiting[user] == 0 {
				heap.Push(ready, user)
			}
		}
	}
	return sorted, findCycles(uses, waiting)
}

// findCycles walks from each node that still waits: it uses another that does, so the walk
// ends on its own path, a new cycle, or on an earlier one.
func findCycles(uses [][]Use, waiting []int) (cycles [][]Step) {
	walk := make([]int, len(uses))
	for start := range uses {
		if waiting[start] == 0 || walk[start] != 0 {
			continue
		}
		var path []Step
		node := start
		for walk[node] == 0 {
			walk[node] = start + 1
			next := slices.IndexFunc(uses[node], func(u Use) bool { return waiting[u.To] > 0 })
			path = append(path, Step{node, uses[node][next]})
			node = uses[node][next].To
		}
		if walk[node] == start+1 {
			cycles = append(cycles, path[slices.IndexFunc(path, func(s Step) bool { return s.From == node }):])
		}
	}
	return cycles
}

// Report describes a cycle with each use along it. The verb joins two names: "uses".
func Report(diags *diag.List, code diag.Code, cycle []Step, verb string, name func(int) string) *diag.Diagnostic {
	const shown = 8
	chain := "`" + name(cycle[0].From) + "`"
	for i, step := range cycle {
		switch {
		case len(cycle) == 1:
			chain += " " + verb + " itself"
		case i == 0:
			chain += " " + verb + " `" + name(step.To) + "`"
		case i < shown || i == len(cycle)-1:
			chain += ", which " + verb + " `" + name(step.To) + "`"
		case i == shown:
			chain += ", …"
		}
	}
	d := diags.Add(code, diag.Pos{}, "%s", chain)
	for _, step := range cycle {
		d.Also(step.Pos, "`%s` %s `%s` here", name(step.From), verb, name(step.To))
	}
	return d
}

type lowest []int

func (h lowest) Len() int           { return len(h) }
func (h lowest) Less(i, j int) bool { return h[i] < h[j] }
func (h lowest) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *lowest) Push(x any)        { *h = append(*h, x.(int)) }
func (h *lowest) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
