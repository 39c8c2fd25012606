package lexer

import (
	"slices"
	"strings"
	"sync"

	g "catala/grammar"
)

// Language is what differs between English, French and Polish: keywords and numbers.
type Language struct {
	Code         string // "en", "fr" or "pl"
	DecimalMark  byte
	Currency     string
	SignFirst    bool   // the currency stands before the digits
	MoneyExample string // for messages

	column int
	once   sync.Once
	// words holds the keywords by their first word, the longest first.
	words map[string][]phrase
}

type phrase struct {
	kind Kind
	rest []string
}

// Languages are those of Catala's keywords.
var Languages = [...]*Language{
	{Code: "en", column: 0, DecimalMark: '.', Currency: "$", SignFirst: true, MoneyExample: "$1,234.56"},
	{Code: "fr", column: 1, DecimalMark: ',', Currency: "€", MoneyExample: "1 234,56 €"},
	{Code: "pl", column: 2, DecimalMark: '.', Currency: "PLN", MoneyExample: "1,234.56 PLN"},
}

// Find gives the language with a code, or nil.
func Find(code string) *Language {
	for _, language := range Languages {
		if language.Code == code {
			return language
		}
	}
	return nil
}

// Translate gives an English keyword in this language. Any other word stays as it is.
func (l *Language) Translate(english string) string {
	for i := range keywords {
		if keywords[i].spelling[0] == english {
			return keywords[i].spelling[l.column]
		}
	}
	return english
}

// Spell gives the keyword of a kind of token, or "" if it is not a keyword.
func (l *Language) Spell(kind Kind) string {
	switch kind {
	case g.CatalaWITH_FIELDS:
		kind = g.CatalaWITH
	case g.CatalaWITH_CASES:
		kind = g.CatalaWITH_PATTERN
	}
	for i := range keywords {
		if keywords[i].kind == kind {
			return keywords[i].spelling[l.column]
		}
	}
	return ""
}

func (l *Language) phrases() map[string][]phrase {
	l.once.Do(func() {
		l.words = make(map[string][]phrase, len(keywords))
		for i := range keywords {
			if kind := keywords[i].kind; kind != noToken {
				words := strings.Fields(keywords[i].spelling[l.column])
				same := append(l.words[words[0]], phrase{kind, words[1:]})
				slices.SortFunc(same, func(a, b phrase) int { return len(b.rest) - len(a.rest) })
				l.words[words[0]] = same
			}
		}
	})
	return l.words
}
