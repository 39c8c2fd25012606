package lexer

import g "catala/grammar"

// classify settles the kinds that depend on a token's neighbours. The scanner has read every
// contextual keyword as a keyword; here those that stand as names become names.
func classify(tokens []Token) {
	kind := func(i int) Kind {
		if i < 0 || i >= len(tokens) {
			return EOF
		}
		return tokens[i].Kind
	}
	declaring := false // types, and not expressions, are being written
	for i := range tokens {
		token := &tokens[i]
		switch token.Kind {
		case g.CatalaDECLARATION:
			declaring = true
		case g.CatalaEQUALS, g.CatalaUNDER_CONDITION, g.CatalaASSERTION, g.CatalaDEFINITION, g.CatalaRULE:
			declaring = false
		case g.CatalaBOOLEAN, g.CatalaCODE_LOCATION, g.CatalaDURATION, g.CatalaCOLLECTION:
			if kind(i-1) != g.CatalaSUM && (!declaring || !holdsType(kind(i-1), kind(i+1))) {
				token.Kind = g.CatalaNAME
			}
		case g.CatalaSUM:
			if declaring || kind(i-1) == g.CatalaDOT || !isSummable(kind(i+1)) {
				token.Kind = g.CatalaNAME
			}
		case g.CatalaEXTERNAL:
			if kind(i-3) != g.CatalaTYPE || kind(i-1) != g.CatalaCOLON {
				token.Kind = g.CatalaNAME
			}
		case g.CatalaUPPER_NAME:
			token.refine(kind(i+1) == g.CatalaDOT, g.CatalaQUALIFIER)
		case g.CatalaWITH:
			token.refine(kind(i+1) == g.CatalaLBRACE, g.CatalaWITH_FIELDS)
		case g.CatalaWITH_PATTERN:
			token.refine(kind(i+1) == g.CatalaDASHES, g.CatalaWITH_CASES)
		case g.CatalaDASHES:
			token.refine(kind(i+1) == g.CatalaUPPER_NAME || kind(i+1) == g.CatalaANYTHING, g.CatalaCASE_DASHES)
		}
	}
}

func (t *Token) refine(when bool, kind Kind) {
	if when {
		t.Kind = kind
	}
}

// holdsType reports whether, in a declaration, a type stands between two tokens.
func holdsType(before, after Kind) bool {
	switch before {
	case g.CatalaCONTENT, g.CatalaLIST_OF, g.CatalaOPTIONAL_OF, g.CatalaCOLLECTION:
		return true
	case g.CatalaDEPENDS_ON, g.CatalaLPAREN, g.CatalaCOMMA:
		return after != g.CatalaCONTENT
	}
	return false
}

func isSummable(kind Kind) bool {
	return kind == g.CatalaINTEGER || kind == g.CatalaDECIMAL || kind == g.CatalaMONEY || kind == g.CatalaDURATION
}
