import os
import sys
from decimal import Decimal

import family
import pyarrow as pa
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
    return spark.range(0, 3000, numPartitions=2).selectExpr(
        "id",
        "date'2024-06-01' as today",
        "cast(id * 33.33 as decimal(12, 2)) as income",
        "array_repeat(struct(date'2010-03-04' as birth_date, 'Full' as custody), int(id % 4)) as children",
        "cast(id as decimal(12, 2)) as `home.housing.Tenant`",
        "id % 5 as `home.rooms`",
    )


def test_the_same_results_as_the_column_entry(families):
    results = family.allowance_spark(families, decimals="text")
    assert dict(results.dtypes)["amount"] == "decimal(38,2)"
    rows = [row.asDict(recursive=True) for row in results.collect()]
    inputs = pa.Table.from_pylist([row.asDict(recursive=True) for row in families.collect()])
    assert rows == family.allowance_columns(inputs, decimals="text").to_pylist()
    assert (rows[1]["amount"], rows[3]["share"]) == (Decimal("123.46"), "1/3")
    assert {row["error"]["kind"] for row in rows if row["error"]} == {"Conflict", "DivisionByZero"}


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
