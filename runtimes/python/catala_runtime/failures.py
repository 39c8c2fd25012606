"""Failures, and the places in the law that they name."""

from __future__ import annotations

from dataclasses import dataclass, field
from json import dumps


def quote(text: str) -> str:
    """Write text as a JSON string, which is valid UTF-8 even if the text is not."""
    return dumps(text.encode(errors="replace").decode(), ensure_ascii=False)


@dataclass(frozen=True, slots=True)
class SourcePosition:
    """A range of a source file, with the law headings above it, outermost first."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    headings: tuple[str, ...] = field(default=(), compare=False)

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}:{self.column}"
        return f"{place} ({' > '.join(self.headings)})" if self.headings else place

    def to_json(self) -> str:
        """Write the position as JSON text."""
        return (
            f'{{"file":{quote(self.file)},"line":{self.line},"column":{self.column},'
            f'"end_line":{self.end_line},"end_column":{self.end_column},'
            f'"headings":[{",".join(map(quote, self.headings))}]}}'
        )


class CatalaError(Exception):
    """The failure of a run. Each kind is a subclass."""

    def __init__(self, message: str, positions: tuple[SourcePosition, ...] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.positions = positions

    @property
    def kind(self) -> str:
        """The name of the kind, such as "NoValue"."""
        return type(self).__name__

    def __str__(self) -> str:
        return "\n  at ".join([self.message, *map(str, self.positions)])

    def to_json(self) -> str:
        """Write the failure as JSON text."""
        positions = ",".join(position.to_json() for position in self.positions)
        return f'{{"kind":"{self.kind}","message":{quote(self.message)},"positions":[{positions}]}}'


class AssertionFailed(CatalaError):
    """An assertion is false."""


class NoValue(CatalaError):
    """No definition of a variable applies."""


class Conflict(CatalaError):
    """Several definitions of equal priority apply."""


class DivisionByZero(CatalaError):
    """A divisor is zero."""


class ListEmpty(CatalaError):
    """An empty list has no minimum or maximum."""


class NotSameLength(CatalaError):
    """Lists of different lengths are walked together."""


class UncomparableValues(CatalaError):
    """Functions are compared."""


class DateError(CatalaError):
    """A date does not exist or is ambiguous, or durations do not compare."""


class Impossible(CatalaError):
    """The law reached `impossible`."""


class LimitExceeded(CatalaError):
    """A list would be too long, or calls too deep."""


class ExternalFailure(CatalaError):
    """The implementation of an external module raised an exception, which is the __cause__."""


class Misfit(CatalaError, ValueError):
    """A value that cannot cross the boundary. Its path grows as the exception goes outwards."""

    def __init__(self, problem: str) -> None:
        super().__init__(problem)
        self.problem = problem
        self.path = ""

    def within(self, step: str | int) -> Misfit:
        """Place the value in a field, a case or an element."""
        dot = "." if self.path and self.path[0] != "[" else ""
        self.path = (f"[{step}]" if isinstance(step, int) else step) + dot + self.path
        self.message = f"{self.path}: {self.problem}" if self.path else self.problem
        self.args = (self.message,)
        return self

    def to_json(self) -> str:
        """Write the failure as JSON text."""
        return f'{super().to_json()[:-1]},"path":{quote(self.path)}}}'


class InvalidInput(Misfit):
    """The input does not fit its type. Its path names the part, as children[2].birth_date."""


class UnrepresentableValue(Misfit):
    """A result that its Python type cannot hold, such as year 0. The JSON entry can give it."""


_KINDS = {kind.__name__: kind for kind in CatalaError.__subclasses__()}

Section = tuple[str, tuple[str, ...]]
SiteRow = tuple[int, int, int, int, int, int, str, str, tuple[int, ...]]
Applied = tuple[int, ...]
"""The numbers of the sites of the definitions that have applied so far."""


class Site:
    """A place that a running program can report: a failure, or a node of a trace."""

    __slots__ = ("_range", "_related", "_section", "_table", "kind", "message")

    def __init__(self, table: dict[int, Site], section: Section, row: SiteRow) -> None:
        self._table = table
        self._section = section
        self._range = row[2:6]
        self.kind, self.message, self._related = row[6:]

    def position(self) -> SourcePosition:
        """Where the site is."""
        file, headings = self._section
        return SourcePosition(file, *self._range, headings)

    def failure(self) -> CatalaError:
        """The failure that the site stands for."""
        return _KINDS[self.kind](self.message, (self.position(), *self._positions(self._related)))

    def conflict(self, applied: Applied) -> Conflict:
        """The conflict between definitions that all applied."""
        return Conflict(self.message, self._positions(applied))

    def _positions(self, numbers: tuple[int, ...]) -> tuple[SourcePosition, ...]:
        return tuple(self._table[number].position() for number in numbers)


def site_table(sections: tuple[Section, ...], rows: tuple[SiteRow, ...]) -> dict[int, Site]:
    """Build the sites of a program, by number."""
    table: dict[int, Site] = {}
    for row in rows:
        table[row[0]] = Site(table, sections[row[1]], row)
    return table


def at(site: Site | None) -> tuple[SourcePosition, ...]:
    """The positions of a failed operation. One that is known not to fail has no site."""
    return () if site is None else (site.position(),)
