"""The vectors that every runtime passes."""

import decimal
import json
import operator
import sys
from pathlib import Path

import catala_runtime as rt
import pytest

VECTORS = Path(__file__).parents[2] / "vectors.jsonl"
TYPES = {
    "boolean": rt.BOOLEAN,
    "integer": rt.INTEGER,
    "decimal": rt.DECIMAL,
    "money": rt.MONEY,
    "date": rt.DATE,
    "duration": rt.DURATION,
}
ORDERS = {"decimal": rt.compare_decimals, "duration": rt.compare_durations}
VERBS = {"add": "add", "sub": "subtract", "neg": "negate", "mul": "multiply", "div": "divide"}
ROUNDINGS = {"date_add": rt.STRICT, "date_add_up": rt.UP, "date_add_down": rt.DOWN}
OTHERS = {
    "and": (operator.and_, "boolean"),
    "or": (operator.or_, "boolean"),
    "not": (operator.not_, "boolean"),
    "mul_rate": (rt.multiply_rate, "money"),
    "scale": (rt.scale, "money"),
    "date_diff": (rt.subtract_dates, "duration"),
    "year": (lambda date: date >> 9, "integer"),
    "month": (lambda date: date >> 5 & 15, "integer"),
    "day": (lambda date: date & 31, "integer"),
    "make_date": (rt.make_date, "date"),
}


def date_sums(rounding, span):
    yield lambda date, _: rt.add_to_date(date, span, rounding)
    if span[:2] == (0, 0):
        yield lambda date, _: rt.add_days(date, span[2])
    if span[1:] == (0, 0):
        yield lambda date, _: rt.add_years(date, span[0], rounding)


def forms(op, kind, args):
    """Each function that generated code may use for an operation, and the type of its result."""
    order = ORDERS.get(kind, rt.compare)
    if op == "json":
        return [lambda text: TYPES[kind].read(rt.parse(text))], kind
    if op in OTHERS:
        return [OTHERS[op][0]], OTHERS[op][1]
    if op in ROUNDINGS:
        return list(date_sums(ROUNDINGS[op], args[1])), "date"
    if op == "compare":
        return [order], "integer"
    if op in ("eq", "ne") and kind != "duration":
        return [getattr(operator, op)], "boolean"
    if op in ("eq", "ne", "lt", "le", "gt", "ge"):
        return [lambda a, b: getattr(operator, op)(order(a, b), 0)], "boolean"
    if op in VERBS:
        native = rt.divide if op == "div" else getattr(operator, op)
        return [getattr(rt, f"{VERBS[op]}_{kind}", native)], "decimal" if op == "div" else kind
    if op == "round":
        return [getattr(rt, f"round_{kind}")], kind
    if kind == "integer":
        return [(lambda n: (n, 1)) if op == "to_decimal" else (lambda n: n * 100)], op[3:]
    return [getattr(rt, f"{kind}_{op}")], op[3:]


@pytest.fixture
def hostile_settings():
    """A Decimal context that rounds everything, and the lowest limit on an int's digits."""
    limit = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    with decimal.localcontext(decimal.Context(prec=1, traps=[decimal.Inexact, decimal.Rounded])):
        yield
    sys.set_int_max_str_digits(limit)


def test_vectors(hostile_settings):
    vectors = [json.loads(line) for line in VECTORS.read_text(encoding="utf-8").splitlines()]
    assert len(vectors) > 1000
    for vector in vectors:
        op, types, args = vector["op"], vector["types"], vector["args"]
        if op != "json":
            args = [TYPES[kind].read(arg) for kind, arg in zip(types, args, strict=True)]
        functions, result = forms(op, types[0], args)
        for function in functions:
            try:
                got = {"want": TYPES[result].write(function(*args))}
            except rt.InvalidInput as failure:
                got = {"fails": failure.kind}
            except rt.CatalaError as failure:
                got = {"fails": failure.kind, "message": failure.message}
            assert got == {k: vector[k] for k in ("want", "fails", "message") if k in vector}, vector


def test_numbers_of_any_length(hostile_settings):
    huge, text = 10**9000 + 7, "1" + "0" * 8999 + "7"
    assert rt.INTEGER.write(huge) == f'"{text}"'
    assert rt.MONEY.write(-huge) == f"-{text[:-2]}.07"
    assert rt.DECIMAL.write((1, huge)) == f'"1/{text}"'
    assert rt.DECIMAL.write((huge, 10)) == f"{text[:-1]}.7"
    assert rt.MONEY.read(rt.MONEY.give(huge)) == huge


def test_sort_is_stable_and_compares_the_agreed_pairs():
    compared = []

    def compare(a, b):
        compared.append(a + b)
        return rt.compare(ord(a.lower()), ord(b.lower()))

    assert rt.merge_sort(list("bBcaA"), compare) == list("aAbBc")
    assert compared == ["bB", "aA", "ca", "cA", "ba", "bA", "bc", "Bc"]


def test_range_has_a_limit():
    assert rt.integer_range(-1, 2) == [-1, 0, 1]
    assert rt.integer_range(10**30, 0) == []
    with pytest.raises(rt.LimitExceeded, match="too long"):
        rt.integer_range(0, 10_000_001)
