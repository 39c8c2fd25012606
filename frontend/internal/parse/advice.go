package parse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"catala/diag"
	"catala/frontend/internal/lexer"
	g "catala/grammar"
)

// adviseOnKeyword looks for a keyword that is mistyped, unfinished or in another language.
func (p *parser) adviseOnKeyword(d *diag.Diagnostic, at int, expected kindSet) bool {
	if near := p.nearKeywords(at, expected); near != nil {
		d.Hint("did you mean %s?", diag.Either(near))
		return true
	}
	// A mistyped keyword passes for a name wherever one may stand, and the error comes later.
	before := p.token(at - 1)
	if at == 0 || before.Kind != g.CatalaNAME || p.token(at).StartsLine {
		return false
	}
	var earlier kindSet
	if expected[g.CatalaPLUS] {
		earlier = setOf(anExpression.kinds...)
	} else if expected[g.CatalaCONDITION] && expected[g.CatalaSCOPE] {
		earlier = setOf(aVariable.kinds...)
		earlier[g.CatalaDEPENDS_ON], earlier[g.CatalaSTATE] = true, true
	}
	near := p.nearKeywords(at-1, earlier)
	if near != nil {
		d.Also(p.pos(before), "this is read as a name").Hint("did you mean %s?", diag.Either(near))
	}
	return near != nil
}

// nearKeywords gives the keywords of a set that the words at a token may have been meant for.
func (p *parser) nearKeywords(at int, kinds kindSet) []string {
	word := lexer.Plain(p.text(p.token(at)))
	if first, _ := utf8.DecodeRuneInString(word); !unicode.IsLetter(first) {
		return nil
	}
	pair := word + " " + lexer.Plain(p.text(p.token(at+1)))
	keywords := keywordsOf(p.language, kinds)
	for _, other := range lexer.Languages {
		for i, foreign := range keywordsOf(other, kinds) {
			if other != p.language && (foreign == word || foreign == pair) && keywords[i] != word {
				return keywords[i : i+1]
			}
		}
	}
	if near := diag.Nearest(pair, phrases(keywords)); near != nil {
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

// unfinished gives the keywords that a word abbreviates, or is the first word of.
func unfinished(word string, keywords []string) (starting []string) {
	const shortestAbbreviation = 3
	for _, keyword := range keywords {
		if strings.HasPrefix(keyword, word+" ") || len(word) >= shortestAbbreviation && strings.HasPrefix(keyword, word) {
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
	case found.Kind == g.CatalaPERCENT && afterNumber:
		d.Hint("the decimal mark is `%c` in this file", p.language.DecimalMark)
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
