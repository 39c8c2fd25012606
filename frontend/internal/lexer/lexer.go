// Package lexer cuts a code block into the tokens of the grammar.
//
// One scanner serves the three languages, from a table of their keywords. It never fails: what
// it cannot read is an INVALID token, for the parser to explain. It does two things that keep the
// grammar LL(1). Attributes and comments, which may stand almost anywhere, are set aside as
// notes. And tokens that only their neighbours tell apart get different kinds.
package lexer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	g "catala/grammar"
)

// Kind is one of the grammar's token types.
type Kind int16

// EOF ends every run of tokens.
const EOF Kind = g.CatalaEOF

// Token is a range of a file's text.
type Token struct {
	Start, End int32
	Index      int32 // in its run
	Kind       Kind
	StartsLine bool // only white space and notes stand before it on its line
	HasNotes   bool // an attribute or a doc comment stands before it
}

// NoteKind tells notes apart.
type NoteKind uint8

// The kinds of note.
const (
	Comment NoteKind = iota
	DocComment
	Attribute
)

// Note is a comment or an attribute.
type Note struct {
	Kind       NoteKind
	Start, End int32
	Before     int32   // the index of the token that follows
	Tokens     []Token // of an attribute
}

// Block is a scanned code block. Scanning again reuses its memory.
type Block struct {
	Tokens []Token
	Notes  []Note
}

type scanner struct {
	language *Language
	phrases  map[string][]phrase
	text     string // up to the end of the block
	at       int
	newLine  bool
	previous Kind
	// grouped is where the last search for a currency ended. It is not repeated for each
	// number of "1 2 3 …".
	grouped int
}

// Scan reads text[start:end].
func (b *Block) Scan(language *Language, text string, start, end int32) {
	s := scanner{language: language, phrases: language.phrases(), text: text[:end], at: int(start), newLine: true}
	const usualTokenBytes = 8 // with the white space around it
	b.Tokens, b.Notes = slices.Grow(b.Tokens[:0], int(end-start)/usualTokenBytes), b.Notes[:0]
	hasNotes := false
	for s.previous != EOF {
		s.skipSpace()
		if s.peek(0) == '#' {
			note := s.note()
			note.Before = int32(len(b.Tokens))
			b.Notes = append(b.Notes, note)
			hasNotes = hasNotes || note.Kind != Comment
			continue
		}
		token := s.token(len(b.Tokens))
		token.StartsLine, token.HasNotes = s.newLine, hasNotes
		s.newLine, hasNotes = false, false
		b.Tokens = append(b.Tokens, token)
	}
	classify(b.Tokens)
}

func (s *scanner) token(index int) Token {
	start := s.at
	s.previous = s.kind()
	return Token{Start: int32(start), End: int32(s.at), Index: int32(index), Kind: s.previous}
}

// peek gives a byte ahead, or 0 past the end.
func (s *scanner) peek(ahead int) byte { return s.byteAt(s.at + ahead) }

func (s *scanner) byteAt(at int) byte {
	if at < len(s.text) {
		return s.text[at]
	}
	return 0
}

func (s *scanner) skipSpace() {
	for s.at = s.afterBlanks(s.at); s.peek(0) == '\n'; s.at = s.afterBlanks(s.at + 1) {
		s.newLine = true
	}
}

// afterBlanks passes white space within a line.
func (s *scanner) afterBlanks(at int) int {
	for at < len(s.text) {
		c := s.text[at]
		if c == ' ' {
			at++
			continue
		}
		if c > ' ' && c < utf8.RuneSelf {
			break
		}
		r, size := utf8.DecodeRuneInString(s.text[at:])
		if r == '\n' || !IsSpace(r) {
			break
		}
		at += size
	}
	return at
}

