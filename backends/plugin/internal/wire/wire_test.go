package wire

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"catala/internal/testprog"
	"catala/middle"
)

const source = "# Loi « é »\n\nText.\n\n```catala\n" + `declaration scope S:
  ## A date.
  input when content date
  output due content (money, decimal, duration, integer)
scope S:
  definition due equals ($1.25, 1.0 / 3.0, 1 year + 2 day, 123456789012345678901234567890)
  exception definition due under condition when < |2024-02-29| consequence equals ($0, 0.0, 0 day, 0)
` + "```\n"

func TestRoundTrip(t *testing.T) {
	program := testprog.Compile(t, source, middle.Options{Law: true})
	data := Encode(program)
	for _, literal := range []string{`"125"`, `"1/3"`, `[1,0,2]`, `"123456789012345678901234567890"`, `[2024,2,29]`} {
		if !bytes.Contains(data, []byte(`"value":`+literal)) {
			t.Errorf("no literal is written as %s", literal)
		}
	}
	decoded, err := Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(Encode(decoded), data) {
		t.Error("the program has changed on its way")
	}
	if got, want := fmt.Sprintf("%+v", decoded.Law.Scopes), fmt.Sprintf("%+v", program.Law.Scopes); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestMalformedPrograms(t *testing.T) {
	data := string(Encode(testprog.Compile(t, source, middle.Options{})))
	for _, change := range [][2]string{
		{data, "null"}, {data, "[]"}, {data, "{}"}, {`"node":"lit"`, `"node":"literal"`}, {`"node":"lit"`, `"node":"break"`},
		{`"1/3"`, `"a third"`}, {`"func":0`, `"func":99`}, {`"type":"date"`, `"type":"time"`}, {`"op":"`, `"op":"x`},
	} {
		if _, err := Decode([]byte(strings.ReplaceAll(data, change[0], change[1]))); err == nil {
			t.Errorf("%s is accepted", change[1])
		}
	}
}
