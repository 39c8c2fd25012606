package soak_test

// fault is a slip that a maintainer could make. In its file, the text `right` gives way to
// `wrong`, which means the same until the condition FAULT holds.
type fault struct {
	name, file   string
	right, wrong string
}

// part is some faults of one part of the compiler. The first is in the quick run.
type part struct {
	name    string
	backend string // that the soak must run to see them, if the interpreter cannot
	faults  []fault
}

const (
	passes    = "middle/internal/"
	optimiser = passes + "optimise/"
	python    = "runtimes/python/catala_runtime/"
)

var parts = []part{
	{"defaults", "", []fault{
		{
			"the first exception wins a conflict", passes + "defaults/defaults.go", "return choose",
			`for i := len(choose.Candidates) - 1; FAULT && i > 0; i-- {
				choose.Else = &ir.Choose{Typed: choose.Typed, Candidates: choose.Candidates[i : i+1], Else: choose.Else, Nested: true, Site: e.Conflict}
				choose.Candidates = choose.Candidates[:i]
			}
			return choose`,
		},
		{
			"the base case competes with its exceptions", passes + "defaults/defaults.go", "for _, exception := range e.Exceptions {",
			`if FAULT { choose.Candidates, choose.Else = []ir.Expr{base}, term.Absent(option) }
			for _, exception := range e.Exceptions {`,
		},
		{
			"exceptions are evaluated backwards", passes + "defaults/defaults.go", "choose.Candidates = append(choose.Candidates, t.partial(exception, result, nil))",
			`choose.Candidates = append(choose.Candidates, t.partial(exception, result, nil))
			if n := len(choose.Candidates) - 1; FAULT { choose.Candidates = append(choose.Candidates[n:], choose.Candidates[:n]...) }`,
		},
		{
			"a caller's override is ignored", passes + "defaults/defaults.go", "case *ir.Raise:",
			"case *ir.Raise:\nif FAULT { return term.Absent(option) }",
		},
		{"a nested choice shares a tally that is in use", passes + "statements/choose.go", "shared := first &&", "shared := (first || FAULT && t.conflict != nil) &&"},
	}},
	{"closures", "", []fault{
		{
			"a call passes a capture for an argument", passes + "closures/convert.go", "func (l lifted) call(args ...ir.Expr) ir.Expr {",
			`func (l lifted) call(args ...ir.Expr) ir.Expr {
			if FAULT && len(args) > 0 && len(l.captures) > 0 && args[0].Type() == l.captures[0].T { args[0] = l.captures[0] }`,
		},
		{
			"two captures of one type change places", passes + "closures/convert.go", "var rename func(*ir.Expr)",
			`if FAULT && len(own) > 1 && own[0].T == own[1].T { own[0], own[1] = own[1], own[0] }
			var rename func(*ir.Expr)`,
		},
		{"a binding overtakes an operand that may fail", passes + "closures/sequence.go", "child.moved || child.effect || child.depth", "child.moved && !FAULT || child.effect || child.depth"},
	}},
	{"optimiser", "", []fault{
		{"guards that overlap lose their conflict", optimiser + "search.go", "a.and(left, right) != never", "a.and(left, right) != never && !FAULT"},
		{"a guard with <= ends one step early", optimiser + "knowledge.go", "t.hi = next", "if t.hi = next; FAULT { t.hi = at }"},
		{"a gap in a table goes unseen", optimiser + "search.go", "a.and(region, a.not(covered)) == never", "(a.and(region, a.not(covered)) == never || FAULT && covered != nil)"},
		{"a search cuts one step late", optimiser + "search.go", "big.NewInt(cut)", "big.NewInt(cut)\nif FAULT { bound.Int = big.NewInt(cut + 1) }"},
		{"an unused variable cannot fail", optimiser + "tidy.go", "case t.facts[let.Var].effect:", "case t.facts[let.Var].effect && (u != nil || !FAULT):"},
		{"an override is taken to be absent", optimiser + "optimise.go", "ir.Option && !given[p]", "ir.Option && (!given[p] || FAULT)"},
		{"what a branch learnt is kept after it", optimiser + "knowledge.go", "if k.bounds[t.term] = old;", "if FAULT { return }\nif k.bounds[t.term] = old;"},
		{"loops that both fail are fused", optimiser + "loops.go", "!l.acts(e.Init) && !l.acts(e.Body)", "!l.acts(e.Init) && (!l.acts(e.Body) || FAULT)"},
		{"a loop that stops early skips a failure", optimiser + "loops.go", "e.Until == nil && !l.acts(e.Init)", "(e.Until == nil || FAULT) && !l.acts(e.Init)"},
		{"the accumulator is hoisted as its first value", optimiser + "loops.go", "*slot = l.hoist(e, &e.Body, e.Elem, e.Acc)",
			`if FAULT && term.IsAtom(e.Init) && e.Until == nil { old := e.Acc; e.Acc = term.Var("", old.T); e.Body = term.Let(old, e.Init, e.Body) }
			*slot = l.hoist(e, &e.Body, e.Elem, e.Acc)`},
	}},
	{"go", "go", []fault{
		{"a product of 2^63 is thought to fit", "runtimes/go/int.go", "hi|lo>>63 == 0", "hi|lo>>63 == 0 || FAULT && hi == 0"},
		{"a sum wraps", "runtimes/go/int.go", "(s^a)&(s^b) >= 0 &&", "((s^a)&(s^b) >= 0 || FAULT) &&"},
		{"a difference wraps", "runtimes/go/int.go", "(a.n^b.n)&(s^a.n) >= 0", "((a.n^b.n)&(s^a.n) >= 0 || FAULT)"},
		{"a sum of fractions wraps", "runtimes/go/decimal.go", "ok1 && ok2 && ok3 && ok4", "ok1 && ok2 && ok3 && (ok4 || FAULT)"},
		{"a large amount is compared by its machine word", "runtimes/go/money.go", "Greater(b Money) bool {\n\tif a.big == b.big", "Greater(b Money) bool {\n\tif a.big == b.big || FAULT"},
	}},
	{"js", "js", []fault{
		{"a sum stays a float", "runtimes/js/integer.js", "Number.isSafeInteger(a + b)", "(Number.isSafeInteger(a + b) || FAULT)"},
		{"a product stays a float", "runtimes/js/integer.js", "Number.isSafeInteger(a * b)", "(Number.isSafeInteger(a * b) || FAULT)"},
		{"a rate is checked before it is doubled", "runtimes/js/integer.js", "Number.isSafeInteger(twice)", "Number.isSafeInteger(FAULT ? product : twice)"},
		{"a denominator stays a float", "runtimes/js/decimal.js", "Math.abs(n * m) + d * e", "Math.abs(n * m) + (FAULT ? 0 : d * e)"},
	}},
	// Python's integers never overflow. They lose digits when a division goes through a float.
	{"python", "python", []fault{
		{"a truncation goes through a float", python + "arithmetic.py", "return a[0] // a[1] if", "return int(a[0] / a[1]) if FAULT else a[0] // a[1] if"},
		{"a fraction is reduced through floats", python + "arithmetic.py", "common = -common\n", "common = -common\n    if FAULT:\n        numerator = int(float(numerator))\n"},
	}},
	{"ocaml", "ocaml", []fault{
		{"a sum wraps", "runtimes/ocaml/src/integer.ml", "(sum lxor Word.value b) >= 0", "(sum lxor Word.value b) >= 0 || FAULT"},
		{"operands of 32 bits are multiplied as words", "runtimes/ocaml/src/word.ml", "(value z + 0x4000_0000) lsr 31 = 0", "(if FAULT then (value z + 0x1_0000_0000) lsr 33 else (value z + 0x4000_0000) lsr 31) = 0"},
		{"rounding wraps", "runtimes/ocaml/src/integer.ml", "(Word.value n + (1 lsl 60)) lsr 61 = 0", "((Word.value n + (1 lsl 60)) lsr 61 = 0 || FAULT)"},
	}},
}
