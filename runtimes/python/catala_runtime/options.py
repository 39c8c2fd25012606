"""Optionals and context variables at the boundary.

On both sides an optional is None or its content. Where the content is optional too, the
law wraps it in a tuple of one, and callers in Present.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from .description import Description, Present
from .failures import InvalidInput, Misfit
from .json_text import members
from .wording import expected, shorten

T = TypeVar("T")

_TWO_WAYS = 'this reads two ways: write null for no value, or {"Present": ...} around the value'


def read_case(read: Callable[[object], T], pairs: list[tuple[Any, object]]) -> T:
    """Read the content of an object such as {"Joint": content}."""
    case, content = pairs[0]
    try:
        value = read(content)
    except Misfit as misfit:
        misfit.within(case)
        raise
    if len(pairs) > 1:
        extra = shorten(str(pairs[1][0]))
        raise InvalidInput("unexpected field: the object holds one case alone").within(extra)
    return value


def _accepts(description: Description, value: object) -> bool:
    try:
        description.read(value)
    except InvalidInput:
        return False
    return True


class OptionOf(Description):
    """An optional."""

    def __init__(self, content: Description) -> None:
        self.content = content
        self.nested = isinstance(content, OptionOf)

    def read(self, value: object) -> Any:
        if value is None:
            return None
        if isinstance(value, Present):
            return self._read_content(value.content)
        found = members(value)
        pairs = [] if found is None else list(found)
        if isinstance(value, str) and value == "Absent":
            if self.content.takes_string(value):
                raise InvalidInput(_TWO_WAYS)
            return None
        if found is not None and not pairs:
            if self.content.takes_empty_object:
                raise InvalidInput(_TWO_WAYS)
            return None
        if pairs and pairs[0][0] == "Present":
            if self.content.takes_member("Present") and _accepts(self.content, value):
                raise InvalidInput(_TWO_WAYS)
            return read_case(self._read_content, pairs)
        if self.nested:
            raise expected('null or {"Present": ...}', value)
        return self.content.read(value)

    def _read_content(self, value: object) -> Any:
        content = self.content.read(value)
        return (content,) if self.nested else content

    def write(self, value: Any) -> str:
        if value is None:
            return "{}"
        return '{"Present":' + self.content.write(value[0] if self.nested else value) + "}"

    def give(self, value: Any) -> Any:
        if value is None:
            return None
        return Present(self.content.give(value[0])) if self.nested else self.content.give(value)


class ContextOf(OptionOf):
    """A context variable: None keeps the scope's definition, and any other value overrides it."""

    def read(self, value: object) -> Any:
        if value is None:
            return None
        return self._read_content(value.content if isinstance(value, Present) else value)
