package lexer

import (
	"strings"

	g "catala/grammar"
)

// The scanner only finds where a literal ends. Whether it is sound, as `$1.555` and
// `|2023-02-30|` are not, is for the reader of its value to say.

const maxDateBytes = 24

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// number reads an integer, a decimal or an amount, if one starts here. The longest reading
// wins: `-1` is a number, and `-$$1` is the operator `-$` before an amount.
func (s *scanner) number() (Kind, bool) {
	at := s.at
	if s.text[at] == '-' {
		at++
	}
	if s.language.SignFirst && s.byteAt(at) == s.language.Currency[0] {
		if at = s.afterBlanks(at + len(s.language.Currency)); !isDigit(s.byteAt(at)) {
			return noToken, false
		}
		s.at = s.afterFraction(s.afterGroups(at))
		return g.CatalaMONEY_LITERAL, true
	}
	if !isDigit(s.byteAt(at)) {
		return noToken, false
	}
	whole := s.afterDigits(at)
	if s.previous == g.CatalaDOT && at == s.at { // `pair.1.2` holds no decimal
		s.at = whole
		return g.CatalaINTEGER_LITERAL, true
	}
	if !s.language.SignFirst && at >= s.grouped {
		s.grouped = s.afterGroups(at)
		sign := s.afterBlanks(s.afterFraction(s.grouped))
		if end := s.afterCurrency(sign); end > sign {
			s.at = end
			return g.CatalaMONEY_LITERAL, true
		}
	}
	if s.at = s.afterFraction(whole); s.at > whole {
		return g.CatalaDECIMAL_LITERAL, true
	}
	return g.CatalaINTEGER_LITERAL, true
}

func (s *scanner) afterDigits(at int) int {
	for isDigit(s.byteAt(at)) {
		at++
	}
	return at
}

// afterGroups passes digits and the separators of thousands between them.
func (s *scanner) afterGroups(at int) int {
	at = s.afterDigits(at)
	for {
		next := at
		if s.language.DecimalMark == ',' {
			next = s.afterBlanks(at)
		} else if s.byteAt(at) == ',' {
			next++
		}
		if !isDigit(s.byteAt(next)) {
			return at
		}
		at = s.afterDigits(next)
	}
}

// afterFraction passes a decimal mark and its digits. `1.` is a decimal, but the comma of a
// French `1, 2` separates two integers.
func (s *scanner) afterFraction(at int) int {
	mark := s.language.DecimalMark
	if s.byteAt(at) != mark || mark == ',' && !isDigit(s.byteAt(at+1)) {
		return at
	}
	return s.afterDigits(at + 1)
}

func (s *scanner) afterCurrency(at int) int {
	currency := s.language.Currency
	end := at + len(currency)
	if !strings.HasPrefix(s.text[at:], currency) || s.afterWord(at) > end {
		return at
	}
	return end
}

func (s *scanner) date() Kind {
	s.at++
	inside := s.text[s.at:min(len(s.text), s.at+maxDateBytes)]
	if n := strings.IndexAny(inside, "|\n"); n > 0 && inside[n] == '|' {
		s.at += n + 1
		return g.CatalaDATE_LITERAL
	}
	return g.CatalaINVALID
}

func (s *scanner) quoted() Kind {
	for at := s.at + 1; at < len(s.text); at++ {
		switch s.text[at] {
		case '\\':
			at++
		case '"':
			s.at = at + 1
			return g.CatalaSTRING
		}
	}
	s.at = len(s.text)
	return g.CatalaINVALID
}
