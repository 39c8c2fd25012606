"""What can go wrong when a reform is applied, and when it calculates."""

from collections.abc import Iterable
from typing import Any

from catala_runtime.failures import CatalaError
from catala_runtime.wording import suggestion
from openfisca_core.errors import SituationParsingError

_MOST_NAMES_SHOWN = 12


class MappingError(ValueError):
    """The mapping of catala.toml does not fit the tax and benefit system."""

    def __init__(self, problems: list[str]) -> None:
        super().__init__("\n  ".join(["the mapping in catala.toml does not fit this system:", *problems]))
        self.problems = problems

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.problems,)


class PrecisionWarning(UserWarning):
    """A result that OpenFisca's float32 cannot hold to the cent."""


class RowError(Exception):
    """A failure for one item of a population, which has yet to be told in full."""

    def __init__(self, population: Any, index: int, failure: CatalaError, count: int = 1) -> None:
        super().__init__()
        self.population, self.index, self.failure, self.count = population, index, failure, count


class CalculationError(SituationParsingError):  # type: ignore[misc]
    """The law gives no answer for a person or a group.

    `failure` is that of the first one, and `count` says how many failed. Thanks to the base class,
    the web API answers 400 with the message at the variable's place in the request.
    """

    def __init__(
        self, variable: str, period: str, entity: str, plural: str, id: str, failure: CatalaError, count: int
    ) -> None:
        others = f" and {count - 1} more" if count > 1 else ""
        message = f"{variable} for {period} fails for {entity} `{id}`{others}: {failure.kind}: {failure}"
        Exception.__init__(self, message)
        self.variable, self.period, self.entity, self.id = variable, period, entity, id
        self.failure, self.count, self._plural = failure, count, plural
        self.error = {plural: {id: {variable: {period: message}}}}
        self.code = 400

    def __str__(self) -> str:
        return str(self.args[0])

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.variable, self.period, self.entity, self._plural, self.id, self.failure, self.count)


def identify(population: Any, index: int) -> str:
    """The id of an item, or its index in a simulation that was built without ids."""
    return str(population.ids[index] if index < len(population.ids) else index)


def unknown(what: str, name: str, known: Iterable[str]) -> str:
    """Say that a name is wrong, with the one that may be meant."""
    names = list(known)
    hint = suggestion(name, names)
    if not hint and 0 < len(names) <= _MOST_NAMES_SHOWN:
        hint = "; expected one of " + ", ".join(names)
    return f"{what} `{name}`{hint}"
