package ocaml

import (
	"fmt"
	"strings"

	"catala/middle/ir"
)

// sites gathers the sites that the code names, for sites.ml. The runtime's site.ml says how
// the table is laid out. A row holds no array, which OCaml would have to build at start-up, with
// code that grows until it overflows ocamlopt's stack.
type sites struct {
	numbers   map[*ir.Site]int
	list      []*ir.Site
	positions map[*ir.Site]string
	constants []*doc
}

func newSites() *sites {
	return &sites{numbers: map[*ir.Site]int{nil: 0}, positions: map[*ir.Site]string{}}
}

func (s *sites) number(site *ir.Site) expr {
	if _, ok := s.numbers[site]; !ok {
		s.list = append(s.list, site)
		s.numbers[site] = len(s.list)
	}
	return number(s.numbers[site])
}

// position is a site as a value of type code_location.
func (s *sites) position(site *ir.Site) expr {
	if s.positions[site] == "" {
		s.positions[site] = fmt.Sprint("position_", len(s.positions)+1)
		s.constants = append(s.constants, define(s.positions[site], position(site.Place)))
	}
	return atom("Sites." + s.positions[site])
}

func position(p ir.Place) expr {
	return expr{doc: bracket("{", []*doc{
		cat("Position.file = ", quote(p.File)),
		cat(fmt.Sprintf("line = %d; column = %d; end_line = %d; end_column = %d", p.Line, p.Column, p.EndLine, p.EndColumn)),
		hang("headings =", list(quoteAll(p.Headings)).doc),
	}, "}")}
}

func quoteAll(texts []string) []expr {
	quoted := make([]expr, len(texts))
	for i, text := range texts {
		quoted[i] = atom(quote(text))
	}
	return quoted
}

func (s *sites) module() []byte {
	var origins, rows []expr
	indexes := map[string]int{}
	// The list grows as the rows name related sites.
	for i := 0; i < len(s.list); i++ {
		site, p := s.list[i], s.list[i].Place
		key := p.File + "\x00" + strings.Join(p.Headings, "\x00")
		if _, ok := indexes[key]; !ok {
			indexes[key] = len(origins)
			origins = append(origins, tuple(atom(quote(p.File)), list(quoteAll(p.Headings))))
		}
		related := make([]expr, len(site.Related))
		for j, other := range site.Related {
			related[j] = s.number(other)
		}
		place := atom(fmt.Sprintf("%d, %d, %d, %d, %d", indexes[key], p.Line, p.Column, p.EndLine, p.EndColumn))
		row := tuple(place, atom(quote(site.Message)), list(related))
		rows = append(rows, expr{doc: cat(fmt.Sprintf("(* %d *) ", i+1), row.doc)})
	}
	return paragraphs(append([]*doc{
		cat(generatedNotice),
		define("origins : (string * string list) array", array(origins)),
		define("table : (int * int * int * int * int * string * int list) array", array(rows)),
	}, s.constants...)...)
}
