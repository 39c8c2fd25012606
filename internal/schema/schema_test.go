package schema

import (
	"bytes"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"catala/internal/testprog"
	"catala/interp"
	"catala/middle"
	"catala/middle/ir"
)

const source = "```catala" + `
declaration enumeration Réponse:
  -- Absent
  -- Oui

declaration enumeration Attendance:
  -- Present content integer
  -- Excused

declaration enumeration Status:
  ## Lives alone.
  -- Single
  -- Joint content money

## Someone under 18.
declaration structure Child:
  ## As the register gives it.
  data born content date
  data name_day content optional of date

## Gives back its input.
declaration scope Echo:
  input output count content optional of integer
  input output ratio content optional of decimal
  input output amount content optional of money
  input output span content optional of duration
  input output pair content optional of (boolean, Status)
  ## In any order.
  input output children content list of Child
  input output answer content optional of Réponse
  input output nested content optional of optional of integer
  input output attendance content optional of Attendance
  context output limit content integer
  context bonus content money depends on base content money

scope Echo:
  definition limit equals 1
  definition bonus of base equals base

declaration scope Opaque:
  input rate content decimal depends on born content date
  output x content decimal

scope Opaque:
  definition x equals rate of |2020-01-01|
` + "```\n"

// fields gives values for each field. The interpreter tells which are right.
var fields = map[string]string{
	"count":      `3 3.0 3e2 "3" "-03.00" "3e2" 9007199254740993 null "Absent" {} {"Present":3} 3.5 "3.5" "x" true [] {"Present":3,"x":1}`,
	"ratio":      `0.1 "0.1" "1/3" "-2/06" "1e-3" 2 "1/0" "1/-3" "1." {"Present":"a"}`,
	"amount":     `19.99 "19.990" "1e2" -1 "1.005" "1,5" "$1"`,
	"span":       `{"days":1} {"years":"2","months":-3} {"Present":{}} {} {"weeks":1} {"days":1e15} {"days":0.5}`,
	"pair":       `[true,"Single"] [false,{"Joint":"1.50"}] [true] [true,"Single",1] [true,"Joint"] [true,{"Single":{}}] [1,"Single"]`,
	"answer":     `"Oui" null {"Present":"Absent"} "Absent" "Non"`,
	"nested":     `null {"Present":null} {"Present":{"Present":1}} {"Present":1} 1`,
	"attendance": `"Excused" {"Present":3} {"Present":{"Present":3}} {"Present":"Excused"}`,
	"limit":      `null 5 "Absent" {} {"Present":5}`,
	"bonus":      `null 5`,
	"unknown":    `1`,
	"children":   `[{"born":"2020-02-29"}] [{"born":{"year":-4,"month":2,"day":29},"name_day":"12026-12-31"}] [{}] [{"born":"2020-04-31"}] [{"born":"2020-02-30"}] [{"born":"20-01-01"}] [{"born":{"year":1,"month":13,"day":1}}] null`,
}

func validators(t *testing.T, entry *ir.Entry) (input, output *jsonschema.Schema) {
	t.Helper()
	text, err := Of(entry)
	if err != nil {
		t.Fatal(err)
	}
	compiler := jsonschema.NewCompiler()
	var schemas []*jsonschema.Schema
	for i, document := range decode(t, string(text)).([]any) {
		name := []string{"input.json", "output.json"}[i]
		if err := compiler.AddResource(name, document); err != nil {
			t.Fatal(err)
		}
		schemas = append(schemas, compiler.MustCompile(name)) // which checks it against its draft
	}
	return schemas[0], schemas[1]
}

func decode(t *testing.T, text string) any {
	t.Helper()
	value, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return value
}

func TestSchemasAgreeWithTheInterpreter(t *testing.T) {
	program := testprog.Compile(t, source, middle.Options{Interpreter: true})
	input, output := validators(t, program.Entries[0])
	machine := interp.New(program)
	accepted := 0
	for field, values := range fields {
		for value := range strings.FieldsSeq(values) {
			text := `{"children":[],"` + field + `":` + value + "}"
			if field == "children" {
				text = `{"children":` + value + "}"
			}
			answer := machine.Call(program.Entries[0], []byte(text))
			result, failure := string(answer.Output), answer.Failure
			if err := input.Validate(decode(t, text)); (err == nil) != (failure == nil) {
				t.Errorf("%s: the schema says %v, and the interpreter %s", text, err, failure)
			}
			if failure == nil {
				accepted++
				if err := output.Validate(decode(t, result)); err != nil {
					t.Errorf("%s: %v", result, err)
				}
			}
		}
	}
	if accepted < 30 {
		t.Errorf("only %d inputs were accepted", accepted)
	}
	if input.Validate(decode(t, "{}")) == nil || output.Validate(decode(t, `{"children":[]}`)) == nil {
		t.Error("a missing field was accepted")
	}
}

func TestDocCommentsAndOrder(t *testing.T) {
	text, err := Of(testprog.Compile(t, source, middle.Options{}).Entries[0])
	if err != nil {
		t.Fatal(err)
	}
	for _, doc := range []string{"Gives back its input.", "In any order.", "Someone under 18.", "As the register gives it.", "Lives alone."} {
		if n := bytes.Count(text, []byte(`"description": "`+doc+`"`)); n != 2 {
			t.Errorf("%q is in %d schemas", doc, n)
		}
	}
	if bytes.Index(text, []byte(`"ratio"`)) > bytes.Index(text, []byte(`"amount"`)) {
		t.Error("fields are not in the order of their declarations")
	}
}

func TestFunctionsHaveNoSchema(t *testing.T) {
	_, err := Of(testprog.Compile(t, source, middle.Options{}).Entries[1])
	if err == nil || !strings.Contains(err.Error(), "`rate`") {
		t.Errorf("got %v", err)
	}
}

func TestTypesOfTwoModulesMayShareAName(t *testing.T) {
	kind := func(module, only string) ir.Member {
		cases := []ir.Member{{Name: only, Type: ir.UnitType}}
		return ir.Member{Name: module, Type: &ir.Type{Kind: ir.Enum, Module: module, Name: "Kind'", Members: cases}}
	}
	both := &ir.Type{Kind: ir.Struct, Members: []ir.Member{kind("a", "A"), kind("b", "B")}}
	input, _ := validators(t, &ir.Entry{Name: "S", Input: both, Output: both})
	for text, valid := range map[string]bool{`{"a":"A","b":"B"}`: true, `{"a":"A","b":"A"}`: false} {
		if err := input.Validate(decode(t, text)); (err == nil) != valid {
			t.Errorf("%s: %v", text, err)
		}
	}
}
