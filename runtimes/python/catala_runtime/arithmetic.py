"""Exact arithmetic. Integers and cents are ints, and need only what Python's operators lack."""

from math import gcd

from .failures import DivisionByZero, Site, at

Cents = int
Ratio = tuple[int, int]
"""A decimal: a numerator and a positive denominator, in lowest terms."""


def compare(a: int, b: int) -> int:
    """Give -1, 0 or 1."""
    return (a > b) - (a < b)


def scale(amount: int, numerator: int, denominator: int) -> int:
    """Multiply by a ratio with a positive denominator, and round ties away from zero."""
    product = amount * numerator
    if product >= 0:
        return (product + denominator // 2) // denominator
    return -((denominator // 2 - product) // denominator)


def multiply_rate(amount: Cents, rate: Ratio) -> Cents:
    """Multiply money by a decimal. This repeats `scale`: a call would cost as much as the work."""
    numerator, denominator = rate
    product = amount * numerator
    if product >= 0:
        return (product + denominator // 2) // denominator
    return -((denominator // 2 - product) // denominator)


def divide(numerator: int, denominator: int, site: Site | None = None) -> Ratio:
    """Give the ratio of two integers or of two amounts."""
    common = gcd(numerator, denominator)
    if denominator <= 0:
        if denominator == 0:
            raise DivisionByZero("division by zero", at(site))
        common = -common
    return numerator // common, denominator // common


def add_decimal(a: Ratio, b: Ratio) -> Ratio:
    """Give a + b."""
    numerator, denominator = a[0] * b[1] + b[0] * a[1], a[1] * b[1]
    if denominator == 1:
        return numerator, 1
    common = gcd(numerator, denominator)
    return numerator // common, denominator // common


def subtract_decimal(a: Ratio, b: Ratio) -> Ratio:
    """Give a - b."""
    return add_decimal(a, (-b[0], b[1]))


def negate_decimal(a: Ratio) -> Ratio:
    """Give -a."""
    return -a[0], a[1]


def multiply_decimal(a: Ratio, b: Ratio) -> Ratio:
    """Give a * b."""
    numerator, denominator = a[0] * b[0], a[1] * b[1]
    common = gcd(numerator, denominator)
    return numerator // common, denominator // common


def divide_decimal(a: Ratio, b: Ratio, site: Site | None = None) -> Ratio:
    """Give a / b."""
    return divide(a[0] * b[1], a[1] * b[0], site)


def compare_decimals(a: Ratio, b: Ratio) -> int:
    """Give -1, 0 or 1."""
    left, right = a[0] * b[1], b[0] * a[1]
    return (left > right) - (left < right)


def round_decimal(a: Ratio) -> Ratio:
    """Round to a whole number."""
    return multiply_rate(1, a), 1


def round_money(amount: Cents) -> Cents:
    """Round to a whole unit."""
    return scale(amount, 1, 100) * 100


def decimal_to_integer(a: Ratio) -> int:
    """Truncate."""
    return a[0] // a[1] if a[0] >= 0 else -(-a[0] // a[1])


def decimal_to_money(a: Ratio) -> Cents:
    """Round to the cent."""
    return multiply_rate(100, a)


def money_to_integer(amount: Cents) -> int:
    """Round to a number of units."""
    return scale(amount, 1, 100)


def money_to_decimal(amount: Cents) -> Ratio:
    """Give the number of units."""
    return divide(amount, 100)
