// Package app stands for a user's application, which installs two generated modules.
package app

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"testing"

	allowance "example.org/allowance/v2"
	"example.org/allowance/v2/rt"

	labels "catala.local/etiquettes"
	labelsrt "catala.local/etiquettes/rt"
)

func household() allowance.AllowanceInput {
	return allowance.AllowanceInput{
		Today: rt.MustDate(2023, 5, 1),
		Children: []allowance.Child{
			{BirthDate: rt.MustDate(2010, 1, 1), Custody: allowance.Custody{Case: allowance.CustodySole}},
			{BirthDate: rt.MustDate(2012, 2, 29), Custody: allowance.Custody{Case: allowance.CustodyShared, Shared: rt.Ratio(1, 4)}},
			{BirthDate: rt.MustDate(2001, 1, 1), Custody: allowance.Custody{Case: allowance.CustodySole}},
		},
	}
}

func expect(t *testing.T, want string, got ...any) {
	t.Helper()
	if text := strings.TrimSpace(fmt.Sprintln(got...)); text != want {
		t.Errorf("got  %s\nwant %s", text, want)
	}
}

func TestCallsFromManyGoroutinesShareNothing(t *testing.T) {
	var calls sync.WaitGroup
	for i := 0; i < 8; i++ {
		calls.Add(1)
		go func() {
			defer calls.Done()
			out, err := allowance.Allowance(household())
			expect(t, "{150.63 [1 7]} <nil>", out, err)
			out.ReviewMonths[0] = rt.NewInt(99)
		}()
	}
	calls.Wait()
	out, _ := allowance.Allowance(household())
	expect(t, "[1 7]", out.ReviewMonths)
}

func TestContextVariable(t *testing.T) {
	in := household()
	in.Rate = rt.Present(rt.Cents(100_00))
	out, err := allowance.Allowance(in)
	expect(t, "125.00 <nil>", out.Amount, err)
}

func TestFailure(t *testing.T) {
	in := household()
	in.Today = rt.MustDate(2019, 1, 1)
	_, err := allowance.Allowance(in)
	var failure *rt.Error
	if !errors.As(fmt.Errorf("wrapped: %w", err), &failure) {
		t.Fatal(err)
	}
	last := failure.Positions[len(failure.Positions)-1]
	expect(t, "NoValue 3 allowance.catala_en [Child allowance act Article 2]", failure.Kind, len(failure.Positions), last.File, last.Headings)
}

func TestInvalidValues(t *testing.T) {
	for want, spoil := range map[string]func(*allowance.AllowanceInput){
		"today: expected a date, found the zero Date":                           func(in *allowance.AllowanceInput) { in.Today = rt.Date{} },
		"children[2].custody: expected a case of Custody, found 3":              func(in *allowance.AllowanceInput) { in.Children[2].Custody.Case = 3 },
		"children[0].custody: expected a case of Custody, found the zero value": func(in *allowance.AllowanceInput) { in.Children[0].Custody.Case = 0 },
	} {
		in := household()
		spoil(&in)
		_, err := allowance.Allowance(in)
		expect(t, "InvalidInput: "+want, err)
	}
}

func TestEncodingJSONAgreesWithTheJSONEntry(t *testing.T) {
	input, err := json.Marshal(household())
	if err != nil {
		t.Fatal(err)
	}
	output, err := allowance.AllowanceJSON(input)
	expect(t, `{"amount":150.63,"review_months":[1,7]} <nil>`, string(output), err)
	var out allowance.AllowanceOutput
	expect(t, "<nil>", json.Unmarshal(output, &out))
	expect(t, "150.63 Shared", out.Amount, allowance.CustodyShared)
	_, err = allowance.AllowanceJSON([]byte(`{"today": "2023-05-01", "children": [{"birthdate": 1}]}`))
	expect(t, "InvalidInput: children[0].birthdate: unknown field; did you mean `birth_date`?", err)
}

func TestOrdinaryCallAllocatesOnlyItsResult(t *testing.T) {
	in := household()
	expect(t, "1", testing.AllocsPerRun(10, func() { _, _ = allowance.Allowance(in) }))
}

func TestExternalModule(t *testing.T) {
	for input, want := range map[string]string{
		`{"word": "hello", "style": "Loud"}`:   `{"shown":"HELLO","fits":true,"is_hello":true,"before_m":true,"swapped":[true,5]} <nil>`,
		`{"word": "thanks", "style": "Quiet"}`: `{"shown":"thanks","fits":false,"is_hello":false,"before_m":false,"swapped":[true,6]} <nil>`,
		`{"word": "", "style": "Quiet"}`:       "ExternalFailure: `Text.size` failed: no text",
		`{"word": "boom", "style": "Quiet"}`:   "ExternalFailure: `Text.size` failed: boom",
		`{"word": 3, "style": "Quiet"}`:        "InvalidInput: word: json: cannot unmarshal number into Go value of type string",
	} {
		output, err := labels.LabelsJSON([]byte(input))
		expect(t, want, string(output), err)
	}
	_, err := labels.Broken(labels.BrokenInput{})
	expect(t, "ExternalFailure: `Text.broken_date` gave an invalid value: expected a date, found the zero Date", err)
}

func TestFunctionValues(t *testing.T) {
	in := labels.SplitInput{Total: labelsrt.Cents(100_00)}
	_, err := labels.Split(in)
	expect(t, "InvalidInput: due: expected a function, found nil", err)

	in.Due = func(labelsrt.Int) (labelsrt.Date, error) { return labelsrt.Date{}, io.EOF }
	_, err = labels.Split(in)
	expect(t, "true", errors.Is(err, io.EOF))

	in.Due = func(labelsrt.Int) (labelsrt.Date, error) { return labelsrt.NewDate(2026, 1, 31) }
	out, trace, err := labels.SplitTraced(in)
	expect(t, "2026-01-31 <nil>", out.FirstDue, err)
	share, err := out.Share(labelsrt.NewInt(3))
	expect(t, "33.33 <nil>", share, err)
	_, err = out.Share(labelsrt.Int{})
	expect(t, "DivisionByZero", err.(*labelsrt.Error).Kind)
	expect(t, "Split", trace[0].Name)
}

func TestTraceOfAFailure(t *testing.T) {
	_, trace, err := labels.BrokenTraced(labels.BrokenInput{})
	if err == nil || len(trace) != 1 {
		t.Fatal(trace, err)
	}
	expect(t, "scope Broken when true", trace[0].Kind, trace[0].Name, trace[0].Children[0].Name, trace[0].Value == nil)
}
