"""The list operations that Python's own would not do as the other engines do."""

from collections.abc import Callable
from typing import TypeVar

from .failures import LimitExceeded, Site, at

T = TypeVar("T")

MAX_RANGE = 10_000_000


def integer_range(start: int, stop: int, site: Site | None = None) -> list[int]:
    """List the integers from start up to and without stop."""
    if stop - start > MAX_RANGE:
        raise LimitExceeded("the list would be too long", at(site))
    return list(range(start, stop))


def merge_sort(items: list[T], compare: Callable[[T, T], int]) -> list[T]:
    """Sort stably. As compare may fail, every engine compares the same pairs in the same order."""
    half = len(items) // 2
    if half == 0:
        return items
    left, right = merge_sort(items[:half], compare), merge_sort(items[half:], compare)
    merged = []
    i = j = 0
    while i < half and j < len(right):
        if compare(left[i], right[j]) <= 0:
            merged.append(left[i])
            i += 1
        else:
            merged.append(right[j])
            j += 1
    return merged + left[i:] + right[j:]
