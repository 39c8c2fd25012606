"""The other types without parts, at the boundary."""

import datetime
import re

from .dates import MAX_YEAR, Date, Span, exists, in_range, pack_date, unpack_date
from .description import Description, Duration
from .failures import InvalidInput, SourcePosition, UnrepresentableValue
from .json_text import members
from .numerals import INTEGER
from .structures import Field, Structure
from .wording import expected

_DATE = re.compile(r"(-?)([0-9]{4,})-([0-9]{2})-([0-9]{2})").fullmatch
_host_date = datetime.date


class BooleanType(Description):
    """A bool."""

    usual = (bool, "value")

    def read(self, value: object) -> bool:
        if value is True or value is False:
            return value
        raise expected("true or false", value)

    def write(self, value: bool) -> str:
        return "true" if value else "false"


class UnitType(Description):
    """The empty tuple, which is the content of a case that has none."""

    takes_empty_object = True
    _nothing = Structure("unit", None, None)

    def read(self, value: object) -> tuple[()]:
        if value != ():
            self._nothing.read_fields(value)
        return ()

    def write(self, _value: tuple[()]) -> str:
        return "{}"


class DateType(Description):
    """A datetime.date."""

    usual = (datetime.date, "value.year * 512 + value.month * 32 + value.day")
    _parts = Structure("date", None, None, *(Field(p, INTEGER) for p in ("year", "month", "day")))

    def read(self, value: object) -> Date:
        # fromisoformat is quick, but takes other forms too, such as 2021-W01-1.
        if type(value) is str and len(value) == 10 and value[4] == value[7] == "-" and value.isascii():
            try:
                value = _host_date.fromisoformat(value)
            except ValueError:
                pass  # year 0, or a fault that is told below
        if type(value) is _host_date:
            return value.year * 512 + value.month * 32 + value.day
        year, month, day = self._split(value)
        if abs(year) > MAX_YEAR:
            raise expected("a date within a million years of year 0", value)
        if not exists(year, month, day):
            raise expected("a date that exists", value)
        return pack_date(year, month, day)

    def _split(self, value: object) -> list[int]:
        if isinstance(value, str) and (parts := _DATE(value)):
            year = parts[2].lstrip("0")[:10] or "0"
            return [int(parts[1] + year), int(parts[3]), int(parts[4])]
        if isinstance(value, datetime.date):
            # pandas holds dates as times at midnight. Any other time belongs to two days.
            if isinstance(value, datetime.datetime) and not _is_midnight(value):
                raise expected("a date with no time of day and no time zone", value.isoformat())
            return [value.year, value.month, value.day]
        if members(value) is not None:
            return self._parts.read_fields(value)
        raise expected('a date such as "2026-01-31"', value)

    def write(self, value: Date) -> str:
        year, month, day = unpack_date(value)
        return f'"{"-" * (year < 0)}{abs(year):04}-{month:02}-{day:02}"'

    def give(self, value: Date) -> datetime.date:
        try:
            return _host_date(value >> 9, value >> 5 & 15, value & 31)
        except ValueError:
            problem = f"datetime.date cannot hold {self.write(value)}, but JSON can"
            raise UnrepresentableValue(problem) from None


def _is_midnight(moment: datetime.datetime) -> bool:
    return moment.tzinfo is None and (moment.hour, moment.minute, moment.second, moment.microsecond) == (0, 0, 0, 0)


class DurationType(Description):
    """A Duration."""

    takes_empty_object = True
    units = ("years", "months", "days")
    _parts = Structure("duration", None, None, *(Field(u, INTEGER, optional=True) for u in units))

    def read(self, value: object) -> Span:
        if isinstance(value, Duration):
            value = {"years": value.years, "months": value.months, "days": value.days}
        elif isinstance(value, datetime.timedelta) and not (value.seconds or value.microseconds):
            value = {"days": value.days}
        elif members(value) is None:
            raise expected('a duration such as {"years": 1, "days": 3}', value)
        years, months, days = self._parts.read_fields(value)
        span = (years or 0, months or 0, days or 0)
        if not in_range(span):
            raise expected("a duration with parts of at most 10^14", value)
        return span

    def write(self, value: Span) -> str:
        parts = zip(self.units, value, strict=True)
        return "{" + ",".join(f'"{unit}":{count}' for unit, count in parts if count) + "}"

    def give(self, value: Span) -> Duration:
        return Duration(*value)


class LocationType(Description):
    """A SourcePosition."""

    def read(self, value: object) -> SourcePosition:
        if not isinstance(value, SourcePosition):
            raise InvalidInput("a code_location cannot be read from JSON")
        return value

    def write(self, value: SourcePosition) -> str:
        return value.to_json()


BOOLEAN = BooleanType()
UNIT = UnitType()
DATE = DateType()
DURATION = DurationType()
LOCATION = LocationType()
