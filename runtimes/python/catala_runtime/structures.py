"""Structures, tuples and lists at the boundary."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from operator import attrgetter
from typing import Any

from .description import Converter, Description, Record
from .failures import InvalidInput, Misfit, quote
from .json_text import JsonObject, members
from .options import OptionOf
from .unrolled import giver, reader
from .wording import expected, known_name, shorten, suggestion

_MISSING = object()


def convert_each(converters: Iterable[Converter], values: Iterable[Any], steps: Sequence[str | int]) -> list[Any]:
    """Convert each value in its own way. The step of one that does not fit joins its path."""
    converted = []
    try:
        for convert, value in zip(converters, values):  # noqa: B905 (strict is slow)
            converted.append(convert(value))
    except Misfit as misfit:
        misfit.within(steps[len(converted)])
        raise
    return converted


class Field:
    """A field, by its name in the law. Its attribute differs if Python cannot spell that."""

    def __init__(self, name: str, content: Description, attribute: str = "", *, optional: bool = False) -> None:
        self.name = name
        self.content = content
        self.attribute = attribute or name
        self.optional = optional or isinstance(content, OptionOf)


class Structure(Description):
    """A dataclass on both sides. A scope's input has no class in the law."""

    def __init__(self, name: str, own: Any, public: type[Record] | None, *fields: Field) -> None:
        self.name = name
        self.fields = fields
        self.takes_empty_object = all(field.optional for field in fields)
        self._own = own
        self._public: Any = public
        self._attributes = [field.attribute for field in fields]
        self.values = _getter(self._attributes)
        self._readers = [field.content.read for field in fields]
        self._keys = [quote(field.name) + ":" for field in fields]
        self._json_indexes = {field.name: i for i, field in enumerate(fields)}
        self.indexes = {field.attribute: i for i, field in enumerate(fields)} | self._json_indexes
        if public is not None:
            public._description = self

    @cached_property
    def _read_public(self) -> Converter:
        contents = [field.content for field in self.fields]
        return reader(self._attributes, contents, self._public, self._own, self._read_other)

    @cached_property
    def _give_public(self) -> Converter:
        contents = [field.content for field in self.fields]
        return giver(self._attributes, contents, self._public, listed=self._own is None)

    def reader(self) -> Converter:
        return self._read_public

    def giver(self) -> Converter:
        """Give the quickest function that does as `give`."""
        return self._give_public

    def read(self, value: object) -> Any:
        return self._read_public(value) if type(value) is self._public else self._read_other(value)

    def _read_other(self, value: object) -> Any:
        fields = self.read_fields(value)
        return fields if self._own is None else self._own(*fields)

    def read_fields(self, value: object) -> list[Any]:
        """Read the fields, in the order of their declarations."""
        pairs = members(value)
        if pairs is not None:
            return self._read_members(pairs)
        if self._public is None or not isinstance(value, self._public):
            raise expected(self._wanted(value), value)
        return convert_each(self._readers, self.values(value), self._attributes)

    def _wanted(self, found: object) -> str:
        if self._public is None or isinstance(found, str | list | bool | None):
            return "an object"
        return f"a {self._public.__name__} of this package, or a dict"

    def _read_members(self, pairs: Iterable[tuple[Any, object]]) -> list[Any]:
        indexes = self._json_indexes if type(pairs) is JsonObject else self.indexes
        readers = self._readers
        values: list[Any] = [_MISSING] * len(readers)
        count = 0
        for key, item in pairs:
            index = indexes.get(key)
            if index is None:
                index = self._search(known_name(key, indexes), indexes)
            try:
                if values[index] is not _MISSING:
                    raise InvalidInput("repeated field")
                values[index] = readers[index](item)
            except Misfit as misfit:
                misfit.within(self.fields[index].name)
                raise
            count += 1
        if count < len(values):
            for index, field in enumerate(self.fields):
                if values[index] is _MISSING:
                    if not field.optional:
                        raise InvalidInput("missing field").within(field.name)
                    values[index] = None
        return values

    def _search(self, key: str, indexes: dict[str, int]) -> int:
        if key not in indexes:
            hint = suggestion(key, self._json_indexes)
            raise InvalidInput("unknown field" + hint).within(shorten(key))
        return indexes[key]

    def write(self, value: object) -> str:
        parts = zip(self._keys, self.fields, self.values(value), strict=True)
        return "{" + ",".join([key + field.content.write(item) for key, field, item in parts]) + "}"

    def give(self, value: object) -> Any:
        return self._give_public(value)


class Inputs(Structure):
    """The input of a scope, whose fields the law takes one by one. Its own form is a list of them."""

    def __init__(self, name: str, public: type[Record], *fields: Field) -> None:
        super().__init__(name, None, public, *fields)


def _getter(attributes: list[str]) -> Callable[[Any], Sequence[Any]]:
    if len(attributes) > 1:
        return attrgetter(*attributes)
    if attributes:
        only = attrgetter(*attributes)
        return lambda value: (only(value),)
    return lambda _: ()


def _items(value: object) -> Sequence[object]:
    if not isinstance(value, list | tuple) or type(value) is JsonObject:
        raise expected("an array", value)
    return value


class TupleOf(Description):
    """A tuple on both sides."""

    def __init__(self, *parts: Description) -> None:
        self.parts = parts
        self._steps = range(len(parts))

    def read(self, value: object) -> tuple[Any, ...]:
        items, length = _items(value), len(self.parts)
        read = convert_each([part.read for part in self.parts], items, self._steps)
        if len(items) != length:
            found = "more" if len(items) > length else len(items)
            raise InvalidInput(f"expected an array of {length} values, found {found}")
        return tuple(read)

    def write(self, value: tuple[Any, ...]) -> str:
        return "[" + ",".join([part.write(value[i]) for i, part in enumerate(self.parts)]) + "]"

    def give(self, value: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(convert_each([part.give for part in self.parts], value, self._steps))


def convert_all(convert: Converter, values: Iterable[Any]) -> list[Any]:
    """Convert the elements of a list. The index of one that does not fit joins its path."""
    converted = []
    try:
        for value in values:
            converted.append(convert(value))
    except Misfit as misfit:
        misfit.within(len(converted))
        raise
    return converted


class ListOf(Description):
    """A list on both sides. It is copied, so the caller cannot change one of the law's."""

    def __init__(self, element: Description) -> None:
        self.element = element
        self._read_element: Converter | None = None

    def read(self, value: object) -> list[Any]:
        if self._read_element is None:
            self._read_element = self.element.reader()
        return convert_all(self._read_element, value if type(value) is list else _items(value))

    def write(self, value: list[Any]) -> str:
        return "[" + ",".join(map(self.element.write, value)) + "]"

    def give(self, value: list[Any]) -> list[Any]:
        return convert_all(self.element.give, value)
