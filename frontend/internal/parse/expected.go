package parse

import (
	"slices"
	"strings"

	"catala/frontend/internal/lexer"
	g "catala/grammar"
)

// family names a large set of tokens. It is expected when its first token is, and then stands
// for all of them.
type family struct {
	name  string
	kinds []lexer.Kind
}

var (
	anExpression = family{"an expression", []lexer.Kind{
		g.CatalaIF, g.CatalaINTEGER_LITERAL, g.CatalaDECIMAL_LITERAL, g.CatalaMONEY_LITERAL, g.CatalaDATE_LITERAL,
		g.CatalaTRUE, g.CatalaFALSE, g.CatalaIMPOSSIBLE, g.CatalaQUALIFIER, g.CatalaNAME, g.CatalaUPPER_NAME,
		g.CatalaLPAREN, g.CatalaLBRACKET, g.CatalaNOT, g.CatalaMINUS, g.CatalaINTEGER, g.CatalaDECIMAL, g.CatalaMONEY,
		g.CatalaROUND, g.CatalaNUMBER, g.CatalaOUTPUT, g.CatalaLET, g.CatalaASSERTION, g.CatalaMATCH, g.CatalaEXISTS,
		g.CatalaFOR, g.CatalaMAP_EACH, g.CatalaLIST_OF, g.CatalaCONTENT, g.CatalaCOMBINE, g.CatalaMAXIMUM,
		g.CatalaMINIMUM, g.CatalaSUM, g.CatalaSORT,
	}}
	// anOperator includes all that may go on an operand, such as a unit.
	anOperator = family{"an operator", []lexer.Kind{
		g.CatalaPLUS, g.CatalaMINUS, g.CatalaTIMES, g.CatalaDIVIDE, g.CatalaCONCAT, g.CatalaEQ, g.CatalaNE,
		g.CatalaLT, g.CatalaLE, g.CatalaGT, g.CatalaGE, g.CatalaAND, g.CatalaOR, g.CatalaXOR, g.CatalaCONTAINS,
		g.CatalaOF, g.CatalaCOMMA, g.CatalaDOT, g.CatalaWITH_PATTERN, g.CatalaIS, g.CatalaBUT_REPLACE,
		g.CatalaCASE_DASHES, g.CatalaOR_IF_EMPTY, g.CatalaAND_THEN,
		g.CatalaSTATE, g.CatalaCONTENT, g.CatalaLBRACE, g.CatalaWITH_FIELDS,
		g.CatalaPERCENT, g.CatalaYEAR, g.CatalaMONTH, g.CatalaDAY,
	}}
	aType = family{"a type", []lexer.Kind{
		g.CatalaOPTIONAL_OF, g.CatalaBOOLEAN, g.CatalaINTEGER, g.CatalaDECIMAL, g.CatalaMONEY, g.CatalaDATE,
		g.CatalaDURATION, g.CatalaCODE_LOCATION, g.CatalaQUALIFIER, g.CatalaUPPER_NAME, g.CatalaLIST_OF,
		g.CatalaANYTHING, g.CatalaLPAREN,
	}}
	aClause = family{"the next definition", []lexer.Kind{
		g.CatalaLABEL, g.CatalaEXCEPTION, g.CatalaDEFINITION, g.CatalaRULE, g.CatalaASSERTION, g.CatalaDATE,
		g.CatalaDECLARATION, g.CatalaSCOPE,
	}}
	aVariable = family{"the next variable", []lexer.Kind{
		g.CatalaINPUT, g.CatalaCONTEXT, g.CatalaINTERNAL, g.CatalaOUTPUT, g.CatalaNAME, g.CatalaDECLARATION, g.CatalaSCOPE,
	}}
)

func setOf(kinds ...lexer.Kind) (set kindSet) {
	for _, kind := range kinds {
		set[kind] = true
	}
	return set
}

// wording names the tokens that are not keywords.
var wording = [...]string{
	g.CatalaNAME: "a name", g.CatalaUPPER_NAME: "a capitalised name", g.CatalaQUALIFIER: "a capitalised name",
	g.CatalaINTEGER_LITERAL: "a number", g.CatalaSTRING: "a text in quotes",
	g.CatalaDASHES: "`--`", g.CatalaCASE_DASHES: "`--`", g.CatalaEQ: "`=`",
	g.CatalaLPAREN: "`(`", g.CatalaRPAREN: "`)`", g.CatalaLBRACKET: "`[`", g.CatalaRBRACKET: "`]`",
	g.CatalaLBRACE: "`{`", g.CatalaRBRACE: "`}`",
	g.CatalaCOLON: "`:`", g.CatalaCOMMA: "`,`", g.CatalaDOT: "`.`", g.CatalaSEMICOLON: "`;`",
	g.CatalaINVALID: "",
}

// withoutForms2021 keeps the old syntax out of the advice.
func (s kindSet) withoutForms2021() kindSet {
	s.remove(g.CatalaCOLLECTION)
	if s[g.CatalaAMONG] {
		s.remove(g.CatalaIN)
	}
	if s[g.CatalaWITH_CASES] {
		s.remove(g.CatalaWITH)
	}
	if s[g.CatalaCOLON] && s[g.CatalaCONTENT] && !s[g.CatalaPLUS] {
		s.remove(g.CatalaOF)
	}
	if s[g.CatalaOF] && !s[g.CatalaIF] {
		s.remove(g.CatalaFOR)
	}
	if s[g.CatalaOPTIONAL_OF] && s[g.CatalaNAME] { // after `depends on`
		s = kindSet{g.CatalaNAME: true}
	}
	return s
}

// describe words a set of tokens: "`then` or an operator".
func (p *parser) describe(expected kindSet) string {
	var general, words []string
	for _, family := range [...]*family{&anExpression, &anOperator, &aType, &aClause, &aVariable} {
		if expected[family.kinds[0]] {
			general = append(general, family.name)
			expected.remove(family.kinds...)
		}
	}
	for kind, isExpected := range expected {
		if !isExpected {
			continue
		}
		word := wording[kind]
		if word == "" {
			word = "`" + p.language.Spell(lexer.Kind(kind)) + "`"
		}
		if !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	words = append(words, general...)
	if len(words) == 1 {
		return words[0]
	}
	return strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
}

// keywordsOf spells the keywords of a set.
func keywordsOf(language *lexer.Language, kinds kindSet) (words []string) {
	for kind, present := range kinds {
		if word := language.Spell(lexer.Kind(kind)); present && word != "" {
			words = append(words, word)
		}
	}
	return words
}
