package parse

import (
	"strings"
	"testing"
)

func TestPrecedence(t *testing.T) {
	for written, meant := range map[string]string{
		"a - b - c":                               "(a - b) - c",
		"a + b * c / d":                           "a + ((b * c) / d)",
		"a ++ b + c":                              "(a ++ b) + c",
		"a + 1 < b and c":                         "((a + 1) < b) and c",
		"not a and b":                             "(not a) and b",
		"not f of x":                              "(not f) of x",
		"- a.b * c":                               "(- (a.b)) * c",
		"f of a, b = c":                           "(f of a, b) = c",
		"f of g of a, b":                          "f of (g of a, b)",
		"f of a.x, C content (1, s)":              "f of (a.x), (C content (1, s))",
		"f of if a then b else c, d":              "f of (if a then b else c), d",
		"(f of a, b)":                             "f of a, b",
		"(f of a + 1, b)":                         "(((f of a) + 1), b)",
		"round of x = x":                          "(round of x) = x",
		"(decimal of a, b)":                       "((decimal of a), b)",
		"l contains f of x":                       "l contains (f of x)",
		"l contains x + 1":                        "(l contains x) + 1",
		"C content s.x + 1":                       "(C content (s.x)) + 1",
		"A content B content 3 year":              "A content (B content (3 year))",
		"x + if a then b else c + d":              "x + (if a then b else (c + d))",
		"a * let x equals 1 in x + 2":             "a * (let x equals 1 in (x + 2))",
		"assertion a in b or c":                   "assertion a in (b or c)",
		"x with pattern C content y and y":        "(x with pattern C content y) and y",
		"s but replace { -- a: 1 }.a":             "(s but replace { -- a: 1 }).a",
		"sum money of l + x":                      "(sum money of l) + x",
		"a or exists x among l such that b and c": "a or (exists x among l such that (b and c))",
		"number of list of m among list such that m >= 7":                 "number of (list of m among list such that (m >= 7))",
		"maximum of l or if list empty then 0 = 3":                        "(maximum of l or if list empty then 0) = 3",
		"maximum of map each x among l to x or if list empty then 0":      "maximum of (map each x among l to x) or if list empty then 0",
		"content of x among l such that x * 2 is maximum":                 "content of x among l such that (x * 2) is maximum",
		"sort all x among l in increasing order of f of x ++ m":           "(sort all x among l in increasing order of (f of x)) ++ m",
		"match a with pattern -- A: if b then c else d -- B: e + 1":       "match a with pattern -- A: (if b then c else d) -- B: (e + 1)",
		"match a with pattern -- A: match b with pattern -- B: 1 -- C: 2": "match a with pattern -- A: (match b with pattern -- B: 1 -- C: 2)",
		"S { -- a: match b with pattern -- B: 1 -- c: 2 }":                "S { -- a: (match b with pattern -- B: 1) -- c: 2 }",
		"#[a] 4 - 2 - 2":      "#[a] (4 - 2 - 2)",
		"4 - #[a] 2 / 2 - 2":  "(4 - (#[a] (2 / 2))) - 2",
		`#[json = "1"] T = x`: `(#[json = "1"] T) = x`,
	} {
		if got, want := sketch(mustParseExpr(t, "en", written)), sketch(mustParseExpr(t, "en", meant)); got != want {
			t.Errorf("%s\n got %s\nwant %s", written, got, want)
		}
	}
}

