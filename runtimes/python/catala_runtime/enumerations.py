"""Enumerations at the boundary.

In the law a case is its name, paired with its content if any case of the type has some.
"""

from enum import Enum
from typing import Any

from .description import Description
from .failures import InvalidInput, Misfit, quote
from .json_text import JsonNumber, members
from .options import read_case
from .scalars import UNIT
from .wording import expected, known_name, shorten, suggestion

Tagged = tuple[str, Any]

_MOST_CASES_SHOWN = 8


class Case:
    """A case, and its public class if it has one."""

    def __init__(self, name: str, content: Description = UNIT, public: Any = None) -> None:
        self.name = name
        self.content = content
        self.public = public
        self.bare = content is UNIT
        self.key = quote(name)
        self.written = self.key if self.bare else f"{{{self.key}: ...}}"


class Enumeration(Description):
    """For callers, a class for each case."""

    def __init__(self, name: str, *cases: Case) -> None:
        self.name = name
        self.cases = {case.name: case for case in cases}
        self.indexes = {case.name: index for index, case in enumerate(cases)}
        self._by_class = {case.public: case for case in cases}

    def takes_string(self, text: str) -> bool:
        return text in self.cases and self.cases[text].bare

    def takes_member(self, name: str) -> bool:
        return name in self.cases and not self.cases[name].bare

    def read(self, value: Any) -> Any:
        if case := self._by_class.get(type(value)):
            pairs = None if case.bare else [(case.name, value.content)]
        else:
            case, pairs = self._find(value)
        return case.name, read_case(case.content.read, pairs) if pairs else ()

    def _find(self, value: object) -> tuple[Case, list[tuple[Any, object]]]:
        pairs = list(members(value) or ())
        if not (pairs or isinstance(value, str)) or isinstance(value, JsonNumber):
            raise expected(self._one_of(), value)
        name = known_name(pairs[0][0] if pairs else value, self.cases)
        if name not in self.cases:
            hint = suggestion(name, self.cases) or f"; expected {self._one_of()}"
            raise InvalidInput(f"unknown case `{shorten(name)}`{hint}")
        case = self.cases[name]
        if case.bare == bool(pairs):
            raise expected(case.written, value)
        return case, pairs

    def _one_of(self) -> str:
        forms = [case.written for case in self.cases.values()]
        if len(forms) > _MOST_CASES_SHOWN:
            forms[_MOST_CASES_SHOWN:] = ["…"]
        return "one of " + ", ".join(forms)

    def write(self, value: Any) -> str:
        case = self.cases[value[0]]
        return case.key if case.bare else f"{{{case.key}:{case.content.write(value[1])}}}"

    def give(self, value: Any) -> Any:
        case = self.cases[value[0]]
        try:
            return case.public() if case.bare else case.public(case.content.give(value[1]))
        except Misfit as misfit:
            misfit.within(case.name)
            raise


class PlainEnumeration(Enumeration):
    """For callers, an enum.Enum whose values are the names of the cases."""

    def __init__(self, name: str, public: type[Enum] | None, *cases: str) -> None:
        super().__init__(name, *map(Case, cases))
        self._public = public
        self.usual = None if public is None else (public, "value._value_")
        self._members = {member.value: member for member in public or ()}

    def read(self, value: Any) -> Any:
        if type(value) is self._public:
            return value._value_
        if type(value) is str and value in self.cases:
            return self.cases[value].name
        return self._find(value)[0].name

    def write(self, value: str) -> str:
        return self.cases[value].key

    def give(self, value: str) -> Enum:
        return self._members[value]
