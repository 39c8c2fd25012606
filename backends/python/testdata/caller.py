"""An application that uses two installed packages."""

import datetime
from decimal import Decimal

import family
import shipping


def rent(housing: family.Housing) -> Decimal:
    match housing:
        case family.HousingOwner():
            return Decimal(0)
        case family.HousingTenant(amount):
            return amount
        case family.HousingHosted(share):
            return share or Decimal(0)


home = family.Home.from_dict({"housing": {"Tenant": "800"}, "rooms": 4})
child = family.Child(birth_date=datetime.date(2010, 3, 4), custody=family.Custody.Full)
for year in (2024, 2019):
    inputs = family.AllowanceInput(today=datetime.date(year, 6, 1), income=Decimal(100), children=[child], home=home)
    try:
        print(family.allowance(inputs).amount + rent(home.housing))
    except family.CatalaError as failure:
        print(failure.kind, failure.positions[-1].headings[-1])

postage = shipping.postage({"parcels": [{"destination": "75002", "weight": 1}]})
print(postage.price, postage.destination.digits)
