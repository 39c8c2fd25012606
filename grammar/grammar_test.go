package grammar

import (
	"bytes"
	"os"
	"testing"
)

// The front end's token stream looks one token ahead and no further, and its speed rests on that.
func TestGrammarIsLL1(t *testing.T) {
	generated, err := os.ReadFile("parser.go")
	if err != nil {
		t.Fatal(err)
	}
	if n := bytes.Count(generated, []byte("AdaptivePredict")); n > 0 {
		t.Errorf("%d choices of Catala.g4 need more than one token: left-factor them", n)
	}
}
