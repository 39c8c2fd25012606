"""JSON text as a tree that loses nothing: numbers keep their digits, objects their repeats."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NoReturn

from .failures import InvalidInput, quote

MAX_DEPTH = 200

_STRING = r'"(?:[^"\\]|\\.)*"'


class JsonNumber(str):
    """The digits of a number."""

    __slots__ = ()


class JsonObject(tuple[tuple[str, object], ...]):
    """The members of an object, in order."""

    __slots__ = ()


class _NotANumber(Exception):
    """NaN or Infinity, which Python's reader would let through."""


def _refuse_constant(_word: str) -> NoReturn:
    raise _NotANumber


_decode = json.JSONDecoder(
    object_pairs_hook=JsonObject, parse_float=JsonNumber, parse_int=JsonNumber, parse_constant=_refuse_constant
).decode


def parse(source: str | bytes) -> object:
    """Read one JSON value."""
    text = _as_text(source)
    if text.count("[") + text.count("{") > MAX_DEPTH:
        _check_depth(text)
    try:
        return _decode(text)
    except json.JSONDecodeError as error:
        raise _malformed(text, error.pos, _wanted(error.msg, text[: error.pos])) from None
    except _NotANumber:
        word = next(_outside_strings(text, "NaN|-?Infinity"))
        raise _malformed(text, word.start(), "a value") from None


def _as_text(source: object) -> str:
    if isinstance(source, bytes | bytearray):
        try:
            source = source.decode(json.detect_encoding(source))
        except UnicodeDecodeError as error:
            raise InvalidInput(f"not valid {error.encoding.upper()} at byte {error.start}") from None
    if not isinstance(source, str):
        raise InvalidInput(f"expected JSON text, found a {type(source).__name__}")
    return source.removeprefix("\ufeff")


def _outside_strings(text: str, pattern: str) -> Iterator[re.Match[str]]:
    # A string that is never closed takes the rest, or each of its quotes would be tried again.
    return (found for found in re.finditer(f"{_STRING}?|({pattern})", text, re.S) if found[1])


def _check_depth(text: str) -> None:
    depth = 0
    for bracket in _outside_strings(text, r"[][{}]"):
        depth += 1 if bracket[1] in "[{" else -1
        if depth > MAX_DEPTH:
            raise InvalidInput(f"the input is nested more than {MAX_DEPTH} levels deep")


def _closing_bracket(text: str) -> str:
    """Give the bracket that would close the innermost array or object left open."""
    awaited = []
    for bracket in _outside_strings(text, r"[][{}]"):
        if bracket[1] in "[{":
            awaited.append("]" if bracket[1] == "[" else "}")
        else:
            awaited.pop()
    return awaited[-1]


def _wanted(complaint: str, before: str) -> str:
    """Reword a complaint of Python's reader, which has accepted the text before."""
    if "','" in complaint:
        return f"',' or '{_closing_bracket(before)}'"
    for word, wanted in (
        ("property name", "a name in double quotes"),
        ("':'", "':'"),
        ("Extra data", "the end of the input"),
        ("Unterminated", "a string with an end"),
        ("control character", "the end of the string"),
        ("escape", "an escape such as \\n"),
        ("trailing comma", "no comma at the end"),
    ):
        if word in complaint:
            return wanted
    return "a value"


def _malformed(text: str, offset: int, wanted: str) -> InvalidInput:
    line, column = text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset)
    found = repr(text[offset]) if offset < len(text) else "the end of the input"
    place = f"line {line}, column {column}"
    return InvalidInput(f"not valid JSON at {place}: expected {wanted}, found {found}")


def unparse(value: object) -> str:
    """Write a parsed value, or plain Python data, as one line of JSON."""
    if isinstance(value, JsonNumber):
        return str(value)
    if isinstance(value, str):
        return quote(value)
    if (pairs := members(value)) is not None:
        return "{" + ",".join([f"{quote(key)}:{unparse(item)}" for key, item in pairs]) + "}"
    if isinstance(value, list | tuple):
        return "[" + ",".join(map(unparse, value)) + "]"
    return json.dumps(value, allow_nan=False)


def members(value: object) -> Iterable[tuple[Any, object]] | None:
    """Give the members of a JSON object or of a mapping, and None for anything else."""
    if type(value) is JsonObject:
        return value
    if type(value) is dict or isinstance(value, Mapping):
        return value.items()
    return None
