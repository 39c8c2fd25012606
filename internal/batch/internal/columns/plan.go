package columns

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"catala/diag"
	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/notation"
	"catala/internal/jsonform"
	"catala/middle/ir"
)

// Plan says where a table holds the inputs of a scope.
type Plan struct {
	root source
	// Used and Kept are the columns that feed an input, and those carried over to the results.
	Used, Kept []int
}

// source is a value that one column gives, or whose parts several do. An enumeration may
// have both: a column for its case, and others for the content.
type source struct {
	name   string
	order  int
	t      *ir.Type // without its optionals
	column int      // or -1
	parts  []*source
}

// NewPlan matches a table's columns with a scope's input. With a nil keep, all the columns that
// are not inputs are kept. An error is a fault of the whole table.
func NewPlan(input *ir.Type, names, keep []string) (*Plan, error) {
	p := &Plan{root: source{t: input, column: -1}}
	for _, name := range keep {
		column := slices.Index(names, name)
		if column < 0 {
			column = slices.IndexFunc(names, func(other string) bool {
				return slices.EqualFunc(steps(other), steps(name), func(a, b string) bool { return notation.Fold(a) == notation.Fold(b) })
			})
		}
		if column < 0 {
			return nil, fmt.Errorf("there is no column %s to keep%s", cell.Quote(name), suggestion(name, names))
		}
		p.Kept = append(p.Kept, column)
	}
	var others []string
	for column, name := range names {
		switch {
		case name == "":
		case Input(input, name) >= 0:
			if err := p.root.place(steps(name), column); err != nil {
				return nil, fmt.Errorf("column %s: %w", cell.Quote(name), err)
			}
			p.Used = append(p.Used, column)
		case keep == nil:
			p.Kept = append(p.Kept, column)
			fallthrough
		default:
			others = append(others, name)
		}
	}
	if missing := p.root.missing(""); len(missing) > 0 {
		return nil, missingColumns(missing, others)
	}
	if keep != nil {
		return p, nil
	}
	return p, p.checkSpelling(others)
}

func missingColumns(missing, others []string) error {
	const most = 8
	list := diag.All(missing[:min(len(missing), most)])
	if len(missing) > most {
		list += ", among others"
	}
	for _, name := range missing {
		if near := diag.Nearest(name, others); len(near) > 0 {
			return fmt.Errorf("there is no column for %s; is %s meant to be `%s`?", list, cell.Quote(near[0]), name)
		}
	}
	return fmt.Errorf("there is no column for %s", list)
}

// checkSpelling refuses a column that looks like a mistyped input that may be left out, since
// it would change the results in silence.
func (p *Plan) checkSpelling(others []string) error {
	var unset []string
	for _, m := range p.root.t.Members {
		if p.root.part(m.Name) == nil {
			unset = append(unset, m.Name)
		}
	}
	for _, name := range others {
		if hint := suggestion(steps(name)[0], unset); hint != "" {
			return fmt.Errorf("column %s is not an input%s If not, name the columns to carry over with `--keep`", cell.Quote(name), hint)
		}
	}
	return nil
}

func (s *source) part(name string) *source {
	if i := slices.IndexFunc(s.parts, func(part *source) bool { return part.name == name }); i >= 0 {
		return s.parts[i]
	}
	return nil
}

func (s *source) place(steps []string, column int) error {
	if taken := s.column >= 0; s.t.Kind != ir.Enum && (taken || len(steps) == 0 && s.parts != nil) || taken && len(steps) == 0 {
		return fmt.Errorf("another column gives `%s` too", s.name)
	}
	if len(steps) == 0 {
		s.column = column
		return nil
	}
	next, err := s.step(steps[0])
	if err != nil {
		return err
	}
	if known := s.part(next.name); known != nil {
		return known.place(steps[1:], column)
	}
	for next.t.Kind == ir.Option {
		next.t = next.t.Elem
	}
	s.parts = append(s.parts, next)
	slices.SortFunc(s.parts, func(a, b *source) int { return cmp.Compare(a.order, b.order) })
	return next.place(steps[1:], column)
}

func (s *source) step(name string) (*source, error) {
	if s.t.Kind == ir.List {
		number, err := strconv.Atoi(name)
		if err != nil || number < 0 {
			return nil, fmt.Errorf("`%s` is a list, so a number must follow it, as in `%[1]s.1`", s.name)
		}
		return &source{name: strconv.Itoa(number), order: number, t: s.t.Elem, column: -1}, nil
	}
	parts := Parts(s.t)
	i := find(parts, name)
	if i < 0 {
		return nil, fmt.Errorf("`%s` has no part %s%s", s.name, cell.Quote(name), suggestion(name, namesOf(parts)))
	}
	return &source{name: parts[i].Name, order: i, t: parts[i].Type, column: -1}, nil
}

func (s *source) missing(prefix string) (names []string) {
	if s.column < 0 && (s.t.Kind == ir.Struct || s.t.Kind == ir.Tuple || s.t.Kind == ir.Date) {
		for _, m := range Parts(s.t) {
			if !jsonform.MayBeLeftOut(m) && s.part(m.Name) == nil {
				names = append(names, prefix+m.Name)
			}
		}
	}
	for _, part := range s.parts {
		names = append(names, part.missing(prefix+part.name+".")...)
	}
	return names
}

// gather builds a value from the cells of a row, with its parts at the end of space.
func (s *source) gather(cells []cell.Value, space *[]cell.Value) cell.Value {
	if s.parts == nil && s.column >= 0 {
		v := cells[s.column]
		v.Name = s.name
		return v
	}
	start := len(*space)
	*space = append(*space, make([]cell.Value, len(s.parts)+1)...)
	v := cell.Value{Kind: cell.Gathered, Name: s.name, Items: (*space)[start:start:len(*space)]}
	if s.t.Kind == ir.List {
		v.Kind = cell.Numbered
	}
	if s.column >= 0 {
		v.Items = append(v.Items, cells[s.column])
		v.Items[0].Name = ""
	}
	for _, part := range s.parts {
		v.Items = append(v.Items, part.gather(cells, space))
	}
	return v
}
