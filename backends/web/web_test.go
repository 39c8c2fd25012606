package web

import (
	"reflect"
	"strings"
	"testing"

	"catala/backends"
	"catala/internal/testprog"
	"catala/middle"
)

const law = `
# Preamble

Words that no rule restates.

~~~catala
declaration scope Part:
  input income content money
  output half content money

declaration scope Whole:
  input income content money
  part scope Part
  output tax content money

declaration scope Higher:
  input f content money depends on x content money
  output y content money
~~~

# Article 1

The tax is half of the income.

~~~catala
scope Part:
  definition half equals income / 2.0

scope Whole:
  definition part.income equals income
  definition tax equals part.half
~~~

# Article 2

A rule of a scope that is not offered.

~~~catala
scope Higher:
  definition y equals f of $1
~~~
`

func requestFor(t *testing.T, source string, options backends.Options) *backends.Request {
	t.Helper()
	program := testprog.Compile(t, strings.ReplaceAll(source, "~~~", "```"), middle.Options{Trace: true, Law: true})
	return &backends.Request{Target: "tax", Program: program, Options: options}
}

func TestOffersWhatAFormCanFill(t *testing.T) {
	m, err := newModel(requestFor(t, law, nil))
	if err != nil {
		t.Fatal(err)
	}
	if len(m.Entries) != 2 || m.Entries[0].Name != "Whole" || m.Entries[1].Name != "Part" {
		t.Errorf("want Whole and then Part, got %+v", m.Entries)
	}
	const want = `[{"headings":["Article 1"],"language":"en","parts":[[["p","","The tax is half of the income."]]]}]`
	if got := string(jsonText(m.Articles)); got != want {
		t.Errorf("only the article that is cited should be there, got %s", got)
	}
}

func TestTerms(t *testing.T) {
	m, err := newModel(requestFor(t, `
# Article 1
~~~catala
declaration unused content money equals $1
declaration floor content money equals $10 # a comment
declaration raised content money depends on amount content money, times content decimal
  equals (amount + floor) * times
declaration scope S:
  output x content money
scope S:
  definition x equals raised of $1, 2.0
~~~
`, nil))
	if err != nil {
		t.Fatal(err)
	}
	for _, term := range m.Terms {
		term.File = ""
	}
	const want = `[{"name":"raised","file":"","line":6,"parameters":["amount","times"],"code":"(amount + floor) * times","terms":[1]},` +
		`{"name":"floor","file":"","line":5,"code":"$10"}]`
	if got := string(jsonText(m.Terms)); got != want {
		t.Errorf("got %s", got)
	}
}

func TestSameBytesEachTime(t *testing.T) {
	first, err := New().Generate(requestFor(t, law, nil))
	if err != nil {
		t.Fatal(err)
	}
	if second, _ := New().Generate(requestFor(t, law, nil)); !reflect.DeepEqual(first, second) {
		t.Error("two builds differ")
	}
}

func TestRefusals(t *testing.T) {
	withDefault := func(value, typ string) string {
		return "~~~catala\ndeclaration enumeration E:\n -- A\n -- B content money\ndeclaration scope S:\n #[form.default = \"" +
			value + "\"]\n input output x content " + typ + "\n~~~\n"
	}
	for _, c := range []struct {
		source  string
		options backends.Options
		want    string
	}{
		{law, backends.Options{"locale": "en_GB"}, `[locale]: "en_GB" is not a locale`},
		{law, backends.Options{"currency": "€"}, `[currency]: "€" is not a currency`},
		{law, backends.Options{"scopes": []any{"Whole", "Higher"}}, "[scopes 1]: a form cannot ask for the input `f` of `Higher`"},
		{"# No scope\n", nil, "no public scope"},
		{withDefault("1.005", "money"), nil, ":6: the form.default of `x` is \"1.005\", but it must be an amount"},
		{strings.Replace(withDefault("1", "money"), "form.default", "form.lable", 1), nil, ":6: there is no attribute `form.lable`; did you mean `form.label`?"},
		{withDefault("2021-02-30", "date"), nil, "must be a date"},
		{withDefault("yes", "boolean"), nil, `must be "true" or "false"`},
		{withDefault("B", "E"), nil, "must be a case of `E` that has no content"},
		{withDefault("1", "list of integer"), nil, "must be on a boolean"},
	} {
		if _, err := New().Generate(requestFor(t, c.source, c.options)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("want %s, got %v", c.want, err)
		}
	}
}

func TestProse(t *testing.T) {
	for markdown, want := range map[string]string{
		"a *b*":                    `[["p","","a ",["em","","b"]]]`,
		"3. a":                     `[["ol","",["li","3",["p","","a"]]]]`,
		"[a](https://example.org)": `[["p","",["a","https://example.org","a"]]]`,
		"a[^n]\n\n[^n]: b":         `[["p","","a",["sup","","n"]],["blockquote","",["sup","","n"],["p","","b"]]]`,
	} {
		if got := string(jsonText(proseOf(markdown))); got != want {
			t.Errorf("%q:\n got %s\nwant %s", markdown, got, want)
		}
	}
}
