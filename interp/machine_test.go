package interp

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"catala/internal/testprog"
	"catala/middle"
	"catala/middle/ir"
)

type subject struct {
	*Machine
	entries map[string]*ir.Entry
}

func prepare(t *testing.T, options middle.Options) subject {
	t.Helper()
	source, err := os.ReadFile("testdata/program.catala_en")
	if err != nil {
		t.Fatal(err)
	}
	program := testprog.Compile(t, string(source), options)
	s := subject{New(program), map[string]*ir.Entry{}}
	for _, entry := range program.Entries {
		s.entries[entry.Name] = entry
	}
	return s
}

func (s subject) call(scope, input string) Answer { return s.Call(s.entries[scope], []byte(input)) }

// outcome is the output, or the kind of failure with its path or its lines.
func outcome(answer Answer) string {
	var failure struct {
		Kind, Path string
		Positions  []ir.Place
	}
	if json.Unmarshal(answer.Failure, &failure) != nil {
		return string(answer.Output)
	}
	words := []string{failure.Kind, failure.Path}
	for _, place := range failure.Positions {
		words = append(words, fmt.Sprint(place.Line))
	}
	return strings.Join(strings.Fields(strings.Join(words, " ")), " ")
}

const everyForm = `{"boxes":[{"café":92233720368547758.08,"note":{"Present":{"Line":"-9223372036854775809"}}},` +
	`{"café":0.00,"note":{"Present":{"Disc":"1/3"}}},{"café":1.00,"note":{"Present":"Dot"}},` +
	`{"café":1.00,"note":{"Present":{"Later":{"Present":{"years":-5000000000,"months":-1}}}}},{"café":1.00,"note":{}}],` +
	`"pair":[{"Present":{}},{"Present":{"years":-1,"months":-2,"days":3}}],"rate":0.5}`

var calls = []struct{ scope, input, want string }{
	{"Echo", everyForm, everyForm},
	{"Echo", `{"pair":[null,"Absent"],"boxes":[{"cafe\u0301":1}],"rate":null}`, `{"boxes":[{"café":1.00,"note":{}}],"pair":[{},{}],"rate":0.2}`},
	{"Echo", `{"boxes":[{"café":1,"note":"Dot"}],"pair":[{},{"days":1}]}`, `{"boxes":[{"café":1.00,"note":{"Present":"Dot"}}],"pair":[{},{"Present":{"days":1}}],"rate":0.2}`},
	{"Echo", `{"boxes":[],"pair":[null,{}]}`, "InvalidInput pair[1]"},
	{"Echo", `{"boxes":[],"pair":[1,null]}`, "InvalidInput pair[0]"},
	{"Echo", `{"boxes":[],"pair":[null,null,null]}`, "InvalidInput pair"},
	{"Echo", `{"boxes":[{"café":1},{"café":0.001}]}`, "InvalidInput boxes[1].café"},
	{"Echo", `{"boxes":[]}`, "InvalidInput pair"},
	{"Echo", ``, "InvalidInput"},
	{"Roll", `{"mark":"Absent"}`, "InvalidInput mark"},
	{"Roll", `{"mark":{"Present":1}}`, "InvalidInput mark"},
	{"Roll", `{"mark":{"Present":"Absent"}}`, `{"mark":{"Present":"Absent"}}`},
	{"Roll", `{"mark":{"Present":{"Present":1}}}`, `{"mark":{"Present":{"Present":1}}}`},
	{"Loops", `{"xs":[]}`, `{"kept":[0],"found":false,"total":0,"sorted":[]}`},
	{"Loops", `{"xs":[-2,3,0,2,1,5,4,6]}`, `{"kept":[9,4,1,25,16,36,0],"found":true,"total":28,"sorted":[6,5,4,3,-2,2,1,0]}`},
	{"Loops", `{"xs":[0,3]}`, "DivisionByZero 31"},
	{"Functions", `{"step":10}`, `{"add_twice":"<function>","result":41}`},
	{"Rules", `{"n":1}`, `{"x":1}`},
	{"Rules", `{"n":0}`, "NoValue 55 58 59"},
	{"Rules", `{"n":6}`, "Conflict 58 59"},
	{"Rules", `{"n":4}`, "AssertionFailed 60"},
	{"BrokenConstant", `{}`, "DivisionByZero 62"},
	{"Constant", `{}`, `{"x":4950}`},
}

