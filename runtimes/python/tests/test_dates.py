from datetime import date, timedelta

import catala_runtime as rt
import pytest


def packed(day):
    return rt.pack_date(day.year, day.month, day.day)


@pytest.mark.parametrize("days", [0, 1, -1, 59, 365, -366, 1461, -1462, 73_000, -73_000])
def test_add_days_agrees_with_datetime_around_the_four_year_cycles(days):
    for ordinal in range(date(1895, 1, 1).toordinal(), date(2106, 1, 1).toordinal()):
        start = date.fromordinal(ordinal)
        assert rt.add_days(packed(start), days) == packed(start + timedelta(days))
