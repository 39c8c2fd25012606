// Package handwritten is examples/family_benefits as a programmer would write it in Go for speed:
// int64 cents with no check for overflow, no allocation, and no report of where a failure lies.
// It is the practical limit that generated Go is measured against.
package handwritten

// Date is a day as year*10000 + month*100 + day.
type Date int32

// Residence is a territory, as far as the law tells them apart.
type Residence uint8

// The kinds of residence.
const (
	Mainland Residence = iota
	Overseas
	Mayotte
)

// Child is a child of the family. Halves is the family's share of its benefit: 0, 1 or 2.
type Child struct {
	Birth          Date
	Earnings       int64
	Halves         int64
	AlreadyCounted bool
	OwnHousing     bool
}

// Family is the input. Amounts are in cents.
type Family struct {
	Today        Date
	Residence    Residence
	Income       int64
	Children     []Child
	MayClaim     bool
	ChildPre2012 bool
}

// Benefit is the output.
type Benefit struct {
	Total, Base, Supplements, Flat, Taper int64
	Dependants, Band                      int64
}

func isLeap(year Date) bool { return year%4 == 0 && (year%100 != 0 || year%400 == 0) }

// turns is the day on which a child reaches an age.
func (c *Child) turns(age Date) Date {
	day := c.Birth + age*10000
	if day%10000 == 229 && !isLeap(day/10000) {
		return day - 229 + 301
	}
	return day
}

// plus365 is the day 365 days on: a year on, or the day before if a 29 February comes between.
func plus365(d Date) Date {
	year, inYear := d/10000, d%10000
	if inYear <= 229 && !isLeap(year) || inYear > 229 && !isLeap(year+1) {
		return d + 10000
	}
	if d += 10000; d%100 > 1 {
		return d - 1
	}
	if inYear == 101 {
		return year*10000 + 1231
	}
	return d - 101 + [...]Date{0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30}[inYear/100-1]
}

// part is amount × num / den, rounded. Nothing here is negative.
func part(amount, num, den int64) int64 { return (2*amount*num + den) / (2 * den) }

// rate applies a rate given in thousandths of a percent.
func rate(amount, thousandths int64) int64 { return part(amount, thousandths, 100_000) }

type yearly struct {
	wage, mayotteWage, first, second, perChild int64
	mayotte                                    [3]int64
}

var years = [...]yearly{
	{1003, 757, 5684900, 7955800, 568400, [3]int64{8470, 29360, 12590}},
	{1015, 766, 5775900, 8083100, 577500, [3]int64{7170, 30680, 14300}},
	{1025, 774, 5827900, 8155800, 582700, [3]int64{5880, 32000, 16000}},
}

// The rates of each band of income.
var (
	forTwo     = [...]int64{32000, 16000, 8000}
	perFurther = [...]int64{41000, 20500, 10250}
	forAge     = [...]int64{16000, 8000, 4000}
	flat       = [...]int64{20234, 10117, 5059}
)

func monthlyBase(today Date) int64 {
	switch {
	case today < 20200401:
		return 41316
	case today < 20210401:
		return 41440
	}
	return 41481
}

// Compute gives a family's benefit, unless the family is outside the example's assumptions.
func Compute(f *Family) (b Benefit, ok bool) {
	if f.Today < 20190401 || f.Today > 20211231 || !f.MayClaim {
		return b, false
	}
	year, base := &years[f.Today/10000-2019], monthlyBase(f.Today)
	wage := year.wage
	if f.Residence == Mayotte {
		wage = year.mayotteWage
	}
	limit := rate(wage, 55000) * 169
	var halves int64
	for i := range f.Children {
		c := &f.Children[i]
		if c.Birth > f.Today {
			return b, false
		}
		if !c.OwnHousing && (f.Today <= c.turns(16) || f.Today < c.turns(20) && c.Earnings <= limit) {
			b.Dependants, halves = b.Dependants+1, halves+c.Halves
		}
	}
	n, ceiling := b.Dependants, int64(0)
	if second := year.second + year.perChild*n; f.Income > second {
		b.Band, ceiling = 2, second
	} else if first := year.first + year.perChild*n; f.Income > first {
		b.Band, ceiling = 1, first
	}
	if n == 0 || n == 1 && f.Residence == Mainland {
		return b, true
	}
	onlyChild := n == 1 && f.Residence == Overseas
	b.Base = part(unshared(f, year, base, n, b.Band), halves, 2*n)
	b.Supplements = supplements(f, base, n, b.Band, onlyChild)
	if len(f.Children) >= 3 && !onlyChild {
		horizon, each := plus365(f.Today), rate(base, flat[b.Band])
		for i := range f.Children {
			if c := &f.Children[i]; c.AlreadyCounted && c.Earnings <= limit && c.turns(20) < horizon {
				b.Flat += each
			}
		}
	}
	if b.Band > 0 && !onlyChild {
		excess := f.Income - ceiling
		b.Taper = part(max(0, (b.Base+b.Supplements)*12-excess), 1, 12) + part(max(0, b.Flat*12-excess), 1, 12)
	}
	b.Total = b.Base + b.Supplements + b.Flat + b.Taper
	return b, true
}

func unshared(f *Family, year *yearly, base, n, band int64) int64 {
	switch {
	case f.Residence == Mayotte:
		amount := rate(base, year.mayotte[0])
		if f.ChildPre2012 {
			amount = 5728
		}
		for rank := int64(1); rank < min(n, 3); rank++ {
			amount += rate(base, year.mayotte[rank])
		}
		return amount + rate(base, 4630)*max(0, n-3)
	case n == 1:
		return rate(base, 5880)
	}
	return rate(base, forTwo[band]) + rate(base, perFurther[band])*(n-2)
}

func supplements(f *Family, base, n, band int64, onlyChild bool) int64 {
	var total, ofEldest int64
	eldest := f.Today
	for i := range f.Children {
		c := &f.Children[i]
		if c.turns(14) > f.Today {
			continue
		}
		thousandths := forAge[band]
		if onlyChild && c.turns(16) <= f.Today {
			thousandths = 5670
		} else if onlyChild {
			thousandths = 3690
		}
		amount := part(rate(base, thousandths), c.Halves, 2)
		if total += amount; c.Birth <= eldest {
			eldest, ofEldest = c.Birth, amount
		}
	}
	if n >= 3 {
		return total
	}
	return total - ofEldest
}