func TestExpressions(t *testing.T) {
	for _, c := range [][3]string{
		{"en", "-12", "-12"},
		{"en", "123456789012345678901234567890", "123456789012345678901234567890"},
		{"en", "- 4.3", "(Unary neg (DecimalLit 43/10))"},
		{"en", "-0.05", "(DecimalLit -1/20)"},
		{"en", "2.", "(DecimalLit 2/1)"},
		{"en", "0.0000000000000000000001", "(DecimalLit 1/10000000000000000000000)"},
		{"en", "0.2 %", "(DecimalLit 1/500)"},
		{"en", "32%", "(DecimalLit 8/25)"},
		{"en", "$1.5", "(MoneyLit 150)"},
		{"en", "-$8548,650.96", "(MoneyLit -854865096)"},
		{"en", "$92,233,720,368,547,758.08", "(MoneyLit 9223372036854775808)"},
		{"en", "-$$0.02", "(Unary neg money (MoneyLit 2))"},
		{"en", "f of $1, $2", "(Call f [(MoneyLit 100) (MoneyLit 200)])"},
		{"fr", "-1 234,5 €", "(MoneyLit -123450)"},
		{"fr", "1\u202f234\u00a0567,89\u00a0€", "(MoneyLit 123456789)"},
		{"fr", "(1,5, 2, 3€)", "(Tuple [(DecimalLit 3/2) 2 (MoneyLit 300)])"},
		{"fr", "a >=€ 0 €", "(Binary >= money a (MoneyLit 0))"},
		{"pl", "1,234.56 PLN +PLN x", "(Binary + money (MoneyLit 123456) x)"},
		{"pl", "0.5%", "(DecimalLit 1/200)"},
		{"en", "|2024-02-29|", "(DateLit 2024 2 29)"},
		{"en", "[3 year; -2 month; 1 day;]", "(List [(DurationLit 3 0 0) (DurationLit 0 -2 0) (DurationLit 0 0 1)])"},
		{"en", "[true; false; impossible; []]", "(List [(BoolLit Value) (BoolLit) (Impossible) (List)])"},
		{"en", "a +! b *. c <=@ d -^ e", "(Binary <= date (Binary + integer a (Binary * decimal b c)) (Binary - duration d e))"},
		{"en", "a xor b xor c != d", "(Logic xor [a b (Binary != c d)])"},
		{"en", "x1.1.2.f", "(Field (TupleIndex (TupleIndex x1 1) 2) f)"},
		{"en", "x.Mod.S.f", "(Field x Mod.S f)"},
		{"en", "Money.sum of Mod.p.duration", "(Call (Ident Money sum) [(Field (Ident Mod p) duration)])"},
		{"en", "sum + as + boolean + collection + external", "(Binary + (Binary + (Binary + (Binary + sum as) boolean) collection) external)"},
		{"en", "income state net", "(Ident income net)"},
		{"en", "Date.Month.January", "(Constructor Date.Month.January)"},
		{"fr", "Présent contenu l’année", "(Constructor Present l'année)"},
		{"pl", "x ze wzorem Nieobecny", "(PatternTest x (Pattern Absent))"},
		{"en", "M.S {--a:1--b:2}", "(StructLit M.S [(FieldValue a 1) (FieldValue b 2)])"},
		{"en", "(output of S).f of x", "(Call (Field (ScopeCall S) f) [x])"},
		{"en", "output of M.S with { -- a: 1 }", "(ScopeCall M.S [(FieldValue a 1)])"},
		{"en", "s but\n  replace { -- a: 1 }", "(Replace s [(FieldValue a 1)])"},
		{"en", "let (a, b) equals p in a", "(Let [a b] p a)"},
		{"en", "match x with pattern -- E.A content (a, b): a -- anything: 0", "(Match x [(Arm (Pattern E.A [a b]) a) (Arm (Pattern) 0)])"},
		{"fr", "selon x sous forme -- n’importe quel : 0", "(Match x [(Arm (Pattern) 0)])"},
		{"en", "map each x among l such that p to e", "(Loop map [x] l p e)"},
		{"en", "for all (x, y) among (l, m) we have p", "(Loop forall [x y] (Tuple [l m]) p)"},
		{"pl", "istnieje x wśród l takie że to p", "(Loop exists [x] l p)"},
		{"en", "content of x among l such that p", "(Loop find [x] l p)"},
		{"en", "content of x among l such that k is minimum or if list empty then d", "(Loop argmin [x] l k d)"},
		{"en", "combine all x among l in acc initially 0 with acc + x", "(Loop fold [x] [acc] l (Binary + acc x) 0)"},
		{"en", "minimum of l", "(Extremum l)"},
		{"en", "sum duration of l", "(Sum duration l)"},
		{"en", "money of integer of number of l", "(Builtin money (Builtin integer (Builtin number l)))"},
		{"en", "sort l in decreasing order", "(Sort l [(SortKey Decreasing)])"},
		{"fr", "trie tout x parmi l par ordre décroissant de a puis b puis par ordre croissant de c",
			"(Sort [x] l [(SortKey a Decreasing) (SortKey b Decreasing) (SortKey c)])"},
		{"en", `#[error.message = "a \"b\"\n\d"] impossible`, `(Attributed [(Attr error.message "a \"b\"\n\\d")] (Impossible))`},
		{"en", "#[form.label = [1; 2]] ## only a comment\n x", "(Attributed [(Attr form.label (List [1 2]))] x)"},
	} {
		if got := sketch(mustParseExpr(t, c[0], c[1])); got != c[2] {
			t.Errorf("%s\n got %s\nwant %s", c[1], got, c[2])
		}
	}
}

