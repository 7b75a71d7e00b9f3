"""Check designs against SNiP/GOST norms. The names exported here are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .api import CheckResult, ElementResult, Result, Value, check
    from .errors import InputError
    from .evaluation.outcomes import Status

__all__ = ["CheckResult", "ElementResult", "InputError", "Result", "Status", "Value", "check"]


def __getattr__(name: str) -> object:
    """Import on first use, so that `--help` loads no NumPy."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(".errors" if name == "InputError" else ".api", __name__), name)