// Each goroutine makes every call on one fresh machine, so they race to compile it too.
func TestCalls(t *testing.T) {
	for _, options := range []middle.Options{{}, {NoOptimise: true}, {Trace: true}} {
		s := prepare(t, options)
		var group sync.WaitGroup
		for range 4 {
			group.Go(func() {
				for _, c := range calls {
					if got := outcome(s.call(c.scope, c.input)); got != c.want {
						t.Errorf("%s %s with %+v:\n got %s\nwant %s", c.scope, c.input, options, got, c.want)
					}
				}
			})
		}
		group.Wait()
	}
}

func TestShownValues(t *testing.T) {
	s := prepare(t, middle.Options{Interpreter: true, Debug: true})
	texts := func(values []Shown) (texts []string) {
		for _, v := range values {
			texts = append(texts, fmt.Sprintf("%s %s at %d", v.Type, v.JSON, v.Site.Place.Line))
		}
		return texts
	}
	if got := texts(s.call("Rules", `{"n":4}`).Compared); !slices.Equal(got, []string{"integer 5 at 60", "integer 5 at 60"}) {
		t.Errorf("compared %q", got)
	}
	if got := texts(s.call("Rules", `{"n":6}`).Debug); !slices.Equal(got, []string{"integer 12 at 59"}) {
		t.Errorf("printed %q", got)
	}
	if next := s.call("Rules", `{"n":1}`); next.Compared != nil || next.Debug != nil || next.Trace != nil {
		t.Errorf("a later call shows %+v", next)
	}
}

func TestTraceHasNoValueWhereTheRunFailed(t *testing.T) {
	s := prepare(t, middle.Options{Trace: true})
	for input, want := range map[string]string{`{"n":1}`: `{"x":1}`, `{"n":0}`: ""} {
		var trace []struct {
			Kind, Name string
			Value      json.RawMessage
		}
		text := s.call("Rules", input).Trace
		if err := json.Unmarshal(text, &trace); err != nil || len(trace) != 1 ||
			trace[0].Kind != ir.TraceScope || trace[0].Name != "Rules" || string(trace[0].Value) != want {
			t.Errorf("%s: %v in %s", input, err, text)
		}
	}
}

func TestExternalFunctionFails(t *testing.T) {
	f := &ir.Func{External: &ir.ExternalFunc{Module: "Rates"}}
	answer := New(&ir.Program{}).Call(&ir.Entry{Input: &ir.Type{Kind: ir.Struct}, Func: f}, []byte("{}"))
	if outcome(answer) != ir.ExternalFailure || !strings.Contains(string(answer.Failure), "`Rates`") {
		t.Errorf("got %s", answer.Failure)
	}
}

func TestBench(t *testing.T) {
	s := prepare(t, middle.Options{})
	bench := func(inputs ...[]byte) (float64, error) { return s.bench(s.entries["Rules"], inputs, time.Millisecond) }
	if ns, err := bench([]byte(`{"n":1}`), []byte(`{"n":0}`)); ns <= 0 || err != nil {
		t.Errorf("with a call that fails: %v, %v", ns, err)
	}
	if _, err := bench([]byte(`{"n":1}`), []byte(`{"m":0}`)); err == nil || !strings.HasPrefix(err.Error(), "input 2: ") {
		t.Errorf("with a bad input: %v", err)
	}
	if _, err := bench(); err == nil {
		t.Error("timed no input")
	}
}
