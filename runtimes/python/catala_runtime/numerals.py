"""Integers, decimals and money at the boundary.

Python limits the digits that int() reads and str() writes, and rounds a Decimal to the
caller's context. Here long numbers pass through Decimal, in a context that never rounds.
"""

import re
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal
from fractions import Fraction
from numbers import Rational

from .arithmetic import Cents, Ratio, divide
from .description import Description
from .wording import expected

MAX_LENGTH = 4000
MAX_EXPONENT = 4000

EXACT = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN, clamp=0, traps=[])

_LIMITS = "a number of at most 4,000 characters, with an exponent within ±4,000"
_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:[eE]([-+]?[0-9]+))?").fullmatch
_FRACTION = re.compile(r"(-?[0-9]+)/([0-9]+)").fullmatch
_USUAL_AMOUNT = re.compile(r"-?[0-9]{1,18}\.[0-9]{2}").fullmatch
_CENT, _NOTHING = Decimal("0.01"), Decimal("0.00")
_multiply = EXACT.multiply
_SAFE_INTEGER = 2**53


def digits(number: int) -> str:
    """Write an integer of any length."""
    return str(number) if -_SAFE_INTEGER < number < _SAFE_INTEGER else str(Decimal(number))


def _ratio(value: object, wanted: str) -> Ratio:
    if isinstance(value, str):
        number = _NUMBER(value)
        if not number:
            raise expected(wanted, value)
        if len(value) > MAX_LENGTH or (number[1] and Decimal(number[1]).copy_abs() > MAX_EXPONENT):
            raise expected(_LIMITS, value)
        return Decimal(value).as_integer_ratio()
    if isinstance(value, Decimal) and value.is_finite():
        # A few characters can stand for a number too large to build, but long ones are fine.
        if abs(value.adjusted()) > MAX_EXPONENT + len(value.as_tuple().digits):
            raise expected(_LIMITS, value)
        return value.as_integer_ratio()
    if isinstance(value, Rational) and not isinstance(value, bool):
        return int(value.numerator), int(value.denominator)
    raise expected(wanted, value)


class IntegerType(Description):
    """An int."""

    usual = (int, "value")

    def read(self, value: object) -> int:
        if type(value) is int:
            return value
        numerator, denominator = _ratio(value, "an integer")
        if denominator != 1:
            raise expected("an integer", value)
        return numerator

    def write(self, value: int) -> str:
        return str(value) if -_SAFE_INTEGER < value < _SAFE_INTEGER else f'"{digits(value)}"'


class MoneyType(Description):
    """A Decimal with two places."""

    def read(self, value: object) -> Cents:
        if type(value) is Decimal and not value:
            return 0
        if type(value) is Decimal and value.is_finite() and -20 < value.adjusted() < 20:
            numerator, denominator = value.as_integer_ratio()
        elif isinstance(value, str) and _USUAL_AMOUNT(value):
            return int(value.replace(".", ""))
        else:
            numerator, denominator = _ratio(value, "an amount such as 19.90")
        if 100 % denominator:
            raise expected("an amount in whole cents", value)
        return numerator * (100 // denominator)

    def write(self, value: Cents) -> str:
        return str(self.give(value))

    def give(self, value: Cents) -> Decimal:
        return _multiply(value, _CENT) if value else _NOTHING


class DecimalType(Description):
    """A Fraction."""

    def read(self, value: object) -> Ratio:
        if type(value) is Fraction:
            return value.as_integer_ratio()
        if isinstance(value, str) and len(value) <= MAX_LENGTH and (parts := _FRACTION(value)):
            numerator, denominator = int(Decimal(parts[1])), int(Decimal(parts[2]))
            if denominator:
                return divide(numerator, denominator)
        return _ratio(value, 'a decimal such as 1.5 or "1/3"')

    def write(self, value: Ratio) -> str:
        text = self.text(value)
        return f'"{text}"' if "/" in text else text

    def give(self, value: Ratio) -> Fraction:
        return Fraction(*value)

    @staticmethod
    def text(value: Ratio) -> str:
        """Write a decimal in full, or as a fraction if its digits never end."""
        numerator, denominator = value
        # If the digits end, the denominator is made of twos and fives, fewer than it has bits.
        places = denominator.bit_length()
        multiplier, rest = divmod(10**places, denominator)
        if rest:
            return f"{digits(numerator)}/{digits(denominator)}"
        text = digits(abs(numerator) * multiplier).zfill(places + 1)
        return f"{'-' * (numerator < 0)}{text[:-places]}.{text[-places:].rstrip('0') or '0'}"


INTEGER = IntegerType()
MONEY = MoneyType()
DECIMAL = DecimalType()
