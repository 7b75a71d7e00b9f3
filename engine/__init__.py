"""Check designs against SNiP/GOST norms."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "CapacityReport",
    "CheckResult",
    "ComparisonReport",
    "ElementResult",
    "InputError",
    "Report",
    "SizingReport",
    "Status",
    "Value",
    "__version__",
    "capacity",
    "check",
    "compare",
    "size",
]
__version__ = "0.1.0"

if TYPE_CHECKING:
    from .api import CheckResult, ElementResult, Report, Value, check
    from .comparing.api import ComparisonReport, compare
    from .errors import InputError
    from .evaluation.outcomes import Status
    from .solving.api import capacity, size
    from .solving.reports import CapacityReport, SizingReport
else:
    # Imported on first use, so that `normgraph --help` does not wait for NumPy and pydantic.
    _HOMES = {
        **dict.fromkeys(__all__, ".api"),
        **dict.fromkeys(("CapacityReport", "SizingReport", "capacity", "size"), ".solving.api"),
        **dict.fromkeys(("ComparisonReport", "compare"), ".comparing.api"),
        "InputError": ".errors",
    }

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name], __name__), name)

    def __dir__() -> list[str]:
        return __all__
