"""JSON texts for each scalar type, with the value that docs/json.md reads in them."""

from __future__ import annotations

from fractions import Fraction

from model import MAX_DURATION_PART, MAX_YEAR, Date, Duration, Money, Value

# Each is read bare and inside a string, as an integer, a decimal and money.
NUMBERS = """
0 -0 0.0 -0.0 -0.00 0e0 0e-7 0e4000 1 -1 3 3.0 3.000 3e2 3E2 3e+2 3e02 300e-2 31e-1 0.3e1 1.5 -1.5 0.1 0.01
-0.01 0.001 0.005 1.005 19.99 19.9 19.990 -19.99 1999e-2 1999e-3 1.999e1 0.07 1.15 4.35 8.2 1e-2 1e-3 1e15 1e16
1e18 1e19 1e22 1e23 1e-18 1e-19 1e-30 2147483647 2147483648 4294967296 9007199254740991 9007199254740992
9007199254740993 -9007199254740991 -9007199254740992 90071992547409.91 90071992547409.93 999999999999999999
9223372036854775807 9223372036854775808 -9223372036854775808 -9223372036854775809 92233720368547758.07
92233720368547758.08 -92233720368547758.08 18446744073709551616 0.30000000000000004 1.00000000000000000000000
123456789012345678901234567890.12 0.000000000000000000000000000001
""".split()

# Neither is a JSON number; the first are numeric strings all the same.
ZERO_PADDED = ["03", "-007", "00", "019.90"]
NOT_NUMBERS = ["", "-", "+3", "3.", ".5", "1e", "1e+", "1,5", "1_000", "0x10", "--1", "NaN", "Infinity", "3 4", "٣"]
TOO_LARGE = ["1e4001", "1e-4001", "1e999999999", "1e99999999999999999999"]

FRACTIONS = ["1/3", "-1/3", "2/6", "1/4", "6/2", "0/5", "22/7", "1/1024", "9223372036854775808/6"]
NOT_FRACTIONS = ["1/0", "0/0", "1/-3", "1/", "/3", "1/3/4", "1.5/2", "1 / 3"]

DATES: dict[str, Value | None] = {
    '"2026-01-31"': Date(2026, 1, 31),
    '"2024-02-29"': Date(2024, 2, 29),
    '"2000-02-29"': Date(2000, 2, 29),
    '"0000-02-29"': Date(0, 2, 29),
    '"0099-01-01"': Date(99, 1, 1),
    '"-0001-12-31"': Date(-1, 12, 31),
    '"12026-01-31"': Date(12026, 1, 31),
    f'"{MAX_YEAR}-12-31"': Date(MAX_YEAR, 12, 31),
    f'"-{MAX_YEAR}-01-01"': Date(-MAX_YEAR, 1, 1),
    '"2026\\u002d01-31"': Date(2026, 1, 31),
    '{"year":2026,"month":1,"day":31}': Date(2026, 1, 31),
    ' { "day" : 29 , "year" : -4 , "month" : 2 } ': Date(-4, 2, 29),
    '{"year":2026.0,"month":"1","day":31}': Date(2026, 1, 31),
} | dict.fromkeys(
    """
    "2023-02-29" "1900-02-29" "2026-04-31" "2026-13-01" "2026-00-10" "2026-01-00" "2026-01-32" "2026-1-31"
    "2026-01-1" "26-01-31" "2026/01/31" "31-01-2026" "20260131" "2026-01" "+2026-01-31" "2026-01-31T00:00:00"
    "2026-01-31\\n" "٢٠٢٦-01-31" "1000001-01-01" "-1000001-12-31" "18446744073709553642-01-01" "" 12 20260131
    {} {"year":2026,"month":1} {"year":2026,"month":2,"day":30} {"year":2026,"month":1,"day":1.5}
    {"year":2026,"month":1,"day":1,"hour":0} {"year":2026,"month":1,"day":1,"day":2}
    {"year":1000001,"month":1,"day":1} {"year":2026,"month":18446744073709551617,"day":1}
    """.split()
)

DURATIONS: dict[str, Value | None] = {
    "{}": Duration(),
    '{"years":0,"months":0,"days":0}': Duration(),
    '{"years":1,"months":2,"days":3}': Duration(1, 2, 3),
    '{"days":3,"years":-1}': Duration(-1, 0, 3),
    '{"months":14}': Duration(0, 14, 0),
    '{"months":"2","days":3e2}': Duration(0, 2, 300),
    f'{{"days":{MAX_DURATION_PART}}}': Duration(0, 0, MAX_DURATION_PART),
    f'{{"years":-{MAX_DURATION_PART}}}': Duration(-MAX_DURATION_PART, 0, 0),
} | dict.fromkeys(
    """
    3 "P1Y" {"day":1} {"weeks":1} {"days":1.5} {"days":true} {"days":1,"days":1} {"days":1,} {"days":1
    {"days":100000000000001} {"months":-100000000000001} {"years":18446744073709551616}
    """.split()
)

BOOLEANS: dict[str, Value | None] = {"true": True, "false": False, " true\r\n": True} | dict.fromkeys(
    ["0", "1", '"true"', "True", "tru", "true false", "truex"]
)


def read_as(kind: str, x: Fraction) -> Value | None:
    if kind == "decimal":
        return x
    if kind == "money":
        return Money(int(100 * x)) if (100 * x).denominator == 1 else None
    return int(x) if x.denominator == 1 else None


def numbers(kind: str) -> dict[str, Value | None]:
    texts: dict[str, Value | None] = dict.fromkeys(["true", "{}", '" 3"', '"3 "', '"3\\n"', '"3', *ZERO_PADDED])
    for i, text in enumerate(NUMBERS):
        texts[text] = read_as(kind, Fraction(text))
        if i % 3 == 0:
            texts[f'"{text}"'] = texts[text]
    for text in ZERO_PADDED:
        texts[f'"{text}"'] = read_as(kind, Fraction(text))
    for text in NOT_NUMBERS + TOO_LARGE:
        texts[text] = texts[f'"{text}"'] = None
    if kind == "decimal":
        texts |= {f'"{text}"': Fraction(text) for text in FRACTIONS}
        texts |= {f'"{text}"': None for text in NOT_FRACTIONS}
    else:
        texts['"6/2"'] = None
    texts["1." + "0" * 3998] = read_as(kind, Fraction(1))
    texts["1." + "0" * 3999] = None
    return texts


def scalars() -> dict[str, dict[str, Value | None]]:
    """For each type, texts and their values. A text that is refused has None."""
    texts = {kind: numbers(kind) for kind in ("integer", "decimal", "money")}
    texts["integer"]["1e4000"] = 10**4000
    texts |= {"boolean": BOOLEANS, "date": DATES, "duration": DURATIONS}
    return {kind: known | dict.fromkeys(["null", "[]", "[1]"]) for kind, known in texts.items()}
