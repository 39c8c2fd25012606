package parse

import (
	"testing"

	"catala/frontend/internal/syntax"
)

func TestItems(t *testing.T) {
	for code, want := range map[string]string{
		"declaration structure S: data duration content duration condition ok data f content M.T depends on x content date": "[(StructDecl S [(Member duration duration) (Member ok condition) (Member f (FuncType (NamedType M.T) [(Member x date)]))])]",
		"declaration structure S: declaration enumeration E:":                                                               "[(StructDecl S) (EnumDecl E)]",
		"declaration enumeration E: #[a] -- A -- #[b] B content (boolean, list of optional of code_location)":               "[(EnumDecl E [(Member A [(Attr a)]) (Member B [(Attr b)] (TupleType [boolean (ListType (OptionType location))]))])]",
		"declaration type T: external": "[(ExternalTypeDecl T)]",
		"declaration sum content anything of type t depends on (#[i] boolean content anything, l content (money))":               "[(TopDecl sum (FuncType (AnyType t) [(Member boolean [(Attr i)] (AnyType)) (Member l money)]))]",
		"declaration scope S: input a content money state x state y context output b condition depends on n content integer":     "[(ScopeDecl S [(VarDecl a input money [x y]) (VarDecl b context Output (FuncType condition [(Member n integer)]))])]",
		"declaration scope S: internal a content date duration scope M.T output c scope U scope S: date round up":                "[(ScopeDecl S [(VarDecl a date) (VarDecl duration M.T) (VarDecl c Output U)]) (ScopeUse S [(Rounding Up)])]",
		"scope S under condition c: label l exception e definition sub.f of x, y state s under condition d consequence equals 1": "[(ScopeUse S c [(Definition l e [sub f] [x y] s d 1)])]",
		"scope S: rule a fulfilled exception rule a under condition b consequence not fulfilled":                                 "[(ScopeUse S [(Definition IsRule [a] (BoolLit Value)) (Definition IsRule [a] b (BoolLit))])]",
		"scope S: #[m] assertion a assertion under condition b consequence assertion c in d":                                     "[(ScopeUse S [(Assertion [(Attr m)] a) (Assertion b (Assert c d))])]",
		"scope S: definition a equals 1 #[x] label l #[y] definition b equals 2 #[test] declaration scope T:":                    "[(ScopeUse S [(Definition [a] 1) (Definition [(Attr x) (Attr y)] l [b] 2)]) (ScopeDecl T [(Attr test)])]",
		"## One\n##   two\n# no\n### no\n#[test]\ndeclaration scope S: ## no\n input a content money\n## stray":                  `[(ScopeDecl S [(Attr doc "One\n  two") (Attr test)] [(VarDecl a input money)])]`,
	} {
		file := mustParse(t, "en", code)
		if got := sketch(file.Blocks[0].Items); got != want || file.Form2021.IsValid() {
			t.Errorf("%s\n got %s, 2021 at %q\nwant %s", code, got, file.Form2021.Text(), want)
		}
	}
}

func TestDefinitionPositions(t *testing.T) {
	file := mustParse(t, "en", "scope S: #[a] label l exception rule sub.x of y not fulfilled")
	d := file.Blocks[0].Items[0].(*syntax.ScopeUse).Definitions[0]
	got := [...]string{d.Head.Text(), d.Exception.Text(), d.Consequence.Pos().Text()}
	if want := [...]string{"label l exception rule sub.x", "exception", "not fulfilled"}; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestFormsOf2021(t *testing.T) {
	for _, c := range []struct{ old, today, marker string }{
		{"declaration c content collection collection duration", "declaration c content list of list of duration", "collection"},
		{"declaration scope S: context x scope T", "declaration scope S: x scope T", "context"},
		{constant("en", "match e with -- A: 1"), constant("en", "match e with pattern -- A: 1"), "with"},
		{constant("en", "match e with pattern -- A of x: x"), constant("en", "match e with pattern -- A content x: x"), "of"},
		{constant("en", "e.f is A and b"), constant("en", "e.f with pattern A and b"), "is"},
		{constant("en", "sum money for x in a.l of x.m"), constant("en", "sum money of map each x among a.l to x.m"), "for"},
		{constant("en", "exists x in l such that x"), constant("en", "exists x among l such that x"), "in"},
		{constant("en", "for all x in l we have x"), constant("en", "for all x among l we have x"), "in"},
	} {
		old, today := mustParse(t, "en", c.old), mustParse(t, "en", c.today)
		if got, want := sketch(old.Blocks[0].Items), sketch(today.Blocks[0].Items); got != want {
			t.Errorf("%s\n got %s\nwant %s", c.old, got, want)
		}
		if old.Form2021.Text() != c.marker || today.Form2021.IsValid() {
			t.Errorf("%s: 2021 at %q, and at %q in today's form", c.old, old.Form2021.Text(), today.Form2021.Text())
		}
	}
	file := mustParse(t, "en", "declaration scope S: context f content money depends on duration")
	const want = "[(ScopeDecl S [(VarDecl f context (FuncType money [(Member duration)]))])]"
	if got := sketch(file.Blocks[0].Items); got != want || file.Form2021.Text() != "duration" {
		t.Errorf("got %s, 2021 at %q", got, file.Form2021.Text())
	}
}
