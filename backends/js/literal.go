package js

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"catala/middle/ir"
)

func (g *generator) literal(e *ir.Lit) term {
	switch e.T.Kind {
	case ir.Unit:
		return atom("undefined")
	case ir.Bool:
		return atom(strconv.FormatBool(e.Bool))
	case ir.Integer:
		return term{integer(e.Int), unary}
	case ir.Money:
		return term{cents(e.Int), unary}
	case ir.Date:
		year, month, day := ir.UnpackDate(e.Date)
		return term{fmt.Sprintf("%d /* %04d-%02d-%02d */", e.Date, year, month, day), unary}
	case ir.Decimal:
		return atom(g.shared(decimalLabel(e.Rat), "{ n: "+integer(e.Rat.Num())+", d: "+integer(e.Rat.Denom())+" }"))
	case ir.Duration:
		d := e.Duration
		label := strings.ReplaceAll(fmt.Sprintf("$%dy%dm%dd", d[0], d[1], d[2]), "-", "_")
		return atom(g.shared(label, fmt.Sprintf("{ years: %d, months: %d, days: %d }", d[0], d[1], d[2])))
	case ir.External:
		read := g.rtCall("externalLiteral", append([]string{quote(e.JSON)}, g.externalType(e.T)...)...)
		return atom(g.shared("$"+typeLabel(e.T), pure+g.rtCall("lazyConstant", "() => "+read)) + "()")
	}
	if e.Site == nil {
		return atom("null")
	}
	return atom(g.site(e.Site))
}

func integer(n *big.Int) string {
	if n.BitLen() > 53 {
		return n.String() + "n"
	}
	return n.String()
}

// cents sets the cents of an amount apart: 1234_56.
func cents(n *big.Int) string {
	text := integer(n)
	if end := len(strings.TrimSuffix(text, "n")); n.CmpAbs(big.NewInt(100)) >= 0 {
		return text[:end-2] + "_" + text[end-2:]
	}
	return text
}

// decimalLabel names a decimal after its value, where that is short: $0_25, $1over3.
func decimalLabel(r *big.Rat) string {
	text := r.Num().String() + "over" + r.Denom().String()
	if places, exact := r.FloatPrec(); exact {
		text = r.FloatString(max(places, 1))
	}
	if len(text) > 20 {
		return "$decimal"
	}
	return "$" + strings.ReplaceAll(strings.Replace(text, "-", "minus", 1), ".", "_")
}

// sharedValue is the key of a constant, by its code.
type sharedValue string

// shared declares a constant once for all its uses, so that using it allocates nothing.
func (g *generator) shared(want, value string) string {
	return g.declare(sharedValue(value), func() string { return want }, func(name string) {
		g.data.line("const ", name, " = ", value, ";")
	})
}

// site declares a Site of runtimes/js/failure.js.
func (g *generator) site(site *ir.Site) string {
	want := func() string { return "$at" + strconv.Itoa(site.ID) }
	return g.declare(site, want, func(name string) {
		parts := g.place(site.Place)
		if site.Kind != "" || site.Message != "" || len(site.Related) > 0 {
			parts += ", " + quote(site.Kind) + ", " + quote(site.Message)
		}
		if len(site.Related) > 0 {
			related := make([]string, len(site.Related))
			for i, other := range site.Related {
				related[i] = "[" + g.place(other.Place) + "]"
			}
			parts += ", " + array(related)
		}
		g.data.line("const ", name, " = [", parts, "];")
	})
}

// section is the key of a file, or of a heading under the section named outer.
type section struct{ outer, title string }

func (g *generator) place(place ir.Place) string {
	name := g.section(section{title: place.File})
	for _, heading := range place.Headings {
		name = g.section(section{name, heading})
	}
	return fmt.Sprintf("%s, %d, %d, %d, %d", name, place.Line, place.Column, place.EndLine-place.Line, place.EndColumn)
}

func (g *generator) section(s section) string {
	return g.declare(s, func() string { return "$section" }, func(name string) {
		if s.outer == "" {
			g.data.Line("const ", name, " = [", quote(s.title), "];")
		} else {
			g.data.Line("const ", name, " = [", quote(s.title), ", ", s.outer, "];")
		}
	})
}
