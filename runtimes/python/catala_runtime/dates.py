"""Dates and durations, in the Gregorian calendar extended a million years each way."""

from datetime import date as host_date

from .arithmetic import Ratio, compare, divide
from .failures import DateError, Site, at

Date = int
"""year * 512 + month * 32 + day, which orders like the date."""
Span = tuple[int, int, int]
"""A duration: years, months and days."""

MAX_YEAR = 1_000_000
MAX_DURATION_PART = 10**14

# What to do when the month reached lacks the day.
STRICT, UP, DOWN = range(3)

_FIRST, _PAST_LAST = -MAX_YEAR * 512, (MAX_YEAR + 1) * 512
_LEAP_DAY = 2 * 32 + 29
_MONTH_LENGTHS = (0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_MARCH = 3 * 32
# The day before each month of the year that starts in March of year 0, counted from 0001-01-01.
_MONTH_STARTS = (0, -1, 30, -307, -276, -246, -215, -185, -154, -123, -93, -62, -32)
_DAYS_IN_400_YEARS = 146_097
_OUT_OF_RANGE = "the date or duration is out of range"


def pack_date(year: int, month: int, day: int) -> Date:
    """Pack a date that is known to exist."""
    return year * 512 + month * 32 + day


def unpack_date(date: Date) -> tuple[int, int, int]:
    """Give the year, the month and the day."""
    return date >> 9, date >> 5 & 15, date & 31


def _month_length(year: int, month: int) -> int:
    leap = month == 2 and year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    return _MONTH_LENGTHS[month] + leap


# From 1901 to 2099 the calendar repeats every four years, which are 1,461 days and 2,048 packed dates.
_1901, _2100 = 1901 * 512, 2100 * 512
_DATES_OF_4_YEARS = [
    year * 512 + month * 32 + day
    for year in range(4)
    for month in range(1, 13)
    for day in range(1, _month_length(year, month) + 1)
]
_DAYS_INTO_4_YEARS = {date: days for days, date in enumerate(_DATES_OF_4_YEARS)}


def exists(year: int, month: int, day: int) -> bool:
    """Tell whether the calendar has such a day."""
    return 1 <= month <= 12 and (1 <= day <= 28 or 1 <= day <= _month_length(year, month))


def make_date(year: int, month: int, day: int, site: Site | None = None) -> Date:
    """Build a date from its parts."""
    if not -MAX_YEAR <= year <= MAX_YEAR:
        raise DateError(_OUT_OF_RANGE, at(site))
    if not exists(year, month, day):
        raise DateError("this date does not exist", at(site))
    return pack_date(year, month, day)


def day_number(date: Date) -> int:
    """Count the days since 0001-01-01."""
    # Years that start in March end with their leap day.
    year = (date - _MARCH) >> 9
    return year * 365 + year // 4 - year // 100 + year // 400 + _MONTH_STARTS[date >> 5 & 15] + (date & 31)


def add_days(date: Date, days: int, site: Site | None = None) -> Date:
    """Add a number of days."""
    cycles, day = divmod(_DAYS_INTO_4_YEARS[date & 2047] + days, 1461)
    near = (date & ~2047) + cycles * 2048 + _DATES_OF_4_YEARS[day]
    if _1901 <= date < _2100 and _1901 <= near < _2100:
        return near
    # The calendar repeats every 400 years, so datetime can find the day in the first cycle.
    cycles, day = divmod(day_number(date) + days, _DAYS_IN_400_YEARS)
    reached = host_date.fromordinal(day + 1)
    date = (cycles * 400 + reached.year) * 512 + reached.month * 32 + reached.day
    if not _FIRST <= date < _PAST_LAST:
        raise DateError(_OUT_OF_RANGE, at(site))
    return date


def add_years(date: Date, years: int, rounding: int, site: Site | None = None) -> Date:
    """Add a number of years."""
    reached = date + years * 512
    if date & 511 != _LEAP_DAY and _FIRST <= reached < _PAST_LAST:
        return reached
    return add_to_date(date, (years, 0, 0), rounding, site)


def add_to_date(date: Date, span: Span, rounding: int, site: Site | None = None) -> Date:
    """Add years and months together, then days."""
    years, months, days = span
    if not (months or days) and date & 511 != _LEAP_DAY and _FIRST <= (reached := date + years * 512) < _PAST_LAST:
        return reached
    months += (date >> 5 & 15) - 1
    year, month, day = (date >> 9) + years + months // 12, months % 12 + 1, date & 31
    if not -MAX_YEAR <= year <= MAX_YEAR:
        raise DateError(_OUT_OF_RANGE, at(site))
    if day > 28 and day > _month_length(year, month):
        if rounding == STRICT:
            message = "the month reached has no such day: choose a date rounding mode"
            raise DateError(message, at(site))
        # December has every day, so the next month is in the same year.
        month, day = (month + 1, 1) if rounding == UP else (month, _month_length(year, month))
    date = year * 512 + month * 32 + day
    return add_days(date, days, site) if days else date


def subtract_dates(a: Date, b: Date) -> Span:
    """Give the days from b to a."""
    return 0, 0, day_number(a) - day_number(b)


def in_range(span: Span) -> bool:
    """Tell whether each part of a duration is within the limit."""
    return min(span) >= -MAX_DURATION_PART and max(span) <= MAX_DURATION_PART


def _checked(span: Span, site: Site | None) -> Span:
    if not in_range(span):
        raise DateError(_OUT_OF_RANGE, at(site))
    return span


def add_duration(a: Span, b: Span, site: Site | None = None) -> Span:
    """Give a + b, part by part."""
    return _checked((a[0] + b[0], a[1] + b[1], a[2] + b[2]), site)


def subtract_duration(a: Span, b: Span, site: Site | None = None) -> Span:
    """Give a - b, part by part."""
    return add_duration(a, negate_duration(b), site)


def negate_duration(a: Span) -> Span:
    """Give -a."""
    return -a[0], -a[1], -a[2]


def multiply_duration(a: Span, times: int, site: Site | None = None) -> Span:
    """Give a * times."""
    return _checked((a[0] * times, a[1] * times, a[2] * times), site)


def divide_duration(a: Span, b: Span, site: Site | None = None) -> Ratio:
    """Give the ratio of two durations in days."""
    if a[0] or a[1] or b[0] or b[1]:
        raise DateError("only durations in days can be divided", at(site))
    return divide(a[2], b[2], site)


def compare_durations(a: Span, b: Span, site: Site | None = None) -> int:
    """Give -1, 0 or 1, unless the answer would depend on the length of a month."""
    if not (a[2] or b[2]):
        return compare(a[0] * 12 + a[1], b[0] * 12 + b[1])
    if not (a[0] or a[1] or b[0] or b[1]) or a == b:
        return compare(a[2], b[2])
    raise DateError("durations in months and in days cannot be compared", at(site))