func TestAnExpressionCoversItsParentheses(t *testing.T) {
	for _, expr := range []string{"(a + b) * (c + d)", "if a then b else (c)", "C content (1)", "(a, b)", "f of a, (b)"} {
		if got := mustParseExpr(t, "en", expr).Pos().Text(); got != expr {
			t.Errorf("%s covers %s", expr, got)
		}
	}
}

func TestLongExpressionsAreOrdinary(t *testing.T) {
	for name, expr := range map[string]string{
		"else if": strings.Repeat("if x = 1 then 2 else ", 20_000) + "0",
		"let":     strings.Repeat("let x equals x + 1 in ", 20_000) + "x",
		"list":    "[" + strings.Repeat("x + 1; ", 20_000) + "]",
		"sum":     strings.Repeat("x + ", 20_000) + "x",
		"match":   "match x with pattern" + strings.Repeat(" -- A: 1 + 1", 20_000),
		"nested":  strings.Repeat("(", maxNesting-1) + "x" + strings.Repeat(")", maxNesting-1),
		"digits":  strings.Repeat("9", maxDigits),
	} {
		t.Run(name, func(t *testing.T) { mustParse(t, "en", constant("en", expr)) })
	}
}

func TestLimits(t *testing.T) {
	const huge = 1 << 20
	for name, c := range map[string]struct{ code, want string }{
		"brackets": {constant("en", strings.Repeat("[", maxNesting)+"x"+strings.Repeat("]", maxNesting)), "E112"},
		"unclosed": {constant("en", strings.Repeat("(", huge)), "E112"},
		"prefixes": {constant("en", strings.Repeat("not ", maxNesting)+"x"), "E112"},
		"calls":    {constant("en", strings.Repeat("f of ", maxNesting)+"x"), "E112"},
		"types":    {"declaration c content " + strings.Repeat("list of ", maxNesting) + "money", "E112"},
		"sum":      {constant("en", strings.Repeat("x + ", maxChain+1)+"x"), "E112"},
		"else if":  {constant("en", strings.Repeat("if a then b else ", maxChain+1)+"x"), "E112"},
		"quotes":   {constant("en", strings.Repeat("\\\"\n", huge)), "E102"},
		"digits":   {constant("en", "0."+strings.Repeat("9", huge)), "E111"},
	} {
		t.Run(name, func(t *testing.T) {
			if _, diags := parseCode("en", c.code); len(diags) != 1 || string(diags[0].Code) != c.want {
				t.Errorf("got %.300v, want one %s", diags.Error(), c.want)
			}
		})
	}
}

func TestNumbersThatNeverReachACurrency(t *testing.T) {
	if _, diags := parseCode("fr", constant("fr", strings.Repeat("1 ", 500_000))); len(diags) != 1 {
		t.Errorf("got %.300s", diags.Error())
	}
}
