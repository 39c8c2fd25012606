"""The steps of a run, which explain its result."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Generic, TypeVar

from .description import Description
from .failures import CatalaError, Site, SourcePosition, quote

T = TypeVar("T")


@dataclass(slots=True)
class TraceNode:
    """A step of a run, such as a variable or a definition that was tried."""

    kind: str
    name: str
    position: SourcePosition
    value: str | None = None
    """JSON text, or None if the run failed inside the node."""
    children: list[TraceNode] = field(default_factory=list)


@dataclass(frozen=True)
class Traced(Generic[T]):
    """The trace of a run, with either its output or its failure."""

    output: T | None
    failure: CatalaError | None
    trace: list[TraceNode]

    def trace_json(self) -> str:
        """Write the trace as JSON text."""
        # A loop, because a trace can be deeper than Python lets a function recurse.
        parts = ["["]
        levels = [iter(self.trace)]
        while levels:
            node = next(levels[-1], None)
            if node is None:
                levels.pop()
                parts.append("]}" if levels else "]")
                continue
            if not parts[-1].endswith("["):
                parts.append(",")
            parts.append(f'{{"kind":"{node.kind}","name":{quote(node.name)},"position":{node.position.to_json()}')
            if node.value is not None:
                parts.append(f',"value":{node.value}')
            if node.children:
                levels.append(iter(node.children))
            parts.append(',"children":[' if node.children else "}")
        return "".join(parts)


class Tracer:
    """Records the trace of one run."""

    def __init__(self) -> None:
        self.trace: list[TraceNode] = []
        self._open: list[TraceNode] = []

    def open(self, site: Site) -> tuple[()]:
        """Start a node under the current one."""
        node = TraceNode(site.kind, site.message, site.position())
        (self._open[-1].children if self._open else self.trace).append(node)
        self._open.append(node)
        return ()

    def close(self, value: T, description: Description) -> T:
        """End the current node with a value, and give it back."""
        self._open.pop().value = description.write(value)
        return value

    def note(self, value: T, description: Description, site: Site) -> T:
        """Record a whole node."""
        self.open(site)
        return self.close(value, description)


class Untraced(Tracer):
    """Stands for a tracer when traced code is run for its result alone."""

    def open(self, _site: Site) -> tuple[()]:
        return ()

    def close(self, value: T, _description: Description) -> T:
        return value


UNTRACED = Untraced()
