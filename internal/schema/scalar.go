package schema

import "catala/middle/ir"

// Patterns spell digits as [0-9], since \d takes those of other scripts in some validators.
const (
	whole       = `-?[0-9]+`
	exponential = `(\.[0-9]+)?[eE][+-]?[0-9]+`
	fraction    = `/0*[1-9][0-9]*`
	isoDate     = `-?[0-9]{4,}-((0[1-9]|1[0-2])-(0[1-9]|[12][0-9])|(0[13-9]|1[0-2])-30|(0[13578]|1[02])-31)`
)

func matching(pattern string) object { return typed("string", pair{"pattern", "^" + pattern + "$"}) }

func between(least, most int64) object {
	return typed("integer", pair{"minimum", least}, pair{"maximum", most})
}

func (b *builder) scalar(kind ir.Kind) object {
	if kind == ir.Duration {
		part := b.part(-ir.MaxDurationPart, ir.MaxDurationPart)
		return described(record(object{{"years", part}, {"months", part}, {"days", part}}, nil), "A duration. A part that is left out is 0.")
	}
	if b.input {
		return b.scalarInput(kind)
	}
	return scalarOutput(kind)
}

// part is a bounded integer inside a date or a duration.
func (b *builder) part(least, most int64) object {
	if b.input {
		return anyOf(between(least, most), integerText())
	}
	return between(least, most)
}

func integerText() object { return matching(whole + `(\.0+|` + exponential + `)?`) }

func (b *builder) scalarInput(kind ir.Kind) object {
	switch kind {
	case ir.Integer:
		return described(anyOf(typed("integer"), integerText()), "An integer of any size, as a number or a string.")
	case ir.Decimal:
		text := matching(whole + `(\.[0-9]+|` + exponential + `|` + fraction + `)?`)
		return described(anyOf(typed("number"), text), `An exact decimal, as a number, a string or a fraction such as "1/3".`)
	case ir.Money:
		text := matching(whole + `(\.[0-9]{1,2}0*|` + exponential + `)?`)
		return described(anyOf(typed("number"), text), "An amount in whole cents, such as 19.90, as a number or a string.")
	case ir.Date:
		parts := object{{"year", b.part(-ir.MaxYear, ir.MaxYear)}, {"month", b.part(1, 12)}, {"day", b.part(1, 31)}}
		return described(anyOf(matching(isoDate), record(parts, parts.keys())), `A date, such as "2026-01-31".`)
	}
	return nothing("A code location cannot be given in JSON.")
}

func scalarOutput(kind ir.Kind) object {
	switch kind {
	case ir.Integer:
		const safe = 1<<53 - 1
		return described(anyOf(between(-safe, safe), matching(whole)), "An integer. From 2^53 up in magnitude, it is a string.")
	case ir.Decimal:
		return described(anyOf(typed("number"), matching(whole+fraction)), `An exact decimal. With no finite expansion, it is a fraction such as "1/3".`)
	case ir.Money:
		return described(typed("number"), "An amount, with two decimals.")
	case ir.Date:
		return described(matching(isoDate), `A date, such as "2026-01-31".`)
	}
	integer := typed("integer")
	position := object{
		{"file", typed("string")}, {"line", integer}, {"column", integer}, {"end_line", integer}, {"end_column", integer},
		{"headings", typed("array", pair{"items", typed("string")})},
	}
	return described(record(position, position.keys()), "A range of a source file, with the law's headings above it.")
}
