"""The forms, errors and limits of docs/json.md."""

from dataclasses import make_dataclass

import catala_runtime as rt
import pytest


def structure(**fields):
    described = [rt.Field(name, content) for name, content in fields.items()]
    return rt.Structure("S", make_dataclass("S", fields), None, *described)


STATUS = rt.PlainEnumeration("Status", None, "Single", "Marié", "Absent")
FILING = rt.Enumeration("Filing", rt.Case("Single"), rt.Case("Joint", rt.MONEY))
PRESENCE = rt.Enumeration("Presence", rt.Case("Absent"), rt.Case("Present", rt.INTEGER))
FAMILY = structure(
    income=rt.MONEY,
    children=rt.ListOf(structure(birth_date=rt.DATE, âge=rt.OptionOf(rt.INTEGER))),
    rate=rt.ContextOf(rt.DECIMAL),
)
MAYBE = rt.OptionOf(rt.INTEGER)
PAIR = rt.TupleOf(rt.INTEGER, rt.BOOLEAN)


@pytest.mark.parametrize(
    ("description", "text", "written"),
    [
        (STATUS, '"Marie\\u0301"', '"Marié"'),
        (FILING, '"Single"', '"Single"'),
        (FILING, '{"Joint": 1e1}', '{"Joint":10.00}'),
        (PAIR, '\ufeff ["3", true] ', "[3,true]"),
        (PAIR, "[3, true]".encode("utf-16"), "[3,true]"),
        *[(MAYBE, text, "{}") for text in ("null", '"Absent"', "{}")],
        *[(MAYBE, text, '{"Present":1}') for text in ("1", '{"Present": 1}')],
        (rt.OptionOf(MAYBE), '{"Present": null}', '{"Present":{}}'),
        (rt.OptionOf(STATUS), '{"Present": "Absent"}', '{"Present":"Absent"}'),
        (rt.OptionOf(PRESENCE), '{"Present": {"Present": 1}}', '{"Present":{"Present":1}}'),
        (rt.OptionOf(PRESENCE), '{"Present": "Absent"}', '{"Present":"Absent"}'),
        (rt.ContextOf(MAYBE), "{}", '{"Present":{}}'),
        (rt.ContextOf(rt.DURATION), "{}", '{"Present":{}}'),
        (
            FAMILY,
            '{"children": [{"a\\u0302ge": 3, "birth_date": "2020-02-29"}], "income": 19.99}',
            '{"income":19.99,"children":[{"birth_date":"2020-02-29","âge":{"Present":3}}],"rate":{}}',
        ),
    ],
)
def test_forms(description, text, written):
    assert description.write(description.read(rt.parse(text))) == written


@pytest.mark.parametrize(
    ("description", "text", "message"),
    [
        (FAMILY, '{"incom": 1}', "incom: unknown field; did you mean `income`?"),
        (FAMILY, '{"\\u001b\\ud800": 1}', "\ufffd\ufffd: unknown field"),
        (FAMILY, '{"income": 1, "income": 1}', "income: repeated field"),
        (FAMILY, '{"income": 1}', "children: missing field"),
        (FAMILY, '{"income": 1.005}', "income: expected an amount in whole cents, found 1.005"),
        (
            FAMILY,
            '{"children": [{"birth_date": "2020-01-01"}, {"birth_date": 12}]}',
            'children[1].birth_date: expected a date such as "2026-01-31", found 12',
        ),
        (FAMILY, "[]", "expected an object, found an array"),
        (FAMILY, "3", "expected an object, found 3"),
        (FAMILY, '{"children": {}}', "children: expected an array, found an object"),
        (PAIR, "[1]", "expected an array of 2 values, found 1"),
        (PAIR, "[1, 1]", "[1]: expected true or false, found 1"),
        (STATUS, '"marie"', "unknown case `marie`; did you mean `Marié`?"),
        (FILING, '"Other"', 'unknown case `Other`; expected one of "Single", {"Joint": ...}'),
        (FILING, '"Joint"', 'expected {"Joint": ...}, found "Joint"'),
        (FILING, '{"Joint": 1, "x": 1}', "x: unexpected field: the object holds one case alone"),
        (rt.OptionOf(MAYBE), "1", 'expected null or {"Present": ...}, found 1'),
        (rt.INTEGER, '["NaN", NaN]', "not valid JSON at line 1, column 9: expected a value, found 'N'"),
        (rt.INTEGER, "1\n2", "not valid JSON at line 2, column 1: expected the end of the input, found '2'"),
        (rt.INTEGER, b'"\xff"', "not valid UTF-8 at byte 1"),
        (rt.INTEGER, "[" * 200 + "]" * 200, "expected an integer, found an array"),
        pytest.param(rt.INTEGER, "[" * 10**6, "the input is nested more than 200 levels deep", id="deep"),
        (rt.INTEGER, '"' + "[" * 300 + '"', 'expected an integer, found "' + "[" * 39 + "…"),
    ],
)
def test_errors(description, text, message):
    with pytest.raises(rt.InvalidInput) as raised:
        description.read(rt.parse(text))
    assert raised.value.message == message
    assert message.startswith(raised.value.path)


@pytest.mark.parametrize(
    ("content", "text"),
    [(rt.DURATION, "{}"), (structure(only=MAYBE), "{}"), (STATUS, '"Absent"'), (PRESENCE, '{"Present": 1}')],
)
def test_an_optional_that_reads_two_ways(content, text):
    with pytest.raises(rt.InvalidInput, match="reads two ways"):
        rt.OptionOf(content).read(rt.parse(text))


@pytest.mark.parametrize("text", ["2021-W01-1", "20210104", "2021-02-30", "2021-+1-04", "2021-01-٠٤"])
def test_other_forms_of_dates_are_refused(text):
    with pytest.raises(rt.InvalidInput, match="expected a date"):
        rt.DATE.read(text)
