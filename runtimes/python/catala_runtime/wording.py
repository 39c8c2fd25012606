"""How a refused input is described."""

import unicodedata
from collections.abc import Container, Iterable
from decimal import Decimal

from .failures import InvalidInput
from .json_text import JsonNumber, members, unparse

LONGEST_NAME = 200
_LONGEST_VALUE = 40


def expected(wanted: str, value: object) -> InvalidInput:
    """The error for a value that is not what was wanted."""
    return InvalidInput(f"expected {wanted}, found {_describe(value)}")


def _describe(value: object) -> str:
    if members(value) is not None:
        return "an object"
    if isinstance(value, list | tuple):
        return "an array"
    if isinstance(value, JsonNumber | str | bool | None):
        text = unparse(value)
    elif isinstance(value, int):
        text = str(Decimal(value))
    elif isinstance(value, float):
        return f"the float {float(value)}, which is not exact: give a Decimal or a string"
    else:
        try:
            text = repr(value)
        except ValueError:  # it holds an int of more digits than Python will write
            text = f"a {type(value).__name__}"
    return shorten(text, _LONGEST_VALUE)


def shorten(text: str, limit: int = LONGEST_NAME) -> str:
    """Quote the input: at most limit characters, none of them a control."""
    shown = "".join(c if _is_graphic(c) else "\ufffd" for c in text[:limit])
    return shown + "…" if len(text) > limit else shown or '""'


def _is_graphic(character: str) -> bool:
    return character.isprintable() or unicodedata.category(character) == "Zs"


def composed(name: object) -> str:
    """Normalise a name, so that accents match however they were typed."""
    return unicodedata.normalize("NFC", str(name))


def known_name(written: object, names: Container[str]) -> str:
    """Give the one of names that was written with decomposed accents, or else what was written."""
    name = composed(written)
    return name if name in names and unicodedata.is_normalized("NFD", str(written)) else str(written)


def suggestion(word: str, candidates: Iterable[str]) -> str:
    """Give "; did you mean `x`?" for the nearest candidate, or "" if none is near."""
    if len(word) > LONGEST_NAME:
        return ""
    folded = _fold(word)
    near, best = "", min(3, (len(folded) + 2) // 3) + 1
    for candidate in candidates:
        other = _fold(candidate)
        distance = _distance(folded, other)
        if distance < min(best, max(len(folded), len(other))):
            near, best = candidate, distance
    return near and f"; did you mean `{near}`?"


def _fold(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", word.lower()) if not unicodedata.combining(c))


def _distance(a: str, b: str) -> int:
    """Count insertions, deletions, substitutions and swaps of neighbours."""
    older = old = list(range(len(b) + 1))
    for i, x in enumerate(a):
        row = [i + 1]
        for j, y in enumerate(b):
            cost = min(old[j + 1] + 1, row[j] + 1, old[j] + (x != y))
            swapped = i > 0 and j > 0 and x == b[j - 1] and y == a[i - 1]
            row.append(min(cost, older[j - 1] + 1) if swapped else cost)
        older, old = old, row
    return old[-1]
