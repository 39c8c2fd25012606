"""Answers the requests of `catala run`, `test`, `batch` and `bench` for one generated package."""

import os
import sys
from importlib import import_module
from pathlib import Path
from time import perf_counter_ns
from typing import Any

WARM_UP_NS = 200_000_000
MEASURE_NS = 1_000_000_000

# What an external module prints, even as it is imported, must not pass for an answer.
OUTPUT = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)

runtime = import_module("catala_program._runtime")
scopes = import_module("catala_program._scopes")


def answer(entry: Any, text: bytes) -> str:
    """Run one request."""
    if entry.traced:
        traced = entry.call_traced_json(text)
        outcome = "-" + traced.failure.to_json() if traced.failure else "+" + traced.output
        return f"{outcome}\t{traced.trace_json()}"
    try:
        return f"+{entry.call_json(text)}"
    except runtime.CatalaError as failure:
        return f"-{failure.to_json()}"


def serve() -> None:
    """Answer each line of standard input."""
    for line in sys.stdin.buffer:
        index, _, text = line.rstrip(b"\r\n").partition(b" ")
        if index:
            OUTPUT.write(answer(scopes._ENTRIES[int(index)], text).encode() + b"\n")
        else:
            OUTPUT.flush()


def time_pass(function: Any, inputs: list[object]) -> int:
    """Call the typed function on each input, and keep what it gives."""
    results = []
    start = perf_counter_ns()
    for value in inputs:
        try:
            results.append(function(value))
        except runtime.CatalaError as failure:
            results.append(failure.kind)
    return perf_counter_ns() - start


def bench(index: int, path: Path) -> float:
    """Give the time of a call in the median pass."""
    entry = scopes._ENTRIES[index]
    inputs = []
    for number, line in enumerate(path.read_bytes().splitlines(), 1):
        try:
            if line.strip():
                inputs.append(entry.inputs.give(entry.inputs.read(runtime.parse(line))))
        except runtime.CatalaError as failure:
            sys.exit(f"{path}:{number}: {failure}")
    if not inputs:
        sys.exit(f"{path} holds no input")
    # A pass of a few inputs would time the clock.
    inputs *= 1 + 100 // len(inputs)
    for budget in (WARM_UP_NS, MEASURE_NS):
        passes, spent = [], 0
        while spent < budget:
            passes.append(time_pass(scopes._FUNCTIONS[index], inputs))
            spent += passes[-1]
    return sorted(passes)[len(passes) // 2] / len(inputs)


def main() -> None:
    """Serve, or time one entry."""
    with OUTPUT:
        if sys.argv[1:2] == ["bench"]:
            OUTPUT.write(b'{"ns_per_call": %.1f}\n' % bench(int(sys.argv[2]), Path(sys.argv[3])))
        else:
            serve()


if __name__ == "__main__":
    main()
