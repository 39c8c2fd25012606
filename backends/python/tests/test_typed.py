import dataclasses
import datetime
import decimal
import json
import pickle
from decimal import Decimal
from fractions import Fraction

import family
import pytest
import traced

INPUTS = family.AllowanceInput(
    today=datetime.date(2024, 6, 1),
    income=Decimal("30000"),
    children=[
        family.Child(birth_date=datetime.date(2010, 3, 4), custody=family.Custody.Full),
        family.Child(birth_date=datetime.date(2000, 2, 29), custody=family.Custody.Shared, grant=Decimal("12.5")),
    ],
    home=family.Home(housing=family.HousingTenant(Decimal(800)), rooms=4),
)
OUTPUT = family.Allowance(rate=Fraction(1, 10), amount=Decimal("123.46"), share=Fraction(1, 4))


def test_call():
    with decimal.localcontext(decimal.Context(prec=2)):
        output = family.allowance(INPUTS)
    assert output == OUTPUT
    assert str(output.amount) == "123.46"


def test_plain_data(household):
    assert family.AllowanceInput.from_dict(household) == INPUTS
    assert family.allowance(household) == OUTPUT
    assert family.allowance({**household, "home": INPUTS.home}) == OUTPUT


def test_json(household):
    assert family.allowance_json(json.dumps(household)) == '{"rate":0.1,"amount":123.46,"share":0.25}'


@pytest.mark.parametrize("rate", [Fraction(1, 2), Decimal("0.5"), "1/2"])
def test_context_variable(rate):
    assert family.allowance(dataclasses.replace(INPUTS, rate=rate)).amount == Decimal("617.28")


@pytest.mark.parametrize("twice", [None, family.Present(None), family.Present(0)])
def test_values_come_back_as_they_went(twice):
    housings = [family.HousingOwner(), family.HousingHosted(None), family.HousingHosted(Decimal(1))]
    fields = {
        "count": -(10**5000),
        "start": datetime.date.max,
        "delay": family.Duration(years=1, days=-3),
        "pair": (Fraction(-1, 3), True),
        "twice": twice,
        "homes": [family.Home(housing=housing, rooms=1) for housing in housings],
    }
    assert family.echo(family.EchoInput(**fields)) == family.Echo(**fields)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"income": 19.99}, "income: expected an amount such as 19.90, found the float 19.99, which is not exact"),
        ({"income": Decimal("1.005")}, "income: expected an amount in whole cents, found Decimal('1.005')"),
        ({"income": Decimal("NaN")}, "income: expected an amount"),
        ({"income": Decimal("1e999999999")}, "income: expected a number of at most 4,000 characters"),
        ({"income": True}, "income: expected an amount such as 19.90, found true"),
        ({"today": datetime.datetime(2024, 1, 1, 23)}, "today: expected a date with no time of day"),
        ({"children": [INPUTS.children[0], INPUTS.home]}, "children[1]: expected a Child of this package"),
        ({"home": family.Home(housing=family.HousingTenant(0.5), rooms=1)}, "home.housing.Tenant: expected an"),
        ({"home": {"housing": "Owner", "room": 1}}, "home.room: unknown field; did you mean `rooms`?"),
    ],
)
def test_invalid_input(changes, message):
    with pytest.raises(family.InvalidInput) as raised:
        family.allowance(dataclasses.replace(INPUTS, **changes))
    assert str(raised.value).startswith(message)
    assert raised.value.path == message.partition(":")[0]


CLASH = {"income": 60000, "home": {"housing": {"Tenant": 3000}, "rooms": 1}}


@pytest.mark.parametrize(
    ("changes", "kind", "articles"),
    [
        (CLASH, family.Conflict, ["Article 2", "Article 3"]),
        ({"today": "2019-01-01"}, family.NoValue, ["Family allowance", "Article 1"]),
        ({"income": -1}, family.AssertionFailed, ["Article 1"]),
        ({"home": {"housing": "Owner", "rooms": 0}}, family.DivisionByZero, ["Article 1"]),
        ({"children": [{}]}, family.InvalidInput, []),
    ],
)
def test_failures_name_the_law_and_pickle(household, changes, kind, articles):
    with pytest.raises(family.CatalaError) as raised:
        family.allowance(household | changes)
    copy = pickle.loads(pickle.dumps(raised.value))
    assert type(copy) is kind
    assert [position.headings[-1] for position in copy.positions] == articles
    assert (str(copy), copy.to_json()) == (str(raised.value), raised.value.to_json())
    assert json.loads(copy.to_json())["kind"] == kind.__name__


def test_values_pickle():
    for value in (INPUTS, OUTPUT, family.Present(None), family.Duration(days=1), family.allowance):
        assert pickle.loads(pickle.dumps(value)) == value


def test_a_date_that_only_json_holds():
    inputs = {"start": "9999-12-31", "delay": {"days": 1}}
    with pytest.raises(family.UnrepresentableValue, match=r'later\[0\]: datetime.date cannot hold "10000-01-01"'):
        family.shift(inputs)
    assert family.shift_json(json.dumps(inputs)) == '{"later":["10000-01-01"]}'


@pytest.mark.parametrize("package", [family, traced])
def test_functions(package):
    inputs = package.TaperInput(
        base=Decimal(100), reduce=lambda amount: amount / 2, bonus=lambda rank: Decimal(1) if rank == 1 else None
    )
    output = package.taper(inputs)
    assert output.total == 50 + 1 + 20
    assert output.plus(Decimal("0.01")) == Decimal("71.01")
    with pytest.raises(package.InvalidInput, match=r"<lambda>\(\): expected an amount in whole cents"):
        package.taper({"base": 100, "reduce": lambda amount: amount / 3})
    assert not hasattr(package, "taper_json")


def nodes(trace):
    for node in trace:
        yield node
        yield from nodes(node.children)


def test_trace(household):
    run = traced.allowance_traced(household | {"income": 60000})
    assert run.failure is None
    assert run.output == traced.allowance(household | {"income": 60000})
    [rate] = [node for node in nodes(run.trace) if (node.kind, node.name) == ("variable", "rate")]
    assert rate.value == "0.05"
    assert [node.position.headings[-1] for node in nodes([rate]) if node.kind == "taken"] == ["Article 2"]
    assert not hasattr(family, "allowance_traced")


def test_trace_of_a_failure(household):
    run = traced.allowance_traced_json(json.dumps(household | CLASH))
    assert (run.output, run.failure.kind) == (None, "Conflict")
    [scope] = json.loads(run.trace_json())
    assert (scope["kind"], scope["name"]) == ("scope", "Allowance")
    assert "value" not in scope
    assert scope["children"][-1]["name"] == "rate"
