package ir

// Interner builds the structural types of one program, so that equal types are
// one pointer. The zero Interner is ready to use.
type Interner struct {
	roots [External]internNode
}

// internNode is a trie over a type's parts.
type internNode struct {
	next map[*Type]*internNode
	t    *Type
}

func (n *internNode) at(parts ...*Type) *internNode {
	for _, part := range parts {
		if n.next[part] == nil {
			if n.next == nil {
				n.next = map[*Type]*internNode{}
			}
			n.next[part] = &internNode{}
		}
		n = n.next[part]
	}
	return n
}

// List is the type `list of elem`.
func (in *Interner) List(elem *Type) *Type {
	n := in.roots[List].at(elem)
	if n.t == nil {
		n.t = &Type{Kind: List, Elem: elem}
	}
	return n.t
}

// Option is the type `optional of elem`.
func (in *Interner) Option(elem *Type) *Type {
	n := in.roots[Option].at(elem)
	if n.t == nil {
		cases := []Member{Absent: {Name: "Absent", Type: UnitType}, Present: {Name: "Present", Type: elem}}
		n.t = &Type{Kind: Option, Elem: elem, Members: cases}
	}
	return n.t
}

// Tuple is the type of tuples of the given types.
func (in *Interner) Tuple(elems ...*Type) *Type {
	n := in.roots[Tuple].at(elems...)
	if n.t == nil {
		n.t = &Type{Kind: Tuple, Members: unnamed(elems)}
	}
	return n.t
}

// Function is the type of functions from params to result.
func (in *Interner) Function(params []*Type, result *Type) *Type {
	n := in.roots[Function].at(result).at(params...)
	if n.t == nil {
		n.t = &Type{Kind: Function, Elem: result, Members: unnamed(params)}
	}
	return n.t
}

func unnamed(types []*Type) []Member {
	members := make([]Member, len(types))
	for i, t := range types {
		members[i].Type = t
	}
	return members
}
