// Package generate writes well-typed Catala programs, with inputs, from a seed.
//
// A program is a tree of pieces of text. A piece that is an expression knows its type, and one
// that is a definition or a variable may be left out, which is all that shrinking needs. Most
// guards test a few subjects against a few constants, near which the inputs fall too: so they
// meet, touch and leave gaps, as a law's do.
package generate

import (
	_ "embed" // for the prelude
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// prelude is what all programs share, so that a build of many has few types.
//
//go:embed prelude.catala_en
var prelude string

// mark ends each top-level name, and is printed as the seed: many programs fit in one file.
const mark = "§"

const (
	inputsPerProgram    = 6
	inputsPerCalculator = 40
)

// Program is some declarations, among which is a scope to run.
type Program struct {
	Seed   uint64
	code   *piece
	inputs []*piece
}

// New gives the same program for the same seed.
func New(seed uint64) *Program {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.reckless, g.doomed, g.tall = g.chance(20), g.chance(10), g.chance(3)
	p := &Program{Seed: seed}
	p.code, p.inputs = g.program()
	return p
}

// Entry is the name of the scope to run.
func (p *Program) Entry() string { return "Main" + p.suffix() }

func (p *Program) suffix() string { return "_" + strconv.FormatUint(p.Seed, 10) }

// Code is the program without the prelude.
func (p *Program) Code() string { return p.print(p.code) }

func (p *Program) print(part *piece) string {
	return strings.ReplaceAll(part.String(), mark, p.suffix())
}

// Inputs are JSON objects for the entry.
func (p *Program) Inputs() [][]byte {
	var inputs [][]byte
	for _, input := range p.inputs {
		if !input.isOmitted() {
			inputs = append(inputs, []byte("{"+strings.TrimPrefix(p.print(input), ",")+"}"))
		}
	}
	return inputs
}

// Source is a literate English file that holds programs of different seeds.
func Source(programs ...*Program) string {
	var text strings.Builder
	text.WriteString("```catala\n" + prelude + "```\n")
	for _, p := range programs {
		text.WriteString("```catala\n" + p.Code() + "```\n")
	}
	return text.String()
}

// piece is its text followed by its parts.
type piece struct {
	text  string
	parts []*piece
	// omitted is set on what may be left out. A variable's declaration, definitions and inputs share it.
	omitted *bool
	t       *typ // set on an expression
}

// join strings together texts and pieces.
func join(parts ...any) *piece { return new(piece).add(parts...) }

func (p *piece) add(parts ...any) *piece {
	for _, part := range parts {
		switch part := part.(type) {
		case string:
			p.parts = append(p.parts, &piece{text: part})
		case *piece:
			p.parts = append(p.parts, part)
		}
	}
	return p
}

func omissible(omitted *bool, parts ...any) *piece { return (&piece{omitted: omitted}).add(parts...) }

func optional(parts ...any) *piece { return omissible(new(bool), parts...) }

func (p *piece) isOmitted() bool { return p.omitted != nil && *p.omitted }

// walk visits what is not left out, outermost first. The visitor may change the piece that it is given.
func (p *piece) walk(visit func(*piece)) {
	if !p.isOmitted() {
		visit(p)
	}
	for i := 0; i < len(p.parts) && !p.isOmitted(); i++ {
		p.parts[i].walk(visit)
	}
}

func (p *piece) String() string {
	var text strings.Builder
	p.walk(func(part *piece) { text.WriteString(part.text) })
	return text.String()
}

// Shrink makes the program as short as it can while still holds. It leaves out inputs,
// variables and definitions, and puts a literal or a part in the place of an expression. Such a
// step may break the program, and still must then be false.
func (p *Program) Shrink(still func() bool) {
	all := &piece{parts: append(slices.Clone(p.inputs), p.code)}
	for size := 0; size != len(all.String()); {
		size = len(all.String())
		all.walk(func(part *piece) {
			if part.omitted != nil {
				*part.omitted = true
				*part.omitted = still()
			}
		})
		all.walk(func(part *piece) {
			if part.t != nil {
				part.simplify(still)
			}
		})
	}
}

func (p *piece) simplify(still func() bool) {
	old := *p
	simpler := []*piece{{text: p.t.simplest(), t: p.t}}
	p.walk(func(part *piece) {
		if part != p && part.t != nil && part.t.name == p.t.name {
			simpler = append(simpler, part)
		}
	})
	for _, candidate := range simpler {
		if *p = *candidate; len(p.String()) < len(old.String()) && still() {
			return
		}
	}
	*p = old
}

type generator struct {
	*rand.Rand
	// reckless programs use freely what may fail. The others mostly run to their end.
	reckless bool
	doomed   bool // any expression may fail, so that the order of failures shows
	edgy     bool // most of its numbers are edges
	tall     bool // it is still to have a tower or a stack
	names    int
	scopes   []*scope // those that may be called
	declared []*typ   // the program's own structures and enumerations
}

func (g *generator) chance(percent int) bool { return g.IntN(100) < percent }

// dares is chance for what may make a run fail.
func (g *generator) dares(percent int) bool { return g.chance(percent) && (g.reckless || g.chance(12)) }

func oneOf[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

// local is a name for a variable of an expression. Many hide another, or mean something in a
// target language or in the code generated for it.
func (g *generator) local() string {
	if g.chance(50) {
		return g.name("x")
	}
	return oneOf(g, "x", "x", "y", "x'", "x_2", "x2", "value", "result", "applied", "item", "len", "rt", "err", "new", "val", "def", "é")
}

func (g *generator) name(stem string) string {
	g.names++
	return stem + strconv.Itoa(g.names)
}
