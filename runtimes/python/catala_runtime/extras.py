"""The libraries that only some entries need."""

from importlib import import_module
from typing import Any


def require(module: str) -> Any:
    """Import an optional library. Its type is Any, so that checking a caller does not need it."""
    try:
        return import_module(module)
    except ModuleNotFoundError as error:
        library = module.partition(".")[0]
        if error.name != library:
            raise
        raise ModuleNotFoundError(f"this entry needs {library}: pip install {library}", name=library) from None
