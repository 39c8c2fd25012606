// Command caller works out the tax on a couple's sale of their home.
package main

import (
	"errors"
	"fmt"

	law "catala.local/section121"
	"catala.local/section121/rt"
)

func main() {
	sold := rt.MustDate(2024, 6, 15)
	tenYears := []law.Stretch{{Began: rt.MustDate(2014, 6, 15), Ended: sold}}

	for _, gain := range []rt.Money{rt.Cents(612_345_67), rt.Cents(-1_00)} {
		sale, err := law.HomeSale(law.HomeSaleInput{
			SaleDate: sold,
			Gain:     gain,
			Seller:   law.History{Owned: tenYears, LivedIn: tenYears},
			Filing:   law.Filing{Case: law.FilingJoint, Joint: law.History{LivedIn: tenYears}},
		})
		var failure *rt.Error
		if errors.As(err, &failure) {
			fmt.Printf("%s: %s\n", failure.Kind, failure.Message)
			fmt.Println("under", failure.Positions[0].Headings[1])
			continue
		}
		fmt.Printf("excluded %s, taxable %s\n", sale.ExcludedGain, sale.TaxableGain)
	}
}
