package rt

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestSortIsStableAndLeavesItsArgument(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		list := rapid.SliceOf(rapid.IntRange(0, 99)).Draw(t, "list")
		before, want := slices.Clone(list), slices.Clone(list)
		slices.SortStableFunc(want, func(a, b int) int { return a/10 - b/10 })
		got := Sort(list, func(a, b int) Int { return NewInt(int64(a/10 - b/10)) })
		if !slices.Equal(got, want) || !slices.Equal(list, before) {
			t.Fatalf("sorting %v gives %v and leaves %v", before, got, list)
		}
	})
}

func TestSortComparesTheAgreedPairs(t *testing.T) {
	var pairs [][2]int
	Sort([]int{5, 4, 3, 2, 1}, func(a, b int) Int {
		pairs = append(pairs, [2]int{a, b})
		return NewInt(int64(a - b))
	})
	if got, want := fmt.Sprint(pairs), "[[5 4] [2 1] [3 1] [3 2] [4 1] [4 2] [4 3]]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestRangeIsBounded(t *testing.T) {
	huge := BigInt("9223372036854775806")
	if got := fmt.Sprint(Range(huge, huge.Add(NewInt(3)), nil), Range(huge, Int{}, nil)); got != "[9223372036854775806 9223372036854775807 9223372036854775808] []" {
		t.Errorf("got %s", got)
	}
	if err := Try(func() { Range(Int{}, NewInt(maxRange+1), nil) }); fmt.Sprint(err) != "LimitExceeded: the list would be too long" {
		t.Errorf("got %v", err)
	}
}

func TestConflictListsEachDefinitionInOrder(t *testing.T) {
	at := func(line int) Applied { return Applies(&Site{Position: Position{File: "f", Line: line, Column: 1}}) }
	site := &Site{Message: "several apply"}
	if err := Try(func() { Applied{}.Join(at(1)).CheckConflict(site) }); err != nil {
		t.Errorf("one definition gives %v", err)
	}
	var failure *Error
	err := Try(func() { at(1).Join(at(2).Join(at(3))).Join(at(4)).CheckConflict(site) })
	if !errors.As(err, &failure) || fmt.Sprint(failure.Kind, failure.Positions) != "Conflict[f:1:1 f:2:1 f:3:1 f:4:1]" {
		t.Errorf("got %#v", err)
	}
}

func TestExternalFailuresKeepTheirCause(t *testing.T) {
	for _, implementation := range []func() (int, error){
		func() (int, error) { return 0, io.EOF },
		func() (int, error) { panic(io.EOF) },
	} {
		err := Try(func() { External("Text.size", implementation) })
		if !errors.Is(err, io.EOF) || err.Error() != "ExternalFailure: `Text.size` failed: EOF" {
			t.Errorf("got %v", err)
		}
	}
}

func TestCatchLetsOtherPanicsThrough(t *testing.T) {
	defer func() {
		if r := recover(); r != "a bug" {
			t.Errorf("recovered %v", r)
		}
	}()
	t.Errorf("Try gave %v", Try(func() { panic("a bug") }))
}

func TestTraceOfARunThatFails(t *testing.T) {
	var tracer Tracer
	tracer.Open(&Site{Kind: "scope", Message: `"S"`})
	Note(&tracer, &Site{Kind: "input", Message: "d"}, Duration{Days: 1}, WriteDuration)
	var trace Trace
	tracer.Stop(&trace)
	Note(&tracer, &Site{Kind: "call"}, Duration{}, WriteDuration)
	const position = `"position":{"file":"","line":0,"column":0,"end_line":0,"end_column":0,"headings":[]}`
	want := `[{"kind":"scope","name":"\"S\"",` + position + `,"children":[{"kind":"input","name":"d",` + position + `,"value":{"days":1}}]}]`
	if got := string(trace.AppendJSON(nil)); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
