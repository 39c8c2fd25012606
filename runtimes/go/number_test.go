package rt

import (
	"math/big"
	"os/exec"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// bigInts crowds around the powers of two at which a fast path ends.
var bigInts = rapid.Custom(func(t *rapid.T) *big.Int {
	n := big.NewInt(rapid.Int64().Draw(t, "n"))
	if rapid.Bool().Draw(t, "edge") {
		n.Lsh(big.NewInt(1), rapid.SampledFrom([]uint{0, 31, 32, 53, 62, 63, 64, 127}).Draw(t, "bits"))
		n.Add(n, big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "offset")))
	}
	if rapid.Bool().Draw(t, "negative") {
		n.Neg(n)
	}
	return n
})

// drawDecimal gives a decimal that may not be in lowest terms, and its value.
func drawDecimal(t *rapid.T) (Decimal, *big.Rat) {
	num := bigInts.Draw(t, "num")
	den := bigInts.Filter(func(n *big.Int) bool { return n.Sign() != 0 }).Draw(t, "den")
	factor := NewInt(rapid.SampledFrom([]int64{1, 10, 1 << 30}).Draw(t, "factor"))
	return IntFromBig(num).Mul(factor).Div(IntFromBig(den).Mul(factor), nil), new(big.Rat).SetFrac(num, den)
}

func rounded(r *big.Rat) *big.Int {
	shifted := new(big.Rat).Add(r, big.NewRat(int64(r.Sign()), 2))
	return new(big.Int).Quo(shifted.Num(), shifted.Denom())
}

func sameInt(t *rapid.T, op string, got Int, want *big.Int) {
	if _, small := got.Int64(); got.Big().Cmp(want) != 0 || small != want.IsInt64() || !got.Equal(IntFromBig(want)) {
		t.Fatalf("%s = %v (small: %v), want %v", op, got, small, want)
	}
}

func sameDecimal(t *rapid.T, op string, got Decimal, want *big.Rat) {
	if got.Big().Cmp(want) != 0 || got.Sign() != want.Sign() {
		t.Fatalf("%s = %v, want %v", op, got, want)
	}
}

type ordered[T any] interface {
	Cmp(T) int
	Equal(T) bool
	Less(T) bool
	AtMost(T) bool
	Greater(T) bool
	AtLeast(T) bool
}

func sameOrder[T ordered[T]](t *rapid.T, a, b T, want int) {
	got := [...]any{a.Cmp(b), a.Equal(b), a.Less(b), a.AtMost(b), a.Greater(b), a.AtLeast(b)}
	if got != [...]any{want, want == 0, want < 0, want <= 0, want > 0, want >= 0} {
		t.Fatalf("comparing %v with %v gives %v, want the order %d", a, b, got, want)
	}
}

func TestIntAgreesWithBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for i := 0; i < 50; i++ {
			x, y := bigInts.Draw(t, "x"), bigInts.Draw(t, "y")
			a, b := IntFromBig(x), IntFromBig(y)
			if i%5 == 0 {
				b, y = a, x // one pointer on both sides
			}
			sameInt(t, "add", a.Add(b), new(big.Int).Add(x, y))
			sameInt(t, "sub", a.Sub(b), new(big.Int).Sub(x, y))
			sameInt(t, "mul", a.Mul(b), new(big.Int).Mul(x, y))
			sameInt(t, "neg", a.Neg(), new(big.Int).Neg(x))
			sameDecimal(t, "decimal", a.Decimal(), new(big.Rat).SetInt(x))
			sameOrder(t, a, b, x.Cmp(y))
			sameOrder(t, Money(a), Money(b), x.Cmp(y))
		}
	})
}

func TestDecimalAgreesWithBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for i := 0; i < 30; i++ {
			a, x := drawDecimal(t)
			b, y := drawDecimal(t)
			sameDecimal(t, "add", a.Add(b), new(big.Rat).Add(x, y))
			sameDecimal(t, "sub", a.Sub(b), new(big.Rat).Sub(x, y))
			sameDecimal(t, "mul", a.Mul(b), new(big.Rat).Mul(x, y))
			if y.Sign() != 0 {
				sameDecimal(t, "div", a.Div(b, nil), new(big.Rat).Quo(x, y))
			}
			sameDecimal(t, "round", a.Round(), new(big.Rat).SetInt(rounded(x)))
			sameInt(t, "truncate", a.Int(), new(big.Int).Quo(x.Num(), x.Denom()))
			sameOrder(t, a, b, x.Cmp(y))
			back, err := ParseDecimal(a.String())
			if err != nil {
				t.Fatal(err)
			}
			sameDecimal(t, "text", back, x)
		}
	})
}

func TestMoneyRoundsTiesAwayFromZero(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for i := 0; i < 30; i++ {
			cents := bigInts.Draw(t, "cents")
			amount := MoneyFromBig(cents)
			times := func(r *big.Rat) *big.Int { return rounded(new(big.Rat).Mul(new(big.Rat).SetInt(cents), r)) }
			rate, r := drawDecimal(t)
			num, den := rapid.Int32().Draw(t, "num"), rapid.Int32Min(1).Draw(t, "den")
			sameInt(t, "rate", amount.MulRate(rate).Cents(), times(r))
			sameInt(t, "scale", amount.Scale(num, den).Cents(), times(big.NewRat(int64(num), int64(den))))
			sameInt(t, "units", amount.Int(), times(big.NewRat(1, 100)))
			back, err := ParseMoney(amount.String())
			if err != nil {
				t.Fatal(err)
			}
			sameInt(t, "text", back.Cents(), cents)
		}
	})
}

func TestOrdinaryAmountsDoNotAllocate(t *testing.T) {
	var total Money
	allocations := testing.AllocsPerRun(10, func() {
		income, share := Cents(987_654_321_00), Decimal{}
		for i := int64(1); i <= 200; i++ {
			// Left unreduced, these denominators would overflow in a few turns.
			share = share.Add(Ratio(i, 1000)).Mul(Ratio(700, 700)).Sub(Ratio(1, 12))
			total = income.MulRate(share).Scale(32, 100).Mul(NewInt(i)).Sub(income).Round()
		}
	})
	if allocations != 0 || total.Sign() <= 0 {
		t.Errorf("%v allocations for a total of %v", allocations, total)
	}
}

// A fast path that grows by one operator is no longer inlined, and nothing else would tell.
func TestFastPathsAreInlined(t *testing.T) {
	report, err := exec.Command("go", "build", "-gcflags=-m", ".").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, report)
	}
	for _, method := range strings.Fields("Add Sub Mul Equal Less AtMost Greater AtLeast") {
		for _, receiver := range []string{"Int", "Money"} {
			if !strings.Contains(string(report), "can inline "+receiver+"."+method+"\n") {
				t.Errorf("%s.%s is too long to inline", receiver, method)
			}
		}
	}
}
