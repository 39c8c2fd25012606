"""Prints runtimes/vectors.jsonl, whose format is in runtimes/README.md.

Operands gather where a fast path ends: the word sizes of the four targets, ties,
month ends and the limits.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import product
from math import isqrt
from random import Random

from model import (
    MAX_DURATION_PART,
    MAX_YEAR,
    OPS,
    TYPE_NAMES,
    Date,
    Duration,
    Failure,
    Money,
    Value,
    month_length,
    written,
)
from texts import scalars

Case = tuple[str, tuple[Value, ...]]

EDGES = [2**31, 2**32, 2**53, 2**62, 2**63, 2**64]
COMPARISONS = ["eq", "ne", "lt", "le", "gt", "ge", "compare"]
DATE_SUMS = ["date_add", "date_add_up", "date_add_down"]
LAST_DAY, FIRST_DAY = Date(MAX_YEAR, 12, 31), Date(-MAX_YEAR, 1, 1)

random = Random(2021)


def sign() -> int:
    return random.choice([1, -1])


def near(n: int) -> int:
    return n + random.randint(-2, 2)


def integer() -> int:
    edge = random.choice(EDGES)
    sizes = [random.randint(0, 12), random.randrange(10**7), near(edge), near(isqrt(edge)), near(edge // 100)]
    return sign() * random.choice([*sizes, random.getrandbits(random.randint(20, 90))])


def decimal() -> Fraction:
    denominators = [1, 100, 10**4, random.randint(2, 12), 10 ** random.randint(1, 20), abs(integer()) + 1]
    return Fraction(integer(), random.choice(denominators))


def money() -> Money:
    return Money(integer())


def date() -> Date:
    year = random.choice([-401, -400, -100, -4, -1, 0, 1, 1900, 2000, 2100, 9999, 10000, *range(2018, 2026)])
    month = random.choice([1, 2, 2, 12, *range(1, 13)])
    last = month_length(year, month)
    return Date(year, month, random.choice([1, 28, last, last, last - 1, random.randint(1, last)]))


def duration() -> Duration:
    years, months = sign() * random.choice([1, 2, 4, 20, 100, 2024]), random.randint(-26, 26)
    days = sign() * random.choice([1, 28, 30, 31, 365, 366, 146097, random.randrange(10**6)])
    return Duration(*(part * random.randint(0, 1) for part in (years, months, days)))


def drawn(op: str, count: int, *operands: Callable[[], Value]) -> Iterator[Case]:
    for _ in range(count):
        yield op, tuple(operand() for operand in operands)


def booleans() -> Iterator[Case]:
    yield from product(["and", "or", "eq", "ne"], product([False, True], repeat=2))
    yield from product(["not"], [(False,), (True,)])


def at_random() -> Iterator[Case]:
    operand: Callable[[], Value]
    for operand in (integer, decimal, money, date, duration):
        for op in COMPARISONS:
            same = operand()
            yield op, (same, same)
            yield from drawn(op, 5, operand, operand)
    for operand, count in ((integer, 15), (decimal, 45), (money, 15), (duration, 8)):
        for op in ("add", "sub", "div"):
            yield from drawn(op, count, operand, operand)
        yield from drawn("mul", count, operand, decimal if operand is decimal else integer)
        yield from drawn("neg", 4, operand)
    yield from drawn("mul_rate", 80, money, decimal)
    conversions: dict[str, list[Callable[[], Value]]] = {
        "round": [decimal, money],
        "to_integer": [decimal, money],
        "to_decimal": [integer, money],
        "to_money": [integer, decimal],
    }
    for op, operands in conversions.items():
        for operand in operands:
            yield from drawn(op, 12, operand)
    for op in DATE_SUMS:
        yield from drawn(op, 50, date, duration)
    yield from drawn("date_diff", 40, date, date)
    for op in ("year", "month", "day"):
        yield from drawn(op, 10, date)


def word_edges() -> Iterator[Case]:
    """Results, and products on the way to them, on each side of a word's end."""
    for edge, s, step in product(EDGES, [1, -1], [-1, 0, 1]):
        n = s * (edge + step)
        part = random.choice([s, n // 2, n // 3])
        root = isqrt(edge) + step
        factor = random.choice([2, 3, 7, 100])
        for wrap in (int, Money, Fraction):
            yield "add", (wrap(part), wrap(n - part))
            yield "sub", (wrap(part), wrap(part - n))
            yield "neg", (wrap(n),)
            yield random.choice(COMPARISONS), (wrap(n), wrap(n + sign()))
            yield "div", (wrap(n), wrap(-1))
        yield "mul", (s * root, root + 1)
        yield "mul", (n, -1)
        yield "mul", (Money(n // factor), factor)
        yield "mul", (Fraction(s * root, root + 1), Fraction(root + 2, root + 3))
        yield random.choice(["add", "sub"]), (Fraction(s, root), Fraction(1, root + 1))
        yield random.choice(COMPARISONS), (Fraction(n, edge - 3), Fraction(n + s, edge - 2))
        yield random.choice(COMPARISONS), (Fraction(s * root, root + 1), Fraction(s * (root + 1), root + 2))
        yield "mul_rate", (Money(n), Fraction(sign(), 2))
        yield "mul_rate", (Money(n // 33), Fraction(33, 100))
        yield "mul_rate", (Money(n // 2), Fraction(1, edge + step))
        yield "scale", (Money(n), sign(), 2)
        yield "scale", (Money(n // 41 + step), 41, 100)
        yield "scale", (Money(n // (2**31 - 1) + step), sign() * (2**31 - 1), 2**31 - 2)
        yield "round", (Money(n),)
        yield "round", (Fraction(n, 2),)
        forms: list[Value] = [Money(n), Fraction(n, 2)]
        yield "to_integer", (random.choice(forms),)
        yield "to_money", (n // 100 + step,)
        yield "to_money", (Fraction(n, random.choice([100, 200, 1000])),)


def ties_and_zeros() -> Iterator[Case]:
    for s, hundredths in product([1, -1], [0, 1, 49, 50, 51, 99, 100, 149, 150, 250, 270]):
        n = s * hundredths
        yield from product(["round", "to_integer"], [(Money(n),), (Fraction(n, 100),)])
        yield "to_money", (Fraction(n, 10**4),)
        yield "mul_rate", (Money(n), Fraction(sign(), 100))
        yield "scale", (Money(n), sign(), 100)
    for cents, times, per in product([1, -1, 5, -41452], [0, 1, -1, 8], [2, 3, 25]):
        yield "scale", (Money(cents), times, per)
    for wrap, (a, b) in product((int, Money, Fraction), [(0, 0), (5, 0), (0, -5), (-5, 5), (2**64, 0), (0, 2**64)]):
        yield "div", (wrap(a), wrap(b))
        yield "add", (wrap(a), wrap(b))
        yield "mul", (wrap(a), Fraction(b) if wrap is Fraction else b)
    for zero in (0, Fraction(0), Money(0), Duration()):
        yield "neg", (zero,)


def durations() -> Iterator[Case]:
    top = MAX_DURATION_PART
    spans = [(0, 0, 0), (0, 0, 30), (0, 0, -7), (0, 1, 0), (1, 0, 0), (0, 12, 0), (1, -12, 0), (1, 0, 1), (0, 12, 1)]
    for a, b in product(spans, repeat=2):
        yield random.choice(COMPARISONS), (Duration(*a), Duration(*b))
    for a, b in product(spans[:4], repeat=2):
        yield "div", (Duration(*a), Duration(*b))
    yield from product(COMPARISONS, [(Duration(1), Duration(0, 12)), (Duration(top, 1), Duration(top, 0))])
    for part, s in product(Duration._fields, [1, -1]):
        most, one = Duration(**{part: s * top}), Duration(**{part: s})
        yield from product(["add", "sub"], [(most, one), (most, most)])
        yield "neg", (most,)
        yield from (("mul", (one, n)) for n in (top, top + 1, 2**64))
        yield from (("mul", (most, n)) for n in (0, -1, 184468))
    yield "mul", (Duration(), 2**70)


def calendar() -> Iterator[Case]:
    top = MAX_DURATION_PART
    starts = [Date(2020, 1, 31), Date(2020, 2, 29), Date(2021, 3, 31), Date(1896, 2, 29), Date(0, 2, 29)]
    spans = [(0, 1, 0), (0, -1, 0), (1, 0, 0), (4, 0, 0), (-4, 0, 0), (1, 1, 0), (0, 1, 1), (0, -1, -1), (0, 11, 0)]
    sums = [(start, Duration(*span)) for start, span in product(starts, spans)]
    for end, s in ((LAST_DAY, 1), (FIRST_DAY, -1)):
        limits = [(0, 0, 0), (0, 0, s), (0, 0, -s), (0, s, 0), (s, 0, -s * 400), (-s * 2 * MAX_YEAR, 0, 0)]
        limits += [(s * top, 0, 0), (0, s * top, 0), (0, 0, s * top), (s * 10**12, -s * 12 * 10**12, 0)]
        sums += [(end, Duration(*span)) for span in limits]
        sums.append((end, Duration(days=-s * 730_485_365)))
    yield from product(DATE_SUMS, sums)
    yield from product(["date_diff", "compare"], [(LAST_DAY, FIRST_DAY), (FIRST_DAY, LAST_DAY)])
    yield from product(["year", "month", "day"], [(LAST_DAY,), (FIRST_DAY,), (Date(-1, 12, 31),)])
    for year in (-400, -100, -4, -1, 0, 1900, 2000, 2023, 2024):
        yield "make_date", (year, 2, 29)
        yield "date_add", (Date(year, 2, 28), Duration(days=1))
        yield "date_add", (Date(year, 1, 1), Duration(days=-1))
    yield from (("make_date", (2021, month, 31)) for month in [*range(-1, 14), 17, 2**32 + 1, 2**64 + 1])
    yield from (("make_date", (2021, 1, day)) for day in (-1, 0, 1, 32, 33, 2**32 + 1, 2**64 + 1))
    for year, s in product([MAX_YEAR, MAX_YEAR + 1, 2**32 + 2021, 2**64 + 2021], [1, -1]):
        yield "make_date", (s * year, 6, 15)


def operand_json(value: Value) -> object:
    """Numbers that a float might spoil go in strings, so that any JSON reader will do."""
    if isinstance(value, Fraction) and random.randrange(4) == 0:
        common = random.choice([2, 10, 6])
        return f"{value.numerator * common}/{value.denominator * common}"
    return json.loads(written(value), parse_float=str)


def vectors() -> Iterator[dict[str, object]]:
    for cases in (booleans, ties_and_zeros, word_edges, durations, calendar, at_random):
        for op, args in cases():
            types = [TYPE_NAMES[type(arg)] for arg in args]
            head: dict[str, object] = {"op": op, "types": types, "args": [operand_json(arg) for arg in args]}
            try:
                yield head | {"want": written(OPS[op](*args))}
            except Failure as failure:
                yield head | {"fails": failure.args[0], "message": failure.args[1]}
    for kind, texts in scalars().items():
        for text, value in texts.items():
            head = {"op": "json", "types": [kind], "args": [text]}
            yield head | ({"fails": "InvalidInput"} if value is None else {"want": written(value)})


if __name__ == "__main__":
    lines = dict.fromkeys(json.dumps(vector, separators=(",", ":")) + "\n" for vector in vectors())
    sys.stdout.writelines(lines)
