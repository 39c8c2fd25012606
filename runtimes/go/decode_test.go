package rt

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"testing"
)

var (
	familyFields = []Member{{Name: "income"}, {Name: "âge", Decomposed: "a\u0302ge", Optional: true},
		{Name: "children", Optional: true}, {Name: "status", Optional: true}, {Name: "leave", Optional: true}}
	statusCases = []Member{{Name: "Single"}, {Name: "Joint", Content: true}}
)

// readFamily uses each form that generated code does, and lists what it read.
func readFamily(data []byte) (string, error) {
	var read []any
	err := Decode(data, func(d *Decoder) {
		for o := d.Object(familyFields); o.Next(); {
			switch o.Index {
			case 0:
				read = append(read, d.Money())
			case 1:
				read = append(read, d.Int())
			case 2:
				for a := d.List(); a.Next(); {
					for pair := d.Tuple(2); pair.Next(); {
						if pair.Index == 0 {
							read = append(read, d.Date())
						} else {
							read = append(read, d.Decimal())
						}
					}
				}
			case 3:
				if read = append(read, d.Case(statusCases)); read[len(read)-1] == 1 {
					read = append(read, d.Bool())
					d.EndCase()
				}
			case 4:
				present, wrapped := d.Optional(EmptyIsContent)
				if present {
					read = append(read, d.Duration())
				}
				if wrapped {
					d.EndCase()
				}
			}
		}
	})
	return fmt.Sprint(read), err
}

var familyCases = []struct{ input, want string }{
	{`{"income":19.99}`, "[19.99]"},
	{"\ufeff {\r\n\t\"income\" : \"1999e-2\" } ", "[19.99]"},
	{`{"status":{"Joint":true},"a\u0302ge":3.0,"income":"007"}`, "[1 true 3 7.00]"},
	{`{"income":1,"\u00e2ge":1e20,"children":[["2020-02-29","1/3"],[{"day":1,"month":2,"year":3},0.5]]}`,
		"[1.00 100000000000000000000 2020-02-29 1/3 0003-02-01 0.5]"},
	{`{"income":1,"leave":null}`, "[1.00]"},
	{`{"income":1,"leave":"Absent"}`, "[1.00]"},
	{`{"income":1,"leave":{"days":2}}`, "[1.00 2 days]"},
	{`{"income":1,"leave":{"Present":{}}}`, "[1.00 0 days]"},
	{`{"income":1,"leave":{}}`, `leave: this reads two ways: write null for no value, or {"Present": ...} around the value`},
	{`{"income":1,"leave":{"Present":{"day":1}}}`, "leave.Present.day: unknown field; did you mean `days`?"},
	{`{"incom":1}`, "incom: unknown field; did you mean `income`?"},
	{`{"income":1,"AGE":1}`, "AGE: unknown field; did you mean `âge`?"},
	{`{"income":1,"x\n":1}`, "x\ufffd: unknown field"},
	{`{"âge":1}`, "income: missing field"},
	{`{"income":1,"income":1}`, "income: repeated field"},
	{`{"âge":1,"income":1,"âge":1}`, "âge: repeated field"},
	{`{"income":"1.005"}`, `income: expected an amount in whole cents, found "1.005"`},
	{`{"income":[1]}`, "income: expected an amount such as 19.90, found an array"},
	{`{"income":1e999999999}`, "income: expected a number of at most 4,000 characters, with an exponent within ±4,000, found 1e999999999"},
	{`{"income":1,"children":[["2020-01-01",1],[12,1]]}`, `children[1][0]: expected a date such as "2026-01-31", found 12`},
	{`{"income":1,"children":[["2021-02-29",1]]}`, `children[0][0]: expected a date that exists, found "2021-02-29"`},
	{`{"income":1,"children":[["2020-01-01"]]}`, "children[0]: expected an array of 2 values, found 1"},
	{`{"income":1,"status":"single"}`, "status: unknown case `single`; did you mean `Single`?"},
	{`{"income":1,"status":"Joint"}`, `status: expected {"Joint": ...}, found "Joint"`},
	{`{"income":1,"status":3}`, `status: expected one of "Single", {"Joint": ...}, found 3`},
	{`{"income":1,"status":{"Joint":true,"x":1}}`, "status.x: unexpected field: the object holds one case alone"},
	{`[]`, "expected an object, found an array"},
	{``, "not valid JSON at line 1, column 1: expected a value, found the end of the input"},
	{"{\"nope\":1,\n \"é\":01}", "not valid JSON at line 2, column 6: expected a value, found '0'"},
	{`{"income":1,}`, "not valid JSON at line 1, column 13: expected a name in double quotes, found '}'"},
	{`{"income":1} 2`, "not valid JSON at line 1, column 14: expected the end of the input, found '2'"},
	{`{"income":` + strings.Repeat("[", 100_000), "the input is nested more than 200 levels deep"},
}

func TestDecode(t *testing.T) {
	for _, c := range familyCases {
		got, err := readFamily([]byte(c.input))
		var failure *Error
		if errors.As(err, &failure) {
			if got = failure.Message; failure.Kind != InvalidInput || !strings.HasPrefix(got, failure.Path) {
				t.Errorf("%.80s: the failure is %#v", c.input, failure)
			}
		}
		if got != c.want {
			t.Errorf("%.80s:\n got %s\nwant %s", c.input, got, c.want)
		}
	}
}

func TestMoreThan64Fields(t *testing.T) {
	var fields []Member
	var members []string
	for i := 0; i < 70; i++ {
		fields, members = append(fields, Member{Name: fmt.Sprint("f", i)}), append(members, fmt.Sprintf(`"f%d":0`, i))
	}
	first67 := strings.Join(members[:67], ",")
	for tail, want := range map[string]string{
		`"f69":0,"f67":0,"f68":0`: "<nil>",
		`"f69":0,"f67":0`:         "InvalidInput: f68: missing field",
		`"f69":0,"f65":0`:         "InvalidInput: f65: repeated field",
		`"f69":0,"f3":0`:          "InvalidInput: f3: repeated field",
	} {
		err := Decode([]byte("{"+first67+","+tail+"}"), func(d *Decoder) {
			for o := d.Object(fields); o.Next(); {
				d.Int()
			}
		})
		if fmt.Sprint(err) != want {
			t.Errorf("%s: got %v, want %s", tail, err, want)
		}
	}
}

// FuzzDecode checks that any input gives a value or an InvalidInput, and that the decoder
// and encoding/json agree on what is JSON.
func FuzzDecode(f *testing.F) {
	for _, c := range familyCases {
		f.Add([]byte(c.input[:min(len(c.input), 1000)]))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		_, err := readFamily(data)
		var failure *Error
		if err != nil && (!errors.As(err, &failure) || failure.Kind != InvalidInput || !json.Valid(failure.AppendJSON(nil))) {
			t.Fatalf("the failure is %#v", err)
		}
		if err != nil && strings.HasPrefix(failure.Message, "the input is nested") {
			return
		}
		malformed := err != nil && failure.Path == "" && strings.HasPrefix(failure.Message, "not valid JSON")
		if malformed == json.Valid(bytes.TrimPrefix(data, []byte("\ufeff"))) {
			t.Fatalf("encoding/json disagrees with %v", err)
		}
	})
}
