"""Runs a scope on a Spark DataFrame, through mapInArrow."""

import atexit
import shutil
import sys
import tempfile
import zipfile
from collections.abc import Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

from .cells_out import pa
from .columns import Runner
from .entries import Decimals, Entry
from .extras import require

_shipped: WeakKeyDictionary[Any, bool] = WeakKeyDictionary()


def run_frame(entry: Entry[Any], frame: Any, keep: Sequence[str] | None, decimals: Decimals) -> Any:
    """Give a lazy DataFrame of results. Columns that do not fit the scope are refused at once."""
    if not hasattr(frame, "mapInArrow"):
        raise TypeError(f"expected a Spark DataFrame, not a {type(frame).__name__}")
    names, fields = frame.columns, frame.schema.fields
    runner = Runner(entry, names, keep, decimals)
    schema = require("pyspark.sql.types").StructType(
        [fields[position] for position in runner.plan.kept]
        + require("pyspark.sql.pandas.types").from_arrow_schema(runner.schema).fields
    )
    # Only these columns travel to Python. With none, Spark would send no rows to count.
    positions = sorted({*runner.plan.used, *runner.plan.kept}) or [0][: len(names)]
    needed = [names[position] for position in positions]
    # They go by number, since mapInArrow takes a dot in a name for a field of a struct.
    numbered = frame.toDF(*[f"c{position}" for position in range(len(names))])
    narrow = numbered.select(*[f"c{position}" for position in positions])
    kept = [names[position] for position in runner.plan.kept]
    _ship(frame.sparkSession, entry.module.partition(".")[0])
    return narrow.mapInArrow(partial(_run_partition, entry, needed, kept, decimals), schema)


def _run_partition(
    entry: Entry[Any], names: list[str], keep: list[str], decimals: Decimals, batches: Iterator[Any]
) -> Iterator[Any]:
    runner = Runner(entry, names, keep, decimals)
    for batch in batches:
        yield from runner.run_arrow(pa.Table.from_batches([batch]).rename_columns(names)).to_batches()


def _ship(session: Any, package: str) -> None:
    """Send the package to the workers, once."""
    folder = Path(sys.modules[package].__path__[0])
    if not folder.is_dir():  # it came in an archive, which --py-files has already sent
        return
    # A session of Spark Connect has no context.
    connected = type(session).__module__.startswith("pyspark.sql.connect")
    receiver = session if connected else session.sparkContext
    if receiver not in _shipped:
        if connected:
            session.addArtifacts(_archive(folder), pyfile=True)
        else:
            receiver.addPyFile(_archive(folder))
        _shipped[receiver] = True


@cache
def _archive(folder: Path) -> str:
    # Spark reads the file whenever a worker starts, so it stays until the program ends.
    directory = tempfile.mkdtemp(prefix="catala-")
    atexit.register(shutil.rmtree, directory, ignore_errors=True)
    path = Path(directory, f"catala_{folder.name}.zip")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in sorted(folder.rglob("*")):
            if file.is_file() and "__pycache__" not in file.parts:
                archive.write(file, file.relative_to(folder.parent))
    return str(path)
