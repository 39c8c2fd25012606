package show_test

import (
	"strings"
	"testing"

	"catala/internal/show"
	"catala/middle/ir"
)

var (
	types   ir.Interner
	filing  = &ir.Type{Kind: ir.Enum, Name: "Filing", Members: []ir.Member{{Name: "Single", Type: ir.UnitType}, {Name: "Joint", Type: ir.MoneyType}}}
	person  = &ir.Type{Kind: ir.Struct, Name: "Person", Members: []ir.Member{{Name: "born", Type: ir.DateType}, {Name: "filing", Type: filing}}}
	article = `{"file":"a.catala_en","line":3,"column":5,"end_line":3,"end_column":9,"headings":[]}`
)

func TestInline(t *testing.T) {
	for _, c := range []struct {
		json, language string
		t              *ir.Type
		want           string
	}{
		{`-1234567`, "en", ir.IntegerType, "-1,234,567"},
		{`"9007199254740992"`, "fr", ir.IntegerType, "9 007 199 254 740 992"},
		{`100`, "en", ir.IntegerType, "100"},
		{`2.0`, "en", ir.DecimalType, "2.0"},
		{`1234.56789`, "fr", ir.DecimalType, "1 234,567 89"},
		{`0.123456`, "en", ir.DecimalType, "0.123,456"},
		{`"-2/3"`, "pl", ir.DecimalType, "-0.666,666…"},
		{`-0.0000001`, "en", ir.DecimalType, "-0.000,000…"},
		{`-0.05`, "en", ir.MoneyType, "-$0.05"},
		{`-1234.50`, "fr", ir.MoneyType, "-1 234,50 €"},
		{`1234.50`, "pl", ir.MoneyType, "1,234.50 PLN"},
		{`false`, "pl", ir.BoolType, "falsz"},
		{`true`, "fr", ir.BoolType, "vrai"},
		{`{}`, "en", ir.DurationType, "[0 day]"},
		{`{"years":-1,"days":1500}`, "en", ir.DurationType, "[-1 year, 1500 days]"},
		{`{"years":2,"months":2,"days":1}`, "fr", ir.DurationType, "[2 ans, 2 mois, 1 jour]"},
		{`[{},{"Present":1}]`, "pl", types.List(types.Option(ir.IntegerType)), "[Nieobecny; Obecny typu 1]"},
		{`{"born":"0099-02-14","filing":{"Joint":1.00}}`, "en", person, "Person { -- born: |0099-02-14| -- filing: Joint content $1.00 }"},
		{`"<function>"`, "en", types.Function(nil, ir.BoolType), "<function>"},
		{`{"a":"<b>"}`, "en", &ir.Type{Kind: ir.External}, `{"a":"<b>"}`},
		{article, "en", ir.LocationType, "a.catala_en:3.5-9"},
		{"[" + article + ",1]", "en", types.Tuple(ir.LocationType, ir.IntegerType), "(a.catala_en:3.5-3-9, 1)"},
	} {
		if got, err := show.Inline([]byte(c.json), c.t, c.language); got != c.want || err != nil {
			t.Errorf("%s in %s: got %q, %v; want %q", c.json, c.language, got, err, c.want)
		}
	}
}

func TestValueOfAnotherTypeIsAnError(t *testing.T) {
	for json, typ := range map[string]*ir.Type{
		`{`: person, `[]`: person, `{"born":"2000-01-01"}`: person, `"Joint"`: filing, `["Single"]`: filing,
		`1.5`: ir.IntegerType, `1.005`: ir.MoneyType, `"x"`: ir.DecimalType, `0`: ir.BoolType, `{}`: ir.BoolType,
		`3`: ir.DurationType, `[1]`: types.Tuple(ir.IntegerType, ir.IntegerType),
	} {
		if got, err := show.Value([]byte(json), typ, "en"); err == nil {
			t.Errorf("%s as %s printed %q", json, typ, got)
		}
	}
}

func TestResult(t *testing.T) {
	entry := &ir.Entry{Name: "Tax", Output: &ir.Type{Kind: ir.Struct, Members: []ir.Member{
		{Name: "rates", Type: types.List(ir.DecimalType)}, {Name: "people", Type: types.List(person)},
	}}}
	output := `{"rates":[0.1,0.25],"people":[{"born":"2000-01-01","filing":"Single"},
		{"born":"2001-01-01","filing":{"Joint":123456789012345.00}}]}`
	want := `┌─[RESULT]─ Tax ─
│ rates = [0.1; 0.25]
│ people = [
│   Person { -- born: |2000-01-01| -- filing: Single };
│   Person {
│     -- born: |2001-01-01|
│     -- filing: Joint content $123,456,789,012,345.00
│   }
│ ]
└─
`
	if got, err := show.Result(entry, []byte(output), "en"); got != want || err != nil {
		t.Errorf("got %v\n%s", err, got)
	}
	if got, _ := show.Inline([]byte(output), entry.Output, "en"); strings.Contains(got, "\n") {
		t.Errorf("Inline broke the line:\n%s", got)
	}

	entry.Output.Members = nil
	if got, err := show.Result(entry, []byte("{}"), "en"); got != "┌─[RESULT]─ Tax ─\n│ Computation successful!\n└─\n" {
		t.Errorf("with no output, got %v\n%s", err, got)
	}
}