// IsSpace reports whether r is white space: no-break spaces are, and so is the byte-order mark
// that joining two files leaves inside a text.
func IsSpace(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

func (s *scanner) note() Note {
	note := Note{Start: int32(s.at)}
	if s.peek(1) == '[' {
		note.Kind, note.Tokens = Attribute, s.attribute()
	} else {
		// A `##` after code is a remark on that line, and no description of the next one.
		if s.peek(1) == '#' && s.peek(2) != '#' && (s.newLine || s.previous == g.CatalaDEPENDS_ON) {
			note.Kind = DocComment
		}
		s.skipLine()
	}
	note.End = int32(s.at)
	return note
}

func (s *scanner) skipLine() {
	line, _, _ := strings.Cut(s.text[s.at:], "\n")
	s.at += len(line)
}

// attribute reads up to the closing bracket or, if that is missing, up to the first token that
// cannot belong to the attribute.
func (s *scanner) attribute() []Token {
	newLine := s.newLine
	start := s.at
	s.at = s.afterWord(s.afterBlanks(s.at + len("#[")))
	for s.peek(0) == '.' && s.afterWord(s.at+1) > s.at+1 {
		s.at = s.afterWord(s.at + 1)
	}
	tokens := []Token{{Start: int32(start), End: int32(s.at), Kind: g.CatalaATTRIBUTE_KEY}}
	for depth := 1; depth > 0; {
		end := s.at
		for s.skipSpace(); s.peek(0) == '#' && s.peek(1) != '['; s.skipSpace() {
			s.skipLine()
		}
		token := s.token(len(tokens))
		kind := token.Kind
		if kind == EOF || kind == g.CatalaDECLARATION || kind == g.CatalaDEFINITION ||
			len(tokens) == 1 && kind != g.CatalaEQ && kind != g.CatalaRBRACKET {
			s.at = end
			break
		}
		tokens = append(tokens, token)
		switch kind {
		case g.CatalaLBRACKET:
			depth++
		case g.CatalaRBRACKET:
			depth--
		}
	}
	s.newLine, s.previous = newLine, g.CatalaRBRACKET
	tokens = append(tokens, Token{Start: int32(s.at), End: int32(s.at), Index: int32(len(tokens)), Kind: EOF})
	classify(tokens)
	return tokens
}

func (s *scanner) kind() Kind {
	if s.at == len(s.text) {
		return EOF
	}
	first, size := utf8.DecodeRuneInString(s.text[s.at:])
	switch {
	case unicode.IsLetter(first):
		return s.word(first)
	case first == '"':
		return s.quoted()
	case first == '|':
		return s.date()
	}
	if kind, ok := s.number(); ok {
		return kind
	}
	if kind, ok := s.symbol(); ok {
		return kind
	}
	s.at += size
	return g.CatalaINVALID
}

func (s *scanner) word(first rune) Kind {
	start := s.at
	s.at = s.afterWord(start)
	if unicode.IsUpper(first) || unicode.IsTitle(first) {
		return g.CatalaUPPER_NAME
	}
	for _, phrase := range s.phrases[Plain(s.text[start:s.at])] {
		if s.skipWords(phrase.rest) {
			return phrase.kind
		}
	}
	return g.CatalaNAME
}

// skipWords passes the rest of a keyword of several words, if it is there.
func (s *scanner) skipWords(words []string) bool {
	ahead := *s
	for _, word := range words {
		ahead.skipSpace()
		start := ahead.at
		if ahead.at = s.afterWord(start); Plain(s.text[start:ahead.at]) != word {
			return false
		}
	}
	s.at = ahead.at
	return true
}

func (s *scanner) afterWord(at int) int {
	for at < len(s.text) {
		c := s.text[at]
		if 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || isDigit(c) || c == '\'' {
			at++
			continue
		}
		if c < utf8.RuneSelf {
			break
		}
		r, size := utf8.DecodeRuneInString(s.text[at:])
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) && r != '’' {
			break
		}
		at += size
	}
	return at
}

// Plain gives a word with straight apostrophes, where a word processor has curled them.
func Plain(word string) string {
	if strings.IndexByte(word, "’"[0]) < 0 {
		return word
	}
	return strings.ReplaceAll(word, "’", "'")
}

func (s *scanner) symbol() (Kind, bool) {
	kind, size := symbols[s.peek(0)], 2
	switch s.text[s.at:min(s.at+size, len(s.text))] {
	case "--":
		kind = g.CatalaDASHES
	case "++":
		kind = g.CatalaCONCAT
	case "!=":
		kind = g.CatalaNE
	case "<=":
		kind = g.CatalaLE
	case ">=":
		kind = g.CatalaGE
	default:
		size = 1
	}
	if kind == noToken {
		return noToken, false
	}
	s.at += size
	return s.typed(kind), true
}

var symbols = [256]Kind{
	'+': g.CatalaPLUS, '-': g.CatalaMINUS, '*': g.CatalaTIMES, '/': g.CatalaDIVIDE,
	'<': g.CatalaLT, '>': g.CatalaGT, '=': g.CatalaEQ, '%': g.CatalaPERCENT,
	'(': g.CatalaLPAREN, ')': g.CatalaRPAREN, '[': g.CatalaLBRACKET, ']': g.CatalaRBRACKET,
	'{': g.CatalaLBRACE, '}': g.CatalaRBRACE,
	':': g.CatalaCOLON, ',': g.CatalaCOMMA, '.': g.CatalaDOT, ';': g.CatalaSEMICOLON,
}

// typed passes the type that an operator carries, as in `+$` or `<=@`.
func (s *scanner) typed(kind Kind) Kind {
	switch kind {
	case g.CatalaPLUS, g.CatalaMINUS, g.CatalaTIMES, g.CatalaDIVIDE, g.CatalaLT, g.CatalaLE, g.CatalaGT, g.CatalaGE:
		if strings.IndexByte("!.@^", s.peek(0)) >= 0 {
			s.at++
		} else {
			s.at = s.afterCurrency(s.at)
		}
	}
	return kind
}
