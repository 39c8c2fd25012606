package parse

import (
	"strings"
	"unicode/utf8"

	"catala/diag"
	"catala/frontend/internal/lexer"
	g "catala/grammar"
)

// explain reports a syntax error in Catala's words.
func (p *parser) explain(f *failure) {
	if f.tooDeep {
		p.reportDepth(p.token(f.at), "nested more than %d levels deep", maxNesting)
		return
	}
	at, expected := p.pinpoint(f.at, f.expected.withoutForms2021())
	found, before := p.token(at), p.token(at-1)
	if found.Kind == g.CatalaINVALID {
		p.explainCharacter(found)
		return
	}
	d := p.report(unexpectedToken, p.pos(found), "expected %s, but found %s", p.describe(expected), p.quote(found))
	if !p.adviseOnKeyword(d, at, expected) {
		p.adviseOnHabit(d, at, expected)
	}
	// When what was found is a sound start of the next thing, the fault lies before it.
	if at == 0 || expected[g.CatalaDECLARATION] || !p.startsItem(at) && p.memberRule(at) == nil {
		return
	}
	if opener := unclosedBracket(f); opener != nil {
		d.Also(p.pos(opener), "this is still open")
	} else {
		d.Also(p.pos(before), "something is missing after this")
	}
}

// pinpoint blames the right token when the lexer chose a kind by the one that follows it: in
// `{ -- Age: 1 }` the dashes are fine, and the capital is not.
func (p *parser) pinpoint(at int, expected kindSet) (int, kindSet) {
	switch kind := p.token(at).Kind; {
	case kind == g.CatalaCASE_DASHES && expected[g.CatalaDASHES]:
		return at + 1, kindSet{g.CatalaNAME: true}
	case kind == g.CatalaDASHES && expected[g.CatalaCASE_DASHES] && (!expected[g.CatalaPLUS] || p.token(at).StartsLine):
		return at + 1, kindSet{g.CatalaUPPER_NAME: true}
	case kind == g.CatalaWITH && expected[g.CatalaWITH_FIELDS]:
		return at + 1, kindSet{g.CatalaLBRACE: true}
	case kind == g.CatalaWITH_CASES && expected[g.CatalaWITH_PATTERN]:
		return at + 1, kindSet{g.CatalaUPPER_NAME: true}
	case kind == g.CatalaQUALIFIER && expected[g.CatalaUPPER_NAME]:
		return at + 1, kindSet{g.CatalaCOLON: true}
	}
	return at, expected
}

func (p *parser) quote(t *token) string {
	const longest = 60
	if t.Kind == lexer.EOF {
		return "the end of the code block"
	}
	text := []rune(strings.Join(strings.Fields(p.text(t)), " "))
	if len(text) > longest {
		text = append(text[:longest], '…')
	}
	return "`" + string(text) + "`"
}

// unclosedBracket gives the opening bracket whose closing one was expected, if any.
func unclosedBracket(f *failure) *token {
	if f.expected[g.CatalaRPAREN] || f.expected[g.CatalaRBRACKET] || f.expected[g.CatalaRBRACE] {
		for context := f.context; context != nil; context = parent(context) {
			if t := first(context); t.Kind == g.CatalaLPAREN || t.Kind == g.CatalaLBRACKET || t.Kind == g.CatalaLBRACE {
				return t
			}
		}
	}
	return nil
}

func (p *parser) explainCharacter(t *token) {
	character, _ := utf8.DecodeRuneInString(p.text(t))
	if character == '"' {
		p.report(unknownCharacter, p.pos(&token{Start: t.Start, End: t.Start + 1}), "this text has no closing quote")
		return
	}
	d := p.report(unknownCharacter, p.pos(t), "the character `%c` (%U) has no meaning here", character, character)
	switch character {
	case '$', '€', '£':
		d.Hint("in this file, an amount is written like `%s`", p.language.MoneyExample)
	case '|':
		d.Hint(dateHint)
	case '&':
		d.Hint("did you mean `%s`?", p.keyword("and"))
	case '!':
		d.Hint("did you mean `%s`?", p.keyword("not"))
	case '`':
		d.Hint("a code block ends with a line that holds only ```")
	case '_':
		d.Hint("a name starts with a letter")
	default:
		typographic := map[rune]string{
			'−': "-", '–': "-", '—': "--", '×': "*", '÷': "/", '≤': "<=", '≥': ">=", '≠': "!=", '“': `"`, '”': `"`,
		}
		if plain, ok := typographic[character]; ok {
			d.Hint("did you mean `%s`?", plain)
		}
	}
}

// explainLeftover reports a step that no form of its expression had a use for.
func (p *parser) explainLeftover(step g.IStepContext) {
	t := first(step)
	report := func(format string, keyword string) *diag.Diagnostic {
		return p.report(misplacedPart, p.pos(t), "%s "+format, p.quote(t), p.keyword(keyword))
	}
	switch t.Kind {
	case g.CatalaCOMMA:
		d := report("only separates the arguments after `%s`, or the elements of a tuple in parentheses", "of")
		before, after := p.token(int(t.Index)-1), p.token(int(t.Index)+1)
		if before.Kind == g.CatalaINTEGER_LITERAL && before.End+1 == after.Start {
			d.Hint("a number has no separators of thousands, and its decimal mark is `%c`", p.language.DecimalMark)
		} else {
			d.Hint("the elements of a list are separated by `;`, and an argument with an operator needs parentheses")
		}
	case g.CatalaCASE_DASHES:
		report("starts a case here, but no `%s` is open", "match").Hint("the name of a field starts with a small letter")
	case g.CatalaOR_IF_EMPTY:
		report("only follows a `%s` or a `"+p.keyword("minimum")+"`", "maximum").
			Hint("if the list has an operator, put it in parentheses")
	case g.CatalaAND_THEN:
		report("only adds a criterion to a `%s`", "sort").Hint("if the last criterion has an operator, put it in parentheses")
	default:
		p.report(misplacedPart, p.span(step), "`%s` only ends a search in a list", p.span(step).Text()).
			Hint("write `%s %s x %s list %s %s … %s`", p.keyword("content"), p.keyword("of"), p.keyword("among"),
				p.keyword("such"), p.keyword("that"), p.span(step).Text())
	}
}
