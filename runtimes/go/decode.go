package rt

import (
	"strconv"
	"strings"
)

// Member is a field of a structure or a case of an enumeration.
type Member struct {
	Name       string
	Decomposed string // Name in NFD, where that differs
	Optional   bool   // a field that may be left out
	Content    bool   // a case that has content
}

func find(members []Member, name []byte) int {
	for i := range members {
		if m := &members[i]; string(name) == m.Name || m.Decomposed != "" && string(name) == m.Decomposed {
			return i
		}
	}
	return -1
}

// Object walks the fields of a JSON object, in the order of the text:
//
//	for o := d.Object(fields); o.Next(); { /* read the value of fields[o.Index] */ }
type Object struct {
	Index int

	d            *Decoder
	fields       []Member
	start, count int
	// While fields come in their declared order, the first count have been seen. From the
	// first that does not, these record which have: a bit each, or a flag past 64 fields.
	shuffled bool
	seen     uint64
	seenMore []bool
}

// Object starts to read a structure.
func (d *Decoder) Object(fields []Member) Object {
	if d.peek() != '{' {
		d.expected(d.pos, "an object")
	}
	start := d.pos
	d.open()
	return Object{Index: -1, d: d, fields: fields, start: start}
}

// Next moves to the value of the next field. At the end of the object it is false, and has
// checked that no field is missing.
func (o *Object) Next() bool {
	d := o.d
	if !d.more(o.count == 0, '}') {
		if o.count < len(o.fields) {
			o.checkMissing()
		}
		return false
	}
	// Programs write fields in order, so the text is first compared with the one that is due.
	if o.Index++; d.peek() == '"' && o.Index < len(o.fields) {
		name, rest := o.fields[o.Index].Name, d.data[d.pos+1:]
		if n := len(name); len(rest) > n+1 && rest[n] == '"' && rest[n+1] == ':' && string(rest[:n]) == name {
			if d.pos += n + 3; o.shuffled {
				o.mark()
			}
			o.count++
			return true
		}
	}
	o.search()
	o.count++
	return true
}

func (o *Object) search() {
	name := o.d.key()
	if o.Index = find(o.fields, name); o.Index < 0 {
		fault := &Fault{problem: "unknown field" + suggest(name, o.fields)}
		o.d.fail(o.start, fault.In(shorten(name, longestName)))
	}
	if !o.shuffled && o.Index != o.count {
		o.shuffled = true
		o.seen = 1<<o.count - 1
		o.seenMore = make([]bool, max(len(o.fields)-64, 0))
		for i := 64; i < o.count; i++ {
			o.seenMore[i-64] = true
		}
	}
	if o.shuffled {
		o.mark()
	}
}

func (o *Object) has(i int) bool {
	switch {
	case !o.shuffled:
		return i < o.count
	case i < 64:
		return o.seen>>i&1 != 0
	}
	return o.seenMore[i-64]
}

func (o *Object) mark() {
	if o.has(o.Index) {
		o.d.fail(o.start, (&Fault{problem: "repeated field"}).In(o.fields[o.Index].Name))
	}
	if o.Index < 64 {
		o.seen |= 1 << o.Index
	} else {
		o.seenMore[o.Index-64] = true
	}
}

func (o *Object) checkMissing() {
	for i := range o.fields {
		if field := &o.fields[i]; !field.Optional && !o.has(i) {
			o.d.fail(o.start, (&Fault{problem: "missing field"}).In(field.Name))
		}
	}
}

// Array walks the elements of a JSON array:
//
//	for a := d.List(); a.Next(); { /* read the element at a.Index */ }
type Array struct {
	Index int

	d             *Decoder
	start, length int
}

// List starts to read an array of any length.
func (d *Decoder) List() Array { return d.Tuple(-1) }

// Tuple starts to read an array of the given length.
func (d *Decoder) Tuple(length int) Array {
	if d.peek() != '[' {
		d.expected(d.pos, "an array")
	}
	start := d.pos
	d.open()
	return Array{Index: -1, d: d, start: start, length: length}
}

