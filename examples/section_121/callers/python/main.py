"""Works out the tax on a couple's sale of their home."""

from datetime import date
from decimal import Decimal

import section_121 as law

sold = date(2024, 6, 15)
ten_years = [law.Stretch(began=date(2014, 6, 15), ended=sold)]
seller = law.History(owned=ten_years, lived_in=ten_years, earlier_exclusions=[])
spouse = law.History(owned=[], lived_in=ten_years, earlier_exclusions=[])

for gain in (Decimal("612345.67"), Decimal("-1.00")):
    facts = law.HomeSaleInput(sale_date=sold, gain=gain, seller=seller, filing=law.FilingJoint(spouse))
    try:
        sale = law.home_sale(facts)
    except law.CatalaError as failure:
        print(f"{failure.kind}: {failure.message}")
        print("under", failure.positions[0].headings[1])
    else:
        print(f"excluded {sale.excluded_gain}, taxable {sale.taxable_gain}")
