"""`catala batch` and the column entry take the same columns, and give the same table."""

import io
import os
import shutil
import subprocess
from decimal import Decimal

import family
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

FAMILIES = """id,today,income,children.10.birth_date,children.10.custody,children[2].birth_date,children[2].custody,\
children.2.grant,home.housing,home.housing.Tenant,home.housing.Hosted,home.rooms,rate
a,2024-06-01,30000.10,2010-03-04,Full,2012-01-01,Shared,12.50,Owner,,,4,
b,2024-06-01,100,,,2012-01-01,Full,,Tenant,2500,,2,
c,2024-06-01,100,2010-03-04,Full,,,,,800,,2,0.3
d,2024-06-01,100,,,,,,Hosted,,,2,
e,2024-06-01,100,,,,,,"{""Hosted"": 3}",,,2,
f,2024-06-01,100,,,,,,Owner,800,,2,
g,2024-06-01,100,,,,,,Tenant,,,2,
h,2024-06-01,100,2010-03-04,,2012-01-01,Full,,Owner,,,2,
i,2019-06-01,100,,,,,,Owner,,,2,
j,2024-06-01,100,,,,,,Owner,,,3,
k,2024-06-01,100,,,,,,Tenant,800,5,2,
"""


@pytest.fixture
def batch(tmp_path):
    law = shutil.copy("../testdata/Family.catala_en", tmp_path)

    def run(scope, data, *flags):
        if isinstance(data, pa.Table):
            pq.write_table(data, file := io.BytesIO())
            data = file.getvalue()
        command = [os.environ["CATALA"], "batch", law, "-s", scope, "-F", "parquet", *flags]
        done = subprocess.run(command, input=data, cwd=tmp_path, capture_output=True)
        assert done.stdout, done.stderr
        return pq.read_table(pa.BufferReader(done.stdout))

    return run


def comparable(table):
    """Each words its messages for its own flags and types."""
    return [row | {"error": row["error"] and row["error"]["kind"]} for row in table.to_pylist()]


def test_dotted_names(batch):
    inputs = pa.Table.from_pandas(pd.read_csv(io.StringIO(FAMILIES)))
    expected = family.allowance_columns(inputs)
    amounts = [Decimal("246.92"), Decimal("246.91"), Decimal("370.37"), 0, 0, None, None, None, None, 0, None]
    assert expected["amount"].to_pylist() == amounts
    for results in batch("Allowance", FAMILIES.encode()), batch("Allowance", inputs):
        assert results.schema == expected.schema
        assert comparable(results) == comparable(expected)
        assert results["error"][7]["path"].as_py() == expected["error"][7]["path"].as_py() == "children[1].custody"


@pytest.mark.parametrize("decimals", ["exact", "rounded", "text"])
def test_every_type_of_result(batch, decimals):
    inputs = pa.table(
        {
            "count": ["1", "-2", str(2**63), "4"],
            "start": pa.array([0, -1, 20_000, 3], pa.date32()),
            "delay.years": [1, None, 0, 2],
            "delay.days": [None, -3, 0, 2],
            "pair._1": ["0.5", "-2/3", "1e25", "0.0000000000000000005"],
            "pair._2": [True, False, True, True],
            "twice": [None, {"Present": None}, {"Present": 5}, None],
            "homes.1.housing": ['{"Hosted": null}', '{"Hosted": 2}', "Owner", None],
            "homes.1.rooms": [1, 2, 3, None],
        }
    )
    expected = family.echo_columns(inputs, decimals=decimals)
    results = batch("Echo", inputs, "--decimals", decimals)
    assert results.schema == expected.schema
    assert comparable(results) == comparable(expected)
    assert comparable(batch("Echo", results[:1], "--keep", "", "--decimals", decimals)) == comparable(expected[:1])
