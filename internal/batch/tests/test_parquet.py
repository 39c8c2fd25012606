"""pyarrow writes what `catala batch` reads, and reads what it writes. `go test` runs this file."""

import datetime
import json
import os
import subprocess
import uuid
from decimal import Decimal
from pathlib import Path
from random import Random

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq
import pytest

LAW = Path(__file__).parent.parent / "testdata" / "echo.catala_en"
MONEY = pa.decimal128(38, 2)
CHILD = pa.struct({"birth_date": pa.date32(), "custody": pa.string(), "grants": pa.list_(MONEY)})
SCHEMA = pa.schema(
    {
        "id": pa.string(),
        "count": pa.int64(),
        "income": MONEY,
        "is_single": pa.bool_(),
        "rate": pa.decimal128(38, 18),
        "children": pa.list_(CHILD),
    }
)


def batch(scope, table, *flags, **options):
    """Send a table through pipes."""
    file = pa.BufferOutputStream()
    pq.write_table(table, file, **options)
    command = [os.environ["CATALA"], "batch", LAW, "-s", scope, *flags]
    done = subprocess.run(command, input=file.getvalue().to_pybytes(), capture_output=True)
    assert done.returncode in (0, 123), done.stderr
    return done


def results(scope, table, **options):
    done = batch(scope, table, "-F", "parquet", **options)
    assert done.stdout, done.stderr
    return pq.read_table(pa.BufferReader(done.stdout), page_checksum_verification=True)


@pytest.fixture(scope="module")
def families():
    random = Random(1)

    def amount():
        digits = random.choice([2, 6, 18, 19, 37])
        return Decimal(f"{random.randrange(-(10**digits), 10**digits)}e-2")

    def child():
        return {
            "birth_date": datetime.date.fromordinal(random.randrange(1, 800_000)),
            "custody": random.choice(["Full", "Shared"]),
            "grants": [amount() for _ in range(random.randrange(3))],
        }

    rows = [
        {
            "id": random.choice([None, "", f" é{n}"]),
            "count": random.choice([n, -(2**63), 2**63 - 1]),
            "income": amount(),
            "is_single": n < 100 or random.random() < 0.5,
            "rate": random.choice([None, Decimal(n) / 8]),
            "children": [child() for _ in range(random.randrange(4))],
        }
        for n in range(1500)
    ]
    return pa.Table.from_pylist(rows, SCHEMA)


def encoded(numbers, dates, strings, decimals):
    child = "children.list.element."
    columns = {"count": numbers, child + "birth_date": dates, "id": strings, "income": decimals, "is_single": "RLE"}
    return {"use_dictionary": False, "column_encoding": columns}


@pytest.mark.parametrize(
    "options",
    [
        *({"compression": codec} for codec in ["none", "snappy", "gzip", "brotli", "zstd", "lz4"]),
        {"row_group_size": 400, "data_page_size": 200, "write_batch_size": 7, "dictionary_pagesize_limit": 500},
        {"data_page_version": "2.0", "compression": "zstd", "data_page_size": 200, "write_batch_size": 7},
        {"version": "1.0", "use_compliant_nested_type": False, "write_page_checksum": True, "write_page_index": True},
        {"use_dictionary": False},
        encoded("DELTA_BINARY_PACKED", "DELTA_BINARY_PACKED", "DELTA_BYTE_ARRAY", "DELTA_BYTE_ARRAY"),
        encoded("BYTE_STREAM_SPLIT", "BYTE_STREAM_SPLIT", "DELTA_LENGTH_BYTE_ARRAY", "BYTE_STREAM_SPLIT"),
    ],
    ids=str,
)
def test_every_way_to_write_a_file(families, options):
    echo = results("Echo", families, **options)
    assert echo["error"].null_count == len(families)
    assert echo.drop_columns("error").equals(families)


