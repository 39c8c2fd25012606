package parse

import (
	"cmp"
	"slices"

	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
	g "catala/grammar"
)

// Token is a stretch of code to highlight, by its offsets in the file.
type Token struct {
	Start, End int32
	// Class is "keyword", "type", "name", "constructor", "literal", "operator", "comment" or
	// "attribute". Every capitalised name is a "constructor", and punctuation an "operator".
	Class string
}

// Tokens gives the tokens of a code block, in order.
func Tokens(file *syntax.File, block *syntax.Block) []Token {
	var scanned lexer.Block
	scanned.Scan(lexer.Find(string(file.Language)), file.Source.Text, block.Pos.Start, block.Pos.End)
	tokens := make([]Token, 0, len(scanned.Tokens)+len(scanned.Notes))
	for i, t := range scanned.Tokens[:len(scanned.Tokens)-1] {
		tokens = append(tokens, Token{t.Start, t.End, class(t.Kind, scanned.Tokens[i+1].Kind)})
	}
	for _, note := range scanned.Notes {
		if note.Kind == lexer.Attribute {
			tokens = append(tokens, Token{note.Start, note.End, "attribute"})
		} else {
			tokens = append(tokens, Token{note.Start, note.End, "comment"})
		}
	}
	slices.SortFunc(tokens, func(a, b Token) int { return cmp.Compare(a.Start, b.Start) })
	return tokens
}

func class(kind, next lexer.Kind) string {
	switch kind {
	case g.CatalaNAME:
		return "name"
	case g.CatalaUPPER_NAME, g.CatalaQUALIFIER:
		return "constructor"
	case g.CatalaINTEGER_LITERAL, g.CatalaDECIMAL_LITERAL, g.CatalaMONEY_LITERAL, g.CatalaDATE_LITERAL, g.CatalaSTRING,
		g.CatalaTRUE, g.CatalaFALSE, g.CatalaPERCENT, g.CatalaYEAR, g.CatalaMONTH, g.CatalaDAY:
		return "literal"
	}
	switch {
	case baseOf(kind) != syntax.NoBase && next != g.CatalaROUND:
		return "type"
	case lexer.Languages[0].Spell(kind) != "":
		return "keyword"
	}
	return "operator"
}
