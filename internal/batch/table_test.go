package batch

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const echo = "```catala" + `
declaration enumeration Housing:
  -- Owner
  -- Tenant content money

declaration structure Child:
  data age content integer
  data grant content optional of money

declaration structure Home:
  data housing content Housing
  data rooms content integer

declaration scope Echo:
  input output children content list of Child
  input output home content Home
  input output wait content optional of duration
  context output rate content decimal

scope Echo:
  definition rate equals 10%
` + "```\n"

const claim = "```catala" + `
declaration scope Claim:
  input output revenu_déclaré content money
  input output birth_date content date
  input output is_single content boolean
` + "```\n"

const claims = "id,revenu_déclaré,birth_date,is_single,error\n" +
	"Zoé,1234.50,1980-01-31,true,\n" +
	"007,-20.00,2001-12-25,false,\n"

func encode(t *testing.T, e encoding.Encoding, text string) string {
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestCSVAsSpreadsheetsSaveIt(t *testing.T) {
	const clean = "id,revenu_déclaré,birth_date,is_single\nZoé,1234.5,1980-01-31,true\n007,-20,2001-12-25,false\n"
	const french = "id;Revenu déclaré (€);Birth Date;IS_SINGLE\r\nZoé;1\u00A0234,50 €;31/01/1980;Oui\r\n007;-20,00 €;25/12/2001;NON\r\n"
	l := compile(t, claim)
	for name, input := range map[string]string{
		"clean":             clean,
		"no last line end":  strings.TrimSpace(clean),
		"byte-order mark":   "\uFEFF" + clean,
		"carriage returns":  strings.ReplaceAll(clean, "\n", "\r"),
		"decomposed":        strings.ReplaceAll(clean, "é", "e\u0301"),
		"spaces":            strings.ReplaceAll(clean, ",", " , "),
		"empty columns":     strings.ReplaceAll(clean, "\n", ",,\n"),
		"title":             "Claims, \"2026\",,,\n,,,\n\n" + clean,
		"empty rows":        strings.ReplaceAll(clean, "\n", "\n,,,\n\n"),
		"two files joined":  strings.Replace(clean, "007", "id,revenu_déclaré,birth_date,is_single\n007", 1),
		"declared":          "sep=|\n" + strings.ReplaceAll(clean, ",", "|"),
		"French":            french,
		"Windows-1252":      encode(t, charmap.Windows1252, french),
		"UTF-16, with tabs": encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(french, ";", "\t")),
		"American": "is single,id,birthDate,REVENU DECLARE\nyes,\"Zoé\",1/31/1980 0:00,\"$1,234.50\"\n" +
			"No,=\"007\",\"Dec 25, 2001\",($20.00)\n",
	} {
		for _, r := range []io.Reader{strings.NewReader(input), iotest.OneByteReader(strings.NewReader(input))} {
			var output strings.Builder
			if _, err := l.stream(r, &output, Options{}, CSV); err != nil || output.String() != claims {
				t.Errorf("%s gives %v and\n%s", name, err, &output)
			}
		}
	}
	for name, page := range map[string]*charmap.Charmap{
		"MacRoman": charmap.Macintosh, "cp850": charmap.CodePage850, "Windows-1250": charmap.Windows1250, "latin9": charmap.ISO8859_15,
	} {
		if got := l.results(encode(t, page, clean), Options{CodePage: CodePage(name)}, CSV); got != claims {
			t.Errorf("%s gives\n%s", name, got)
		}
	}
	if got := l.results(encode(t, charmap.CodePage850, clean), Options{}, CSV); !strings.Contains(got, "`--encoding`") {
		t.Errorf("a header in another code page gives\n%s", got)
	}
}

func TestWhatReadsTwoWaysNamesItsFlag(t *testing.T) {
	l := compile(t, claim)
	for _, c := range []struct {
		row, flag string
		options   Options
		want      string
	}{
		{"1,200;1980-01-31", "--decimal-mark", Options{DecimalMark: '.'}, "1200.00,1980-01-31"},
		{"1,200;1980-01-31", "--decimal-mark", Options{DecimalMark: ','}, "1.20,1980-01-31"},
		{"1.200;1980-01-31", "--decimal-mark", Options{DecimalMark: ','}, "1200.00,1980-01-31"},
		{"1;01/02/1980", "--date-order", Options{DateOrder: "dmy"}, "1.00,1980-02-01"},
		{"1;01/02/1980", "--date-order", Options{DateOrder: "mdy"}, "1.00,1980-01-02"},
		{"1;3 Feb 49", "--first-year", Options{FirstYear: 1950}, "1.00,2049-02-03"},
	} {
		input := "revenu_déclaré;birth_date;is_single\n" + c.row + ";1\n"
		if got := l.results(input, Options{}, CSV); !strings.Contains(got, "\n,,,") || !strings.Contains(got, c.flag) {
			t.Errorf("%s gives\n%s", c.row, got)
		}
		if got := l.results(input, c.options, CSV); !strings.HasSuffix(got, "\n"+c.want+",true,\n") {
			t.Errorf("%s with %+v gives\n%s", c.row, c.options, got)
		}
	}
}

