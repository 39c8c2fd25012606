package generate

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"time"
)

// rungs is how many constants of a type guards test against.
const rungs = 12

// rung is the i-th of those constants, moved by some of its type's smallest steps: a number of
// units, cents or quarters, or of days from the first of a month.
func rung(t *typ, i, by int) (source, json string) {
	switch t {
	case date:
		return day(time.Date(2019, time.Month(1+4*i), 1+by, 0, 0, 0, 0, time.UTC))
	case money:
		return cents(big.NewInt(int64((i-1)*5000 + by)))
	case decimal:
		return fraction(big.NewInt(int64((i-2)*2+by)), big.NewInt(4))
	}
	return whole(big.NewInt(int64((i-2)*2 + by)))
}

func day(d time.Time) (source, json string) {
	text := d.Format(time.DateOnly)
	return "|" + text + "|", strconv.Quote(text)
}

func whole(n *big.Int) (source, json string) {
	if n.Sign() < 0 {
		return "(" + n.String() + ")", n.String()
	}
	return n.String(), n.String()
}

func cents(n *big.Int) (source, json string) {
	json = new(big.Rat).SetFrac(n, big.NewInt(100)).FloatString(2)
	if magnitude, negative := strings.CutPrefix(json, "-"); negative {
		return "(-$" + magnitude + ")", json
	}
	return "$" + json, json
}

func fraction(n, d *big.Int) (source, json string) {
	r := new(big.Rat).SetFrac(n, d)
	source = r.Num().String() + " / " + r.Denom().String()
	if places, exact := r.FloatPrec(); exact {
		source = r.FloatString(max(places, 1))
	}
	return "(" + source + ")", strconv.Quote(r.String())
}

// edge is a number near which some engine leaves its machine integers, or whose square is.
func (g *generator) edge() *big.Int {
	n := new(big.Int).Lsh(big.NewInt(1), oneOf[uint](g, 26, 27, 30, 31, 31, 31, 32, 52, 53, 53, 53, 60, 61, 62, 62, 63, 63, 63, 64))
	if g.chance(15) {
		n.Quo(n, big.NewInt(oneOf[int64](g, 3, 10, 100)))
	}
	if n.Add(n, big.NewInt(oneOf[int64](g, -2, -1, -1, -1, 0, 0, 1))); g.chance(35) {
		n.Neg(n)
	}
	return n
}

// constant is a scalar, as a program writes it and as an input does.
func (g *generator) constant(t *typ) (source, json string) {
	switch {
	case t == boolean:
		text := strconv.FormatBool(g.chance(55))
		return text, text
	case t == duration:
		return g.span()
	case t == date && g.chance(25):
		return day(time.Date(oneOf(g, 1, 1900, 2000, 2020, 2021, 9999), time.Month(1+g.IntN(12)), oneOf(g, 15, 28, 29, 30, 31), 0, 0, 0, 0, time.UTC))
	case t == date || g.chance(62) && (!g.edgy || g.chance(20)):
		return rung(t, g.IntN(rungs), oneOf(g, -1, 0, 0, 1))
	}
	n := big.NewInt(oneOf[int64](g, 0, 1, 1, -1, 5, 50, -150, 100, g.Int64N(100_000)))
	if g.chance(65) || g.edgy && g.chance(50) {
		n = g.edge()
	}
	switch {
	case t == integer:
		return whole(n)
	case t == money:
		return cents(n)
	case g.chance(25):
		return fraction(n, g.edge())
	}
	return fraction(n, big.NewInt(oneOf[int64](g, 1, 1, 2, 3, 7, 100, 100, 10_000)))
}

func (g *generator) span() (source, json string) {
	n, unit := int64(g.IntN(45)-8), oneOf(g, "day", "day", "day", "month", "year")
	if g.dares(10) {
		n = oneOf[int64](g, 1<<31, -1<<31, 365_000_000, 999_000, 99_999_999_999_999, -100_000_000_000_000)
	}
	if unit != "day" && g.chance(20) {
		days := g.IntN(40)
		return fmt.Sprintf("(%d %s + %d day)", n, unit, days), fmt.Sprintf(`{"%ss":%d,"days":%d}`, unit, n, days)
	}
	return fmt.Sprintf("(%d %s)", n, unit), fmt.Sprintf(`{"%ss":%d}`, unit, n)
}

// input is a value in JSON.
func (g *generator) input(t *typ) string {
	switch t.kind {
	case list:
		elems := make([]string, oneOf(g, 0, 1, 2, 3, 3, 5))
		for i := range elems {
			elems[i] = g.input(t.elem)
		}
		return "[" + strings.Join(elems, ",") + "]"
	case option:
		if g.chance(30) {
			return `"Absent"`
		}
		return `{"Present":` + g.input(t.elem) + "}"
	case tuple:
		return "[" + strings.Join(each(t.members, func(m binding) string { return g.input(m.t) }), ",") + "]"
	case structure:
		return "{" + strings.Join(each(t.members, func(m binding) string { return `"` + m.name + `":` + g.input(m.t) }), ",") + "}"
	case enumeration:
		c := oneOf(g, t.members...)
		if c.t == nil {
			return `"` + c.name + `"`
		}
		return `{"` + c.name + `":` + g.input(c.t) + "}"
	}
	_, json := g.constant(t)
	return json
}
