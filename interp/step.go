package interp

// step is a node of a function's graph of control. What programs do most, storing a constant
// and testing a variable against one, costs no call.
type step struct {
	kind stepKind
	operand
	target          int // the slot to store into
	next, otherwise *step

	constant value
	low      int64
	span     uint64
	holds    func(*thread) bool
	cases    []*step
}

type stepKind uint8

const (
	store         stepKind = iota // the operand
	storeConstant                 // the constant
	perform                       // the operand, for its effect
	test                          // goes to next if holds does
	testRange                     // goes to next if the operand's first word is from low to low+span
	choose                        // goes to the step for the operand's case
	advance                       // stores the next element of the list in slot, if there is one
	leave                         // gives the operand
)

// execute follows the graph from s, in the current frame.
func (t *thread) execute(s *step) value {
	slots := t.slots
	for {
		switch s.kind {
		case store:
			slots[s.target] = s.get(t)
		case storeConstant:
			slots[s.target] = s.constant
		case perform:
			s.get(t)
		case test:
			if !s.holds(t) {
				s = s.otherwise
				continue
			}
		case testRange:
			if uint64(s.get(t).a-s.low) > s.span {
				s = s.otherwise
				continue
			}
		case choose:
			s = s.cases[s.get(t).a]
			continue
		case advance:
			cursor := &slots[s.slot] // a list leaves its first word free to count in
			if cursor.a == int64(len(cursor.items())) {
				s = s.otherwise
				continue
			}
			slots[s.target] = cursor.items()[cursor.a]
			cursor.a++
		case leave:
			return s.get(t)
		}
		s = s.next
	}
}
