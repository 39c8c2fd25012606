"""Where the law calls Python code: function values, external functions and external types."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from .description import Description
from .failures import CatalaError, ExternalFailure, InvalidInput
from .json_text import parse, unparse
from .scalars import UnitType
from .structures import convert_each
from .tracing import UNTRACED
from .wording import expected

TRACER = UnitType()
"""Marks the parameter by which a traced function gets its tracer, which callers never see."""


class FunctionOf(Description):
    """A callable, whose arguments and result are converted at each call."""

    def __init__(self, params: tuple[Description, ...], result: Description) -> None:
        self._params = params
        self._result = result

    def read(self, value: object) -> Callable[..., Any]:
        if not callable(value):
            raise expected("a function, which JSON cannot hold", value)

        def function(*args: object) -> Any:
            pairs = zip(self._params, args, strict=True)
            result = value(*[param.give(arg) for param, arg in pairs if param is not TRACER])
            name = getattr(value, "__name__", "function")
            return convert_each([self._result.read], [result], [f"{name}()"])[0]

        return function

    def write(self, _value: object) -> str:
        return '"<function>"'

    def give(self, value: Callable[..., Any]) -> Callable[..., Any]:
        readers = [param.read for param in self._params if param is not TRACER]
        steps = [f"argument {number + 1}" for number in range(len(readers))]

        def function(*args: object) -> Any:
            if len(args) != len(readers):
                raise TypeError(f"the function takes {len(readers)} arguments, not {len(args)}")
            read = iter(convert_each(readers, args, steps))
            own = [UNTRACED if param is TRACER else next(read) for param in self._params]
            return self._result.give(value(*own))

        return function


def _explain(error: Exception) -> str:
    return f"{type(error).__name__}: {error}" if str(error) else type(error).__name__


@contextmanager
def _blaming(name: str) -> Iterator[None]:
    """Make an exception of the user's code the failure of the run."""
    try:
        yield
    except Exception as error:
        # A failure of the law can pass through that code, from a function that it was given.
        if isinstance(error, CatalaError) and error.positions:
            raise
        raise ExternalFailure(f"`{name}` failed: {_explain(error)}") from error


def call_external(
    name: str, module: object, attribute: str, result: Description, *args: tuple[Description, object]
) -> Any:
    """Call a function of an external module, on public values."""
    given = [description.give(arg) for description, arg in args]
    with _blaming(name):
        value = getattr(module, attribute)(*given)
    try:
        return result.read(value)
    except InvalidInput as error:
        raise ExternalFailure(f"`{name}` gave an invalid value: {error.message}") from error


class ExternalType(Description):
    """An instance of the user's class, on both sides."""

    def __init__(self, name: str, implementation: Any) -> None:
        self._name = name
        self._class = implementation

    def read(self, value: object) -> Any:
        if isinstance(value, self._class):
            return value
        try:
            text = unparse(value)
        except (TypeError, ValueError, AttributeError):
            raise expected(f"a {self._name}", value) from None
        try:
            return self._class.from_json(text)
        except Exception as error:
            raise InvalidInput(_explain(error)) from error

    def literal(self, text: str) -> Any:
        """Read a value that the law's text holds."""
        with _blaming(self._name):
            return self._class.from_json(text)

    def write(self, value: Any) -> str:
        with _blaming(self._name):
            return unparse(parse(value.to_json()))

    def equal(self, a: Any, b: Any) -> bool:
        """Tell whether a == b."""
        with _blaming(self._name):
            return bool(a == b)

    def compare(self, a: Any, b: Any) -> int:
        """Give -1, 0 or 1."""
        with _blaming(self._name):
            return bool(b < a) - bool(a < b)
