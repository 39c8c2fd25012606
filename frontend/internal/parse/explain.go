package parse

import (
	"strings"
	"unicode"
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
	if opener := unclosedBracket(f); opener != nil && len(d.Hints) == 0 && found.StartsLine {
		d.Also(p.pos(opener), "this is still open")
	} else if at > 0 && found.StartsLine && !expected[g.CatalaDECLARATION] && len(d.Hints) == 0 {
		d.Also(p.pos(before), "something may be missing after this")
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

// adviseOnKeyword looks for a keyword that is mistyped, unfinished or in another language.
func (p *parser) adviseOnKeyword(d *diag.Diagnostic, at int, expected kindSet) bool {
	if near := p.nearKeywords(at, expected); near != nil {
		d.Hint("did you mean %s?", diag.Either(near))
		return true
	}
	// A mistyped keyword passes for a name wherever one may stand, and the error comes later.
	if before := p.token(at - 1); at > 0 && before.Kind == g.CatalaNAME {
		var earlier kindSet
		if expected[g.CatalaPLUS] {
			for _, kind := range families[0].kinds {
				earlier[kind] = true
			}
		} else if expected[g.CatalaCONDITION] && before.StartsLine {
			for _, kind := range families[len(families)-1].kinds {
				earlier[kind] = true
			}
			earlier[g.CatalaDEPENDS_ON], earlier[g.CatalaSTATE] = true, true
		}
		if near := p.nearKeywords(at-1, earlier); near != nil && !p.token(at).StartsLine && p.token(at).End-p.token(at).Start > 0 {
			d.Hint("did you mean %s in the place of `%s`?", diag.Either(near), p.text(before))
			return true
		}
	}
	return false
}

// nearKeywords gives the keywords of a set that the words at a token may have been meant for.
func (p *parser) nearKeywords(at int, kinds kindSet) []string {
	word := lexer.Plain(p.text(p.token(at)))
	if first, _ := utf8.DecodeRuneInString(word); !unicode.IsLetter(first) {
		return nil
	}
	keywords := keywordsOf(p.language, kinds)
	for _, other := range lexer.Languages {
		for i, foreign := range keywordsOf(other, kinds) {
			if other != p.language && foreign == word && keywords[i] != word {
				return keywords[i : i+1]
			}
		}
	}
	if near := diag.Nearest(word+" "+lexer.Plain(p.text(p.token(at+1))), phrases(keywords)); near != nil {
		return near
	}
	if kind := p.token(at).Kind; kind != g.CatalaNAME && kind != g.CatalaUPPER_NAME {
		return unfinished(word, keywords)
	}
	if near := diag.Nearest(word, keywords); near != nil && utf8.RuneCountInString(word) > 1 {
		return near
	}
	return unfinished(word, keywords)
}

// phrases keeps the keywords of several words.
func phrases(keywords []string) (long []string) {
	for _, keyword := range keywords {
		if strings.Contains(keyword, " ") {
			long = append(long, keyword)
		}
	}
	return long
}

// unfinished gives the keywords of several words that start with one.
func unfinished(word string, keywords []string) (starting []string) {
	for _, keyword := range keywords {
		if strings.HasPrefix(keyword, word+" ") {
			starting = append(starting, keyword)
		}
	}
	return starting
}

// adviseOnHabit knows the slips of those who come from other languages, or from prose.
func (p *parser) adviseOnHabit(d *diag.Diagnostic, at int, expected kindSet) {
	found, before := p.token(at), p.token(at-1)
	text, afterOperand := p.text(found), expected[g.CatalaPLUS]
	isNumber := found.Kind == g.CatalaINTEGER_LITERAL || found.Kind == g.CatalaDECIMAL_LITERAL
	afterNumber := before.Kind == g.CatalaINTEGER_LITERAL || before.Kind == g.CatalaDECIMAL_LITERAL
	touches := at > 0 && before.End == found.Start
	switch {
	case found.Kind == g.CatalaEQ && expected[g.CatalaEQUALS]:
		d.Hint("write `%s` to give a value; `=` compares two values", p.keyword("equals"))
	case found.Kind == g.CatalaEQ && before.Kind == g.CatalaEQ && touches:
		d.Hint("a single `=` compares two values")
	case found.Kind == g.CatalaGT && before.Kind == g.CatalaLT && touches:
		d.Hint("write `!=` for \"is different from\"")
	case found.Kind == g.CatalaEQUALS && afterOperand && !expected[g.CatalaCONSEQUENCE]:
		d.Hint("write `=` to compare two values")
	case afterOperand && strings.HasPrefix(text, "-") && found.Kind != g.CatalaDASHES:
		d.Hint("to subtract, put a space after the minus sign: `- %s`", text[1:])
	case afterNumber && touches && strings.IndexAny(text, "eE") == 0:
		d.Hint("a number has no exponent: write all its digits")
	case afterNumber && isNumber && afterOperand:
		d.Hint("only an amount of money has separators between its digits, as in `%s`", p.language.MoneyExample)
	case afterOperand && found.Kind == g.CatalaLPAREN && before.Kind == g.CatalaNAME:
		d.Hint("to call a function, write `%s %s a, b`", p.text(before), p.keyword("of"))
	case afterOperand && found.Kind == g.CatalaCOLON && p.token(at-2).Kind == g.CatalaWITH_PATTERN:
		d.Hint("each case of a `%s` starts with `--`", p.keyword("match"))
	case expected[g.CatalaELSE]:
		d.Hint("every `%s` needs an `%s`", p.keyword("if"), p.keyword("else"))
	case expected[g.CatalaNAME] && !found.StartsLine && p.language.Spell(found.Kind) != "" && p.standsAlone(at, expected):
		d.Hint("`%s` is a keyword, and cannot be a name", text)
	case expected[g.CatalaNAME] && found.Kind == g.CatalaUPPER_NAME:
		d.Hint("the name of a variable, a field or a label starts with a small letter")
	case expected[g.CatalaUPPER_NAME] && found.Kind == g.CatalaNAME:
		d.Hint("the name of a scope, a structure, an enumeration or a case starts with a capital")
	case p.memberRule(at) != nil && expected[g.CatalaDECLARATION] && isClauseStart(found.Kind):
		d.Hint("definitions, rules and assertions come after a line `%s Name:` in the same code block", p.keyword("scope"))
	}
}

// standsAlone reports whether a keyword was more likely meant as a name than left without the
// operand that it should follow.
func (p *parser) standsAlone(at int, expected kindSet) bool {
	switch p.token(at).Kind {
	case g.CatalaYEAR, g.CatalaMONTH, g.CatalaDAY, g.CatalaDATE, g.CatalaSTATE, g.CatalaLABEL, g.CatalaDATA, g.CatalaTYPE:
		return true
	}
	return !expected[g.CatalaIF]
}

func isClauseStart(kind lexer.Kind) bool {
	return kind == g.CatalaDEFINITION || kind == g.CatalaRULE || kind == g.CatalaLABEL ||
		kind == g.CatalaEXCEPTION || kind == g.CatalaASSERTION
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
		p.report(unknownCharacter, p.pos(t), "this text has no closing quote")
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
		if plain, ok := map[rune]string{'−': "-", '–': "-", '—': "--", '×': "*", '÷': "/", '≤': "<=", '≥': ">=", '≠': "!=", '“': `"`, '”': `"`}[character]; ok {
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
