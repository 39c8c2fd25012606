import json
import os
import shutil
import subprocess
import sys
from decimal import Decimal

import family
import pytest
from pyspark.sql import SparkSession


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    # The workers must get the package from the call, not from the path.
    os.environ.pop("PYTHONPATH")
    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    builder = SparkSession.builder.master("local[2]").config("spark.ui.enabled", "false")
    session = builder.config("spark.sql.warehouse.dir", str(tmp_path_factory.mktemp("warehouse"))).getOrCreate()
    yield session
    session.stop()


@pytest.fixture(scope="module")
def families(spark):
    return spark.range(0, 100_000, numPartitions=2).selectExpr(
        "id",
        "date'2024-06-01' as today",
        "cast(id * 0.99 as decimal(12, 2)) as income",
        "array_repeat(struct(date'2010-03-04' as birth_date, 'Full' as custody), int(id % 4)) as children",
        "cast(id % 2999 as decimal(12, 2)) as `home.housing.Tenant`",
        "id % 5 as `home.rooms`",
    )


def outcomes(rows):
    return [row["error"]["kind"] if row.get("error") else str(row["amount"]) for row in rows]


def test_spark_columns_and_batch_give_the_same_cents(families, tmp_path):
    results = family.allowance_spark(families, decimals="text")
    assert dict(results.dtypes)["amount"] == "decimal(38,2)"
    inputs = families.toArrow()
    rows = family.allowance_columns(inputs, decimals="text").to_pylist()
    assert results.toArrow().to_pylist() == rows
    assert (len(rows), rows[1]["amount"], rows[3]["share"]) == (100_000, Decimal("123.46"), "1/3")
    assert {"Conflict", "DivisionByZero", "185.19", "740.73"} < set(outcomes(rows))

    with open(tmp_path / "families.jsonl", "w") as lines:
        for row in inputs.drop_columns("id").to_pylist():
            row["home"] = {"housing": {"Tenant": row.pop("home.housing.Tenant")}, "rooms": row.pop("home.rooms")}
            print(json.dumps(row, default=str), file=lines)
    law = shutil.copy("../testdata/Family.catala_en", tmp_path)
    command = [os.environ["CATALA"], "batch", law, "-s", "Allowance", "--input", lines.name]
    batch = subprocess.run(command, cwd=tmp_path, capture_output=True).stdout.splitlines()
    assert outcomes(json.loads(line, parse_float=str) for line in batch) == outcomes(rows)

    # From a file that Spark wrote, to one that Spark reads.
    families.coalesce(1).write.parquet(str(tmp_path / "families"))
    [written] = (tmp_path / "families").glob("*.parquet")
    subprocess.run([*command[:-1], written, "-o", "results.parquet", "--decimals", "text"], cwd=tmp_path)
    batch = families.sparkSession.read.parquet(str(tmp_path / "results.parquet"))
    assert batch.dtypes == results.dtypes
    assert outcomes(batch.toArrow().to_pylist()) == outcomes(rows)


def test_nested_results(spark):
    inputs = spark.sql(
        "select 1 as count, date'2020-02-29' as start, struct(2 as months) as delay,"
        " struct(0.5 as _1, true as _2) as pair, array(struct('Owner' as housing, 2 as rooms)) as homes"
    )
    [row] = family.echo_spark(inputs).collect()
    assert (row.error, row.delay.months, row.pair._1, row.homes[0].housing.Owner) == (None, 2, Decimal("0.5"), True)


def test_a_wrong_column_is_refused_before_any_work(families):
    with pytest.raises(family.InvalidInput, match="today: missing column"):
        family.allowance_spark(families.drop("today"))
