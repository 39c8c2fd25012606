//go:build catala

package external

import (
	"encoding/json"
	"errors"
	"strings"

	"catala/rt"
)

type Word struct{ text string }

func (v Word) Equal(other Word) bool            { return v == other }
func (v Word) Compare(other Word) int           { return 7 * strings.Compare(v.text, other.text) }
func (v Word) MarshalJSON() ([]byte, error)     { return json.Marshal(v.text) }
func (v *Word) UnmarshalJSON(data []byte) error { return json.Unmarshal(data, &v.text) }

// The package has a function of this name too.
func labels(word Word) Word { return Word{text: strings.ToUpper(word.text)} }

func Styled(pair Pair) (Word, error) {
	if pair.Style == StyleLoud {
		return labels(pair.Word), nil
	}
	return pair.Word, nil
}

func Size(word Word) (rt.Int, error) {
	switch word.text {
	case "":
		return rt.Int{}, errors.New("no text")
	case "boom":
		panic("boom")
	}
	return rt.NewInt(int64(len(word.text))), nil
}

func Limit() (rt.Int, error) { return rt.NewInt(5), nil }

func BrokenDate(n rt.Int) (rt.Date, error) { return rt.Date{}, nil }

func Swap[A any, B any](pair Tuple2[A, B]) (Tuple2[B, A], error) {
	return Tuple2[B, A]{V1: pair.V2, V2: pair.V1}, nil
}

func Unused(span rt.Duration) ([]rt.Date, error) { return nil, nil }
