"""Converters of one structure, written out field by field on first use, as dataclasses writes an __init__.

A loop over the fields, with a call for each, would cost as much as most laws do. The reader of a child is:

    def convert(record):
        if type(record) is not public: return other(record)
        try:
            step = 0
            value = record.is_student
            field0 = value if type(value) is usual0 else convert0(value)
            step = 1
            field1 = convert1(record.earnings)
        except Misfit as misfit:
            misfit.within(steps[step])
            raise
        return make(field0, field1)
"""

from collections.abc import Callable, Sequence
from typing import Any

from .description import Converter, Description
from .failures import Misfit


def reader(
    attributes: Sequence[str],
    contents: Sequence[Description],
    public: type,
    make: Callable[..., Any] | None,
    other: Converter,
) -> Converter:
    """Read a public record into what `make` makes of its fields, or a list of them. `other` reads anything else."""
    names: dict[str, Any] = {"public": public, "make": make, "other": other}
    steps = []
    for i, (attribute, content) in enumerate(zip(attributes, contents, strict=True)):
        names[f"convert{i}"] = content.read
        if content.usual is None:
            steps.append(f"field{i} = convert{i}(record.{attribute})")
        else:
            names[f"usual{i}"], form = content.usual
            choice = f"{form} if type(value) is usual{i} else convert{i}(value)"
            steps.append(f"value = record.{attribute}; field{i} = {choice}")
    fields = ", ".join(f"field{i}" for i in range(len(steps)))
    start = "if type(record) is not public: return other(record)"
    return _compile(attributes, names, start, steps, f"[{fields}]" if make is None else f"make({fields})")


def giver(attributes: Sequence[str], contents: Sequence[Description], public: type, *, listed: bool) -> Converter:
    """Make a public record from the law's own, or from a list of its fields."""
    names: dict[str, Any] = {"new": object.__new__, "public": public}
    steps = []
    for i, (attribute, content) in enumerate(zip(attributes, contents, strict=True)):
        # Filling the slots is several times faster than the __init__ of a frozen class.
        names[f"store{i}"], names[f"convert{i}"] = getattr(public, attribute).__set__, content.give
        value = f"record[{i}]" if listed else f"record.{attribute}"
        if type(content).give is not Description.give:
            value = f"convert{i}({value})"
        steps.append(f"store{i}(built, {value})")
    return _compile(attributes, names, "built = new(public)", steps, "built")


def _compile(attributes: Sequence[str], names: dict[str, Any], start: str, steps: list[str], result: str) -> Converter:
    if not all(attribute.isidentifier() for attribute in attributes):
        raise ValueError(f"not all of {attributes} are names")
    lines = [
        "def convert(record):",
        f"    {start}",
        "    try:",
        "        pass",
        *(f"        step = {i}; {step}" for i, step in enumerate(steps)),
        "    except Misfit as misfit:",
        "        misfit.within(steps[step])",
        "        raise",
        f"    return {result}",
    ]
    names |= {"Misfit": Misfit, "steps": attributes}
    exec("\n".join(lines), names)
    convert: Converter = names["convert"]
    return convert
