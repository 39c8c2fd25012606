"""The scalar operations of middle/ir/op.go, stated with no regard for speed.

Nothing here is shared with a runtime: a decimal is a Fraction, and the calendar
counts days year by year and month by month.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

MAX_YEAR = 10**6
MAX_DURATION_PART = 10**14

NO_SUCH_DATE = "this date does not exist"
NO_SUCH_DAY = "the month reached has no such day: choose a date rounding mode"
UNCOMPARABLE = "durations in months and in days cannot be compared"
INDIVISIBLE = "only durations in days can be divided"
OUT_OF_RANGE = "the date or duration is out of range"


class Failure(Exception):
    """A failure of the operation: its arguments are the kind and the message."""


class Money(NamedTuple):
    cents: int


class Date(NamedTuple):
    year: int
    month: int
    day: int


class Duration(NamedTuple):
    years: int = 0
    months: int = 0
    days: int = 0


Value = bool | int | Fraction | Money | Date | Duration

TYPE_NAMES: dict[type, str] = {
    bool: "boolean",
    int: "integer",
    Fraction: "decimal",
    Money: "money",
    Date: "date",
    Duration: "duration",
}


def rounded(x: Fraction) -> int:
    """The nearest integer, with ties away from zero."""
    magnitude = int(abs(x) + Fraction(1, 2))
    return -magnitude if x < 0 else magnitude


def month_length(year: int, month: int) -> int:
    if month == 2:
        return 29 if year % 4 == 0 and (year % 100 != 0 or year % 400 == 0) else 28
    return 30 if month in (4, 6, 9, 11) else 31


def day_number(date: Date) -> int:
    """The days since 0000-01-01."""
    before = date.year - 1
    leap_days = before // 4 - before // 100 + before // 400 + 1
    in_year = sum(month_length(date.year, m) for m in range(1, date.month))
    return 365 * date.year + leap_days + in_year + date.day - 1


def date_numbered(number: int) -> Date:
    year = number * 400 // 146097 + 2
    while day_number(Date(year, 1, 1)) > number:
        year -= 1
    month = max(m for m in range(1, 13) if day_number(Date(year, m, 1)) <= number)
    return Date(year, month, number - day_number(Date(year, month, 1)) + 1)


def check_year(year: int) -> None:
    if abs(year) > MAX_YEAR:
        raise Failure("DateError", OUT_OF_RANGE)


def duration(*parts: int) -> Duration:
    if any(abs(part) > MAX_DURATION_PART for part in parts):
        raise Failure("DateError", OUT_OF_RANGE)
    return Duration(*parts)


def make_date(year: int, month: int, day: int) -> Date:
    check_year(year)
    if not (1 <= month <= 12 and 1 <= day <= month_length(year, month)):
        raise Failure("DateError", NO_SUCH_DATE)
    return Date(year, month, day)


def date_add(date: Date, span: Duration, rounding: str) -> Date:
    year, month = divmod(12 * (date.year + span.years) + date.month - 1 + span.months, 12)
    check_year(year)
    last = month_length(year, month + 1)
    day = date.day
    if day > last:
        if not rounding:
            raise Failure("DateError", NO_SUCH_DAY)
        day = last + 1 if rounding == "up" else last
    result = date_numbered(day_number(Date(year, month + 1, day)) + span.days)
    check_year(result.year)
    return result


def in_days(span: Duration) -> bool:
    return span.years == 0 and span.months == 0


def compare(a: Any, b: Any) -> int:
    if isinstance(a, Duration) and a != b:
        if a.days == 0 and b.days == 0:
            return compare(12 * a.years + a.months, 12 * b.years + b.months)
        if not (in_days(a) and in_days(b)):
            raise Failure("DateError", UNCOMPARABLE)
    return int(a > b) - int(a < b)


def add(a: Any, b: Any) -> Any:
    if isinstance(a, Duration):
        return duration(*(x + y for x, y in zip(a, b, strict=True)))
    return Money(a.cents + b.cents) if isinstance(a, Money) else a + b


def mul(a: Any, b: Any) -> Any:
    if isinstance(a, Duration):
        return duration(*(part * b for part in a))
    return Money(a.cents * b) if isinstance(a, Money) else a * b


def number(x: Any) -> Fraction:
    """An integer, a decimal, or money in units."""
    return Fraction(x.cents, 100) if isinstance(x, Money) else Fraction(x)


def div(a: Any, b: Any) -> Fraction:
    if isinstance(a, Duration):
        if not (in_days(a) and in_days(b)):
            raise Failure("DateError", INDIVISIBLE)
        a, b = a.days, b.days
    if number(b) == 0:
        raise Failure("DivisionByZero", "division by zero")
    return number(a) / number(b)


def round_to_unit(x: Fraction | Money) -> Value:
    whole = rounded(number(x))
    return Money(100 * whole) if isinstance(x, Money) else Fraction(whole)


OPS: dict[str, Callable[..., Value]] = {
    "and": lambda a, b: a and b,
    "or": lambda a, b: a or b,
    "not": lambda a: not a,
    "eq": lambda a, b: compare(a, b) == 0,
    "ne": lambda a, b: compare(a, b) != 0,
    "lt": lambda a, b: compare(a, b) < 0,
    "le": lambda a, b: compare(a, b) <= 0,
    "gt": lambda a, b: compare(a, b) > 0,
    "ge": lambda a, b: compare(a, b) >= 0,
    "compare": compare,
    "add": add,
    "sub": lambda a, b: add(a, mul(b, -1)),
    "neg": lambda a: mul(a, -1),
    "mul": mul,
    "div": div,
    "mul_rate": lambda a, rate: Money(rounded(a.cents * rate)),
    "scale": lambda a, times, per: Money(rounded(Fraction(a.cents * times, per))),
    "round": round_to_unit,
    "to_integer": lambda a: rounded(number(a)) if isinstance(a, Money) else int(a),
    "to_decimal": number,
    "to_money": lambda a: Money(rounded(100 * number(a))),
    "date_add": lambda date, span: date_add(date, span, ""),
    "date_add_up": lambda date, span: date_add(date, span, "up"),
    "date_add_down": lambda date, span: date_add(date, span, "down"),
    "date_diff": lambda a, b: Duration(days=day_number(a) - day_number(b)),
    "year": lambda date: date.year,
    "month": lambda date: date.month,
    "day": lambda date: date.day,
    "make_date": make_date,
}


def with_places(scaled: int, places: int) -> str:
    whole, part = divmod(abs(scaled), 10**places)
    return f"{'-' if scaled < 0 else ''}{whole}.{part:0{places}}"


def written(value: Value) -> str:
    """The JSON text of a value, as docs/json.md gives it."""
    if isinstance(value, int):
        return json.dumps(value if abs(value) < 2**53 else str(value))
    if isinstance(value, Fraction):
        for places in range(1, value.denominator.bit_length() + 1):
            if 10**places % value.denominator == 0:
                return with_places(int(value * 10**places), places)
        return f'"{value}"'
    if isinstance(value, Money):
        return with_places(value.cents, 2)
    if isinstance(value, Date):
        return f'"{"-" if value.year < 0 else ""}{abs(value.year):04}-{value.month:02}-{value.day:02}"'
    return json.dumps({name: n for name, n in value._asdict().items() if n}, separators=(",", ":"))
