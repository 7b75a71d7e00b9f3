"""An element's load cases by columns."""

from ..project import Element
from ..rules.model import Scalar


def load_columns(element: Element) -> dict[str, list[Scalar | None]]:
    """In the order of the names. None stands where a case does not give the input."""
    rows = [case.inputs for case in element.cases]
    return {name: [row.get(name) for row in rows] for name in sorted(set().union(*rows))}