def test_what_is_read_is_what_pyarrow_wrote(families):
    """An echo alone would hide a fault that reading and writing share."""
    lines = batch("Echo", families).stdout.splitlines()
    for line, row in zip(lines, families.to_pylist(), strict=True):
        got = json.loads(line, parse_float=Decimal)
        got |= {"count": int(got["count"]), "rate": got["rate"].get("Present")}
        for child in got["children"]:
            child["birth_date"] = datetime.date.fromisoformat(child["birth_date"])
        assert got == row


def test_many_groups_and_their_statistics():
    rows = 300_000
    table = pa.table({"id": range(rows), "income": [None if n == 200_000 else n for n in range(rows)]})
    done = batch("Amount", table, "-F", "parquet")
    assert (done.returncode, b"row 200001: InvalidInput: income: expected an amount" in done.stderr) == (123, True)
    file = pq.ParquetFile(pa.BufferReader(done.stdout))
    assert file.num_row_groups > 1
    assert file.read()["id"].equals(table["id"])
    assert file.read()["income"].cast(pa.int64()).equals(table["income"])
    failed = pq.read_table(pa.BufferReader(done.stdout), filters=pc.field("income").is_null())
    assert [(row["id"], row["error"]["path"]) for row in failed.to_pylist()] == [(200_000, "income")]


def test_no_rows(families):
    assert results("Echo", families[:0]).drop_columns("error").equals(families[:0])


def test_columns_keep_their_types():
    kept = {
        "small": pa.array([-1, None], pa.int8()),
        "unsigned": pa.array([2**64 - 1, 0], pa.uint64()),
        "weight": pa.array([0.1, float("inf")], pa.float32()),
        "bytes": [b"\xff\x00", None],
        "uuid": pa.array([uuid.UUID(int=7).bytes, None], pa.uuid()),
        "at": pa.array([1, None], pa.timestamp("us", "UTC")),
        "time": pa.array([5, 6], pa.time32("ms")),
        "nothing": pa.nulls(2),
        "nested": [{"a": [[1, None], [], None], "b": None}, None],
    }
    table = pa.table({**kept, "income": [1, 2]})
    assert results("Amount", table).select(list(kept)).equals(table.select(list(kept)))
    assert json.loads(batch("Amount", table, "--keep", "unsigned").stdout.splitlines()[0])["unsigned"] == 2**64 - 1


@pytest.mark.parametrize(
    ("income", "expected"),
    [
        (pa.array([19.99]), "19.99"),
        (pa.array([-7], pa.int16()), "-7.00"),
        (pa.array([2**32 - 1], pa.uint32()), "4294967295.00"),
        (pa.array([Decimal("-0.05")], pa.decimal128(5, 3)), "-0.05"),
        (pa.array([Decimal("1.5")], pa.decimal256(60, 1)), "1.50"),
        (pa.array(["1 234,50 €"]).dictionary_encode(), "1234.50"),
        (pa.array([0.1 + 0.2]), "InvalidInput"),
        (pa.array([131072.01], pa.float32()), "InvalidInput"),
        (pa.array([1e17]), "InvalidInput"),
        (pa.array([float("nan")]), "InvalidInput"),
        (pa.array([True]), "InvalidInput"),
    ],
)
def test_amounts(income, expected):
    table = pa.table([income], schema=pa.schema([pa.field("income", income.type, nullable=False)]))
    [row] = results("Amount", table, store_decimal_as_integer=True).to_pylist()
    assert (row["error"]["kind"] if row["error"] else str(row["income"])) == expected


@pytest.mark.parametrize("options", [{}, {"coerce_timestamps": "ms"}, {"use_deprecated_int96_timestamps": True}])
def test_only_midnight_is_a_date(options):
    instants = pa.array([datetime.datetime(1969, 2, 28), datetime.datetime(2026, 1, 31, 23)], pa.timestamp("ns"))
    first, second = results("Day", pa.table({"today": instants}), **options).to_pylist()
    assert first["today"] == datetime.date(1969, 2, 28)
    assert "has a time of day" in second["error"]["message"]
