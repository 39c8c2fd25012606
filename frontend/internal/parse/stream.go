package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"catala/frontend/internal/lexer"
)

// token shows a scanned token to ANTLR where it lies, so that none is allocated.
type token lexer.Token

func (t *token) GetTokenType() int                           { return int(t.Kind) }
func (t *token) GetTokenIndex() int                          { return int(t.Index) }
func (t *token) GetStart() int                               { return int(t.Start) }
func (t *token) GetStop() int                                { return int(t.End) - 1 }
func (t *token) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (t *token) GetLine() int                                { return 0 }
func (t *token) GetColumn() int                              { return 0 }
func (t *token) GetText() string                             { return "" }
func (t *token) String() string                              { return "" }
func (t *token) SetText(string)                              {}
func (t *token) SetTokenIndex(int)                           {}
func (t *token) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *token) GetTokenSource() antlr.TokenSource           { return nil }
func (t *token) GetInputStream() antlr.CharStream            { return nil }

// own takes a token back from ANTLR.
func own(t antlr.Token) *token { return t.(*token) }

// stream is a run of tokens that ends with EOF.
type stream struct {
	// The other methods serve prediction and ANTLR's own messages, and neither ever runs.
	antlr.TokenStream
	tokens []lexer.Token
	at     int
}

func (s *stream) Consume()    { s.at++ }
func (s *stream) Index() int  { return s.at }
func (s *stream) Seek(at int) { s.at = at }
func (s *stream) LA(int) int  { return int(s.tokens[s.at].Kind) }

// LT gives the next token for 1, and the last one read for -1.
func (s *stream) LT(k int) antlr.Token {
	if k < 0 {
		return s.token(s.at - 1)
	}
	return (*token)(&s.tokens[s.at])
}

// token gives the token at an index, or the nearest one.
func (s *stream) token(i int) *token { return (*token)(&s.tokens[max(0, min(i, len(s.tokens)-1))]) }
