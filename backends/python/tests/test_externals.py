from decimal import Decimal
from fractions import Fraction

import pytest
import shipping
import unimplemented


def postage(code):
    return shipping.postage_json(f'{{"parcels": [{{"destination": {code}, "weight": 3}}]}}')


def test_public_values_cross_both_ways():
    parcels = [shipping.Parcel(destination=shipping.Code(code), weight=Fraction(5, 2)) for code in ("0", "13001")]
    assert shipping.postage(shipping.PostageInput(parcels=parcels)) == shipping.Postage(
        where=shipping.Zone(home=False, before_home=True), price=Decimal(9), destination=shipping.Code("13001")
    )


def test_json():
    assert postage('"75001"') == '{"where":{"home":true,"before_home":false},"price":4.50,"destination":"75001"}'
    with pytest.raises(shipping.InvalidInput, match=r"parcels\[0\].destination: ValueError: a code is a string"):
        postage("75001")


def test_an_exception_is_a_failure():
    with pytest.raises(shipping.ExternalFailure, match=r"`Tariff\.zone` failed: KeyError") as raised:
        postage('"0"')
    assert isinstance(raised.value.__cause__, KeyError)


def test_a_result_is_checked():
    with pytest.raises(shipping.ExternalFailure, match=r"`Tariff\.zone` gave an invalid value: Far: expected an"):
        postage('"1"')


def test_the_template_loads_as_it_is():
    with pytest.raises(unimplemented.ExternalFailure, match="` failed: NotImplementedError"):
        unimplemented.postage({"parcels": []})
