import datetime
import io
import subprocess
import sys
from decimal import Decimal

import awkward
import family
import pandas as pd
import pyarrow as pa
import pytest

CSV = """id,today,income,children,home.housing,home.rooms,rate
a,2024-06-01,30000.10,"[{""birth_date"": ""2010-03-04"", ""custody"": ""Full""}]",Owner,4,
b,2024-06-01,60000,"[{""birth_date"": ""2010-03-04"", ""custody"": ""Full""}]",Owner,2,0.3
c,2024-06-01,1.005,[],Owner,4,
d,2019-06-01,1,[],Owner,4,
e,2024-06-01,1,[],Owner,,
f,,1,[],Owner,1,
"""


def table(household, **changes):
    return pa.Table.from_pylist([household | changes])


def errors(results):
    return [error and error["message"] for error in results["error"].to_pylist()]


def test_arrow_with_nested_columns(household):
    homes = [{"housing": {"Owner": None, "Tenant": "800"}, "rooms": 4}, {"housing": {"Owner": True}, "rooms": 0}]
    inputs = pa.Table.from_pylist([{"id": i, **household, "home": homes[i % 2]} for i in range(5000)])
    results = family.allowance_columns(inputs)
    assert results.schema.names == ["id", "rate", "amount", "share", "error"]
    assert results.schema.field("amount").type == pa.decimal128(38, 2)
    assert results["id"].to_pylist() == list(range(5000))
    assert results["amount"].to_pylist() == [Decimal("123.46"), None] * 2500
    assert errors(results) == [None, "division by zero"] * 2500
    assert results["error"][1].as_py()["positions"][0]["headings"] == ["Family allowance", "Article 1"]
    assert family.allowance_columns(inputs.to_batches()[0]).equals(results.combine_chunks().to_batches()[0])
    assert family.allowance_columns(inputs.to_pandas())["amount"].sum() == Decimal("123.46") * 2500
    assert family.allowance_columns(inputs[:0]).schema == results.schema


def test_pandas_with_dotted_names():
    frame = pd.read_csv(io.StringIO(CSV), parse_dates=["today"]).set_axis([9, 8, 7, 7, 5, 4])
    results = family.allowance_columns(frame)
    assert results["id"].equals(frame["id"])
    assert results["amount"].tolist()[:2] == [Decimal("123.46"), Decimal("370.37")]
    failed = results["error"].dropna()
    assert [error["kind"] for error in failed] == ["InvalidInput", "NoValue", "InvalidInput", "InvalidInput"]
    assert [error["path"] for error in failed] == ["income", None, "home.rooms", "today"]


@pytest.mark.parametrize(
    "income", [pa.array([0.1 + 0.2]), pa.array([131072.01], pa.float32()), pa.array([1e17]), pa.array([float("inf")])]
)
def test_a_float_that_lost_its_cents_is_refused(household, income):
    results = family.allowance_columns(table(household).drop_columns("income").append_column("income", income))
    assert errors(results)[0].startswith("income: expected an amount")


def test_decimals_with_no_last_digit(household):
    inputs = table(household, home={"housing": "Owner", "rooms": 3})
    [exact] = family.allowance_columns(inputs).to_pylist()
    assert (exact["amount"], exact["share"]) == (Decimal("123.46"), None)
    assert exact["error"]["message"].startswith("share: 1/3 does not fit in 18 decimal places")
    assert family.allowance_columns(inputs, decimals="text")["share"].to_pylist() == ["1/3"]
    assert family.allowance_columns(inputs, decimals="rounded")["share"].to_pylist() == [Decimal("0." + "3" * 18)]


def test_results_read_back_as_inputs():
    inputs = {
        "count": [1, 2, 3],
        "start": pa.array([0, -800_000, 4_000_000], pa.date32()),
        "delay.years": [1, None, 0],
        "pair._1": ["0.5", "-2", "1/4"],
        "pair._2": [True, False, True],
        "twice": [None, {"Present": None}, {"Present": 5}],
        "homes": [f'[{{"housing": {h}, "rooms": 1}}]' for h in ('"Owner"', '{"Hosted": null}', '{"Hosted": 2}')],
    }
    results = family.echo_columns(pa.table(inputs))
    assert errors(results) == [None] * 3
    assert results["start"].combine_chunks().equals(inputs["start"])
    assert results["twice"].to_pylist() == inputs["twice"]
    assert results["homes"][1].as_py()[0]["housing"] == {"Owner": None, "Tenant": None, "Hosted": {"content": None}}
    assert family.echo_columns(results, keep=[]).equals(results)


def test_a_number_too_large_for_its_column():
    inputs = {
        "count": str(2**63),
        "start": datetime.date(2020, 1, 1),
        "delay": "{}",
        "pair": "[1, true]",
        "homes": "[]",
    }
    assert errors(family.echo_columns(table(inputs))) == [f"count: {2**63} is too large for its column"]


@pytest.mark.parametrize(
    ("rename", "message"),
    [
        ({"income": "incom"}, "income: missing column; did you mean `incom`?"),
        ({"rate": "Rate"}, "Rate: unknown column; did you mean `rate`?"),
        ({"home.rooms": "home.room"}, "home.room: unknown field; did you mean `rooms`?"),
        ({"home.rooms": "rooms"}, "home.rooms: missing column"),
        ({"id": "home"}, "home.housing: another column gives the same value"),
        ({"id": "income"}, "income: another column gives the same value"),
        ({"id": "amount"}, "amount: a column to carry over has the name of an output"),
    ],
)
def test_columns_that_do_not_fit(rename, message):
    with pytest.raises(family.InvalidInput) as raised:
        family.allowance_columns(pd.read_csv(io.StringIO(CSV)).rename(columns=rename))
    assert str(raised.value).startswith(message)


def test_keep(household):
    results = family.allowance_columns(table(household, Rate=1, note="x"), keep=["income", "Rate"])
    assert results.schema.names == ["income", "Rate", "rate", "amount", "share", "error"]


def test_the_error_column_gives_way():
    assert awkward.import_json_columns(pa.table({"id": [7]})).to_pylist() == [{"id": 7, "error": 1, "error_": None}]


def test_the_libraries_are_optional():
    script = "import sys; sys.modules['pyarrow'] = None; import family; family.shift_columns([])"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stderr.endswith("this entry needs pyarrow: pip install pyarrow\n")
