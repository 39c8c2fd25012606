package handwritten

import (
	"bytes"
	"encoding/json"
	"errors"
	"strconv"
	"strings"
)

// digits reads a date, or an amount with two decimals, as the number that its digits spell.
type digits int64

func (d *digits) UnmarshalJSON(data []byte) error {
	n, err := strconv.ParseInt(strings.NewReplacer(`"`, "", "-", "", ".", "").Replace(string(data)), 10, 64)
	*d = digits(n)
	return err
}

type row struct {
	Today     digits `json:"current_date"`
	Residence string `json:"residence"`
	Income    digits `json:"yearly_income"`
	Children  []struct {
		Birth          digits `json:"birth_date"`
		Custody        string `json:"custody"`
		Earnings       digits `json:"monthly_earnings"`
		AlreadyCounted bool   `json:"already_counted"`
		OwnHousing     bool   `json:"has_own_housing_benefit"`
	} `json:"children"`
	IsParent        bool `json:"claimant_is_parent"`
	MeetsConditions bool `json:"claimant_meets_conditions"`
	ChildPre2012    bool `json:"had_child_before_2012"`
}

// Read reads the JSON Lines that examples/family_benefits/generate.py writes.
func Read(lines []byte) ([]Family, error) {
	var families []Family
	for line := range bytes.Lines(lines) {
		var r row
		if err := json.Unmarshal(line, &r); err != nil {
			return nil, err
		}
		f := Family{Today: Date(r.Today), Residence: Overseas, Income: int64(r.Income), MayClaim: r.IsParent || r.MeetsConditions, ChildPre2012: r.ChildPre2012}
		switch r.Residence {
		case "Metropole", "SaintPierreAndMiquelon":
			f.Residence = Mainland
		case "Mayotte":
			f.Residence = Mayotte
		}
		for _, c := range r.Children {
			withheld := map[string]int64{"AlternatingShared": 1, "InCarePaidToServices": 2}[c.Custody]
			f.Children = append(f.Children, Child{Date(c.Birth), int64(c.Earnings), 2 - withheld, c.AlreadyCounted, c.OwnHousing})
		}
		families = append(families, f)
	}
	if len(families) == 0 {
		return nil, errors.New("there is no family")
	}
	return families, nil
}