// Next moves to the next element, and is false at the end of the array.
func (a *Array) Next() bool {
	a.Index++
	more := a.d.more(a.Index == 0, ']')
	if a.length >= 0 && more == (a.Index == a.length) {
		found := strconv.Itoa(a.Index)
		if more {
			found = "more"
		}
		a.d.fail(a.start, Expected("an array of "+strconv.Itoa(a.length)+" values", found))
	}
	return more
}

// Grow adds a zero element to a list that is being read, and gives its address.
func Grow[T any](list *[]T) *T {
	if *list == nil {
		*list = make([]T, 0, 4)
	}
	var zero T
	*list = append(*list, zero)
	return &(*list)[len(*list)-1]
}

// Case reads the case of an enumeration, and gives its index. If it has content, the caller
// reads that and then calls EndCase.
func (d *Decoder) Case(cases []Member) int {
	c := d.peek()
	start := d.pos
	var name []byte
	if c == '"' {
		name = d.text()
	} else if c == '{' && d.enter() {
		name = d.key()
	} else {
		d.expected(start, oneOf(cases))
	}
	i := find(cases, name)
	switch {
	case i < 0:
		problem := "unknown case `" + shorten(name, longestName) + "`"
		if hint := suggest(name, cases); hint != "" {
			d.fail(start, &Fault{problem: problem + hint})
		}
		d.fail(start, &Fault{problem: problem + "; expected " + oneOf(cases)})
	case cases[i].Content != (c == '{'):
		d.expected(start, cases[i].written())
	}
	return i
}

// enter opens an object, and tells whether it has a member.
func (d *Decoder) enter() bool {
	d.open()
	return d.more(true, '}')
}

// EndCase reads the brace after the content of a case.
func (d *Decoder) EndCase() {
	if d.more(false, '}') {
		d.key()
		d.peek()
		d.fail(d.pos, &Fault{problem: "unexpected field: the object holds one case alone"})
	}
}

func (m Member) written() string {
	if m.Content {
		return `{"` + m.Name + `": ...}`
	}
	return `"` + m.Name + `"`
}

func oneOf(cases []Member) string {
	const most = 8
	var forms []string
	for _, c := range cases[:min(len(cases), most)] {
		forms = append(forms, c.written())
	}
	if len(cases) > most {
		forms = append(forms, "…")
	}
	return "one of " + strings.Join(forms, ", ")
}

// Overlap is the forms of an optional that its content could take too.
type Overlap uint8

// The overlaps, to be joined with |.
const (
	EmptyIsContent   Overlap = 1 << iota // {}
	AbsentIsContent                      // "Absent"
	PresentIsContent                     // {"Present": ...}
	ContentIsOptional
)

// Optional starts to read an optional. If it is present, the caller reads the content, and
// then calls EndCase if that was wrapped in an object.
func (d *Decoder) Optional(overlap Overlap) (present, wrapped bool) {
	if d.Null() {
		return false, false
	}
	c := d.peek()
	start, depth := d.pos, d.depth
	var form Overlap
	switch {
	case c == '"' && string(d.text()) == "Absent":
		form = AbsentIsContent
	case c != '{':
	case !d.enter():
		form = EmptyIsContent
	case string(d.key()) == "Present":
		form = PresentIsContent
	}
	switch {
	case form&overlap != 0:
		d.fail(start, &Fault{problem: `this reads two ways: write null for no value, or {"Present": ...} around the value`})
	case form != 0:
		return form == PresentIsContent, form == PresentIsContent
	case overlap&ContentIsOptional != 0:
		d.expected(start, `null or {"Present": ...}`)
	}
	d.pos, d.depth = start, depth
	return true, false
}

// PresentOverlap is PresentIsContent if read, which reads the content of an optional, accepts
// the next value as it stands. So {"Present": v} is refused only where it does read two ways.
func PresentOverlap[T any](d *Decoder, read func(*Decoder, *T)) Overlap {
	trial := &Decoder{data: d.data, pos: d.pos, depth: d.depth, trial: true}
	if Try(func() { read(trial, new(T)) }) != nil {
		return 0
	}
	return PresentIsContent
}