func TestABadRowCostsNoOther(t *testing.T) {
	const input = "id,n\n\"a\nb\",1\nc,one\n\n\"d,2\ne,3,4\nf\ng,-1\n\"h\",5\n"
	var output bytes.Buffer
	var places []string
	l := compile(t, double)
	l.Written = func(rows []Row, _ Totals) {
		for _, row := range rows {
			if row.Failure != nil {
				places = append(places, row.Place())
			}
		}
	}
	totals, err := l.stream(strings.NewReader(input), &output, Options{}, CSV)
	const want = "[row 2 (line 4) row 3 (line 6) row 4 (line 7) row 5 (line 8) row 6 (line 9)]"
	if err != nil || totals.Rows != 7 || fmt.Sprint(places) != want {
		t.Fatalf("%d rows, %v fail, %v", totals.Rows, places, err)
	}
	records, err := csv.NewReader(&output).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []string{
		"id|twice|error", "a\nb|2|", "c||InvalidInput: n: expected an integer, found `one`", "||InvalidInput: the quote that opens cell 1",
		"e||InvalidInput: the row has 3 cells and the header 2", "f||InvalidInput: n: expected an integer", "g||AssertionFailed", "h|10|",
	} {
		if got := strings.Join(records[i], "|"); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestFaultsOfAWholeTable(t *testing.T) {
	l := compile(t, echo)
	for header, want := range map[string]string{
		"childrn,home":                  "no column for `children`; is `childrn` meant to be `children`?",
		"children,home.rooms":           "no column for `home.housing`",
		"children,home,rates":           "column `rates` is not an input; did you mean `rate`?",
		"children,home,Home":            "another column gives `home` too",
		"children,home,home.rooms":      "another column gives `home` too",
		"children,home.room":            "`home` has no part `room`; did you mean `rooms`?",
		"children.age,home":             "`children` is a list, so a number must follow it",
		"PK\x03\x04":                    "save the sheet as CSV",
		"PAR1 and then nothing of note": "not a whole Parquet file",
	} {
		if got := l.results(header+"\n", Options{}, CSV); !strings.HasPrefix(got, "rows: ") || !strings.Contains(got, want) {
			t.Errorf("%q gives %s", header, got)
		}
	}
}

func TestEachWayToWriteNestedValues(t *testing.T) {
	const want = `{"children":[{"age":3,"grant":{}},{"age":9,"grant":{"Present":5.00}}],"home":{"housing":{"Tenant":800.00},"rooms":2},` +
		`"wait":{"Present":{"months":6}},"rate":0.25}` + "\n" +
		`{"children":[],"home":{"housing":"Owner","rooms":4},"wait":{},"rate":0.1}` + "\n"
	const children, second = `[{"age":3},{"age":9,"grant":5}]`, `{"children":[],"home.housing":"Owner","home.rooms":4}`
	l := compile(t, echo)
	for name, input := range map[string]string{
		"numbered": "children.1.age,children.2.age,children[2].grant,home.housing.Owner,home.housing.Tenant,home.rooms,wait.months,rate\n" +
			"3,9,5,no,800,2,6,25%\n,,,yes,,4,,\n",
		"JSON in cells": "children\thome.housing\thome.rooms\twait\trate\n" + children + "\t{\"Tenant\":800}\t2\t6 mois\t1/4\n\towner\t4\tNA\n",
		"dotted JSON":   `{"children":` + children + `,"home.housing.Tenant":800,"home.rooms":2,"wait.months":6,"rate":0.25}` + "\n" + second,
		"dotted later":  strings.SplitAfter(want, "\n")[0] + second,
	} {
		if got := l.results(input, Options{}, JSONLines); got != want {
			t.Errorf("%s gives\n%s", name, got)
		}
	}
	input := strings.Replace(want, `"wait":{},`, "", 1)
	for _, format := range []string{CSV, TSV, Parquet} {
		if got := l.results(l.results(input, Options{}, format), Options{Keep: []string{}}, JSONLines); got != want {
			t.Errorf("results in %s read back as\n%s", format, got)
		}
	}
	const header = "children,home.housing,home.housing.Tenant,home.rooms,wait,rate,error\n"
	if got := l.results(input, Options{}, CSV); !strings.HasPrefix(got, header) || !strings.HasSuffix(got, ",Tenant,800.00,2,P6M,0.25,\n[],Owner,,4,,0.1,\n") {
		t.Errorf("as CSV:\n%s", got)
	}
}

func TestColumnsAreCarriedOver(t *testing.T) {
	l := compile(t, double)
	for _, c := range []struct {
		input string
		keep  []string
		want  string
	}{
		{"Name,n,twice,error\nA,1,2,x\n", nil, `{"Name":"A","twice_":"2","error_":"x","twice":2}`},
		{"Name,n,note\nA,1,x\n", []string{"n", "name"}, `{"n":"1","Name":"A","twice":2}`},
		{`{"id": "a,\"", "n": 1}` + "\n" + `{"n": 2, "id": [12345678901234567890]}` + "\n" + `{"n": 3}`, nil,
			`{"id":"a,\"","twice":2} {"id":[12345678901234567890],"twice":4} {"id":null,"twice":6}`},
		{`{"weight": 0.50, "n": 1}`, []string{"weight", "n"}, `{"weight":0.50,"n":1,"twice":2}`},
		{`{"family_id": 7, "m": 1}`, nil, `{"family_id":7,"error":{"kind":"InvalidInput","message":"m: unknown field`},
		{`{"id": 7, "n": 1}` + "\n" + `{"id": 8,}`, nil, `{"id":7,"twice":2} {"id":8,"error":{"kind":"InvalidInput","message":"not valid JSON`},
	} {
		if got := strings.ReplaceAll(l.results(c.input, Options{Keep: c.keep}, JSONLines), "\n", " "); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s gives\n%s", c.input, got)
		}
	}
}

func TestNoCellStartsAFormula(t *testing.T) {
	l := compile(t, double)
	for id, want := range map[string]string{
		"=1+1": "'=1+1", "+1": "'+1", "-1+A1": "'-1+A1", "@SUM(A1)": "'@SUM(A1)", "\t=1": "\"'\t=1\"", " =1": "' =1", "＝1": "'＝1",
		"a;=1": `"a;=1"`, "-12.5": "-12.5",
	} {
		got := l.results(fmt.Sprintf(`{"=id": %q, "n": 1}`, id), Options{Keep: []string{"=id"}}, CSV)
		if want := "'=id,twice,error\n" + want + ",2,\n"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestDamagedParquetIsAnErrorOrTheSameRows(t *testing.T) {
	l := compile(t, claim)
	file := l.results(claims, Options{Keep: []string{}}, Parquet)
	want := l.results(file, Options{Keep: []string{}}, CSV)
	if !strings.HasSuffix(want, "\n-20.00,2001-12-25,false,\n") {
		t.Fatal(want)
	}
	footer := strings.Index(file, "results")
	for at := range len(file) {
		damaged := []byte(file)
		damaged[at] ^= 0xFF
		// Only pages have a checksum. In the footer, a type may turn into another.
		got := l.results(string(damaged), Options{Format: Parquet, Keep: []string{}}, CSV)
		if at < footer && got != want && !strings.HasPrefix(got, "rows: ") {
			t.Errorf("with byte %d changed:\n%s", at, got)
		}
		if got := l.results(file[:at], Options{Format: Parquet}, CSV); !strings.Contains(got, "not a whole Parquet file") {
			t.Errorf("cut at byte %d: %s", at, got)
		}
	}
}

func FuzzAnyTableGivesJSONOrAnError(f *testing.F) {
	laws := []law{compile(f, echo), compile(f, claim)}
	f.Add(claims + "a,\"($1,234.50)\",\"Jan 3, 2020 0:00\",oui\n")
	f.Add("id;children.1.age;home.housing;home.housing.Tenant;home.rooms;wait;rate\nx;1 000;Tenant;1.234,5 €;2;3 ans;5%\n")
	f.Add(`{"id": "a", "children": [], "home.housing": {"Tenant": 1}, "home.rooms": 1, "wait.days": 2}`)
	f.Add(laws[1].results(claims, Options{}, Parquet))
	f.Fuzz(func(t *testing.T, input string) {
		for _, l := range laws {
			var output bytes.Buffer
			_, _ = l.stream(strings.NewReader(input), &output, Options{}, JSONLines)
			for line := range bytes.Lines(output.Bytes()) {
				if !json.Valid(line) {
					t.Fatalf("wrote %q", line)
				}
			}
			l.results(input, Options{DecimalMark: ',', DateOrder: "dmy", FirstYear: 1950}, CSV)
			l.results(input, Options{}, Parquet)
		}
	})
}
