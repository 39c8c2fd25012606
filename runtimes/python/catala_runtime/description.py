"""What the boundary knows of a type, and the public classes that all packages have."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, TypeVar

T_co = TypeVar("T_co", covariant=True)
R = TypeVar("R", bound="Record")
Converter = Callable[[Any], Any]


class Description(ABC):
    """Converts the values of one type to and from the law's own form."""

    takes_empty_object = False
    usual: tuple[type, str] | None = None
    """A class whose values always fit, and the expression that reads one named `value` with no call."""

    @abstractmethod
    def read(self, value: Any) -> Any:
        """Check a public value, plain data or parsed JSON, and give the law's form of it."""

    def reader(self) -> Converter:
        """Give the quickest function that does as `read`. It may take time to make."""
        return self.read

    @abstractmethod
    def write(self, value: Any) -> str:
        """Write the law's form as JSON."""

    def give(self, value: Any) -> Any:
        """Turn the law's form into the public one."""
        return value

    def takes_string(self, _text: str) -> bool:
        """Tell whether a string names a value, which an optional could mistake for its own."""
        return False

    def takes_member(self, _name: str) -> bool:
        """Tell the same of an object with this member alone."""
        return False


class Record:
    """The base of the public class of each structure."""

    __slots__ = ()
    _description: ClassVar[Description]

    @classmethod
    def from_dict(cls: type[R], data: Mapping[str, object]) -> R:
        """Build a value from plain data, which may be written as in JSON at any depth."""
        built: R = cls._description.give(cls._description.read(data))
        return built


@dataclass(frozen=True, slots=True)
class Duration:
    """Years, months and days. They stay apart, since a month is no fixed number of days."""

    years: int = 0
    months: int = 0
    days: int = 0


@dataclass(frozen=True)
class Present(Generic[T_co]):
    """The content of an optional whose content is optional too, and so may be None."""

    content: T_co
