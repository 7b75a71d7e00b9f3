"""The lists at the head of a calculation sheet, the same on screen and on paper."""

from ..evaluation.steps import Sheet, Step
from ..rules.model import Quantity


def load_table(sheet: Sheet) -> tuple[list[Quantity], dict[str, list[Step | None]]]:
    """Its columns, and the cells of each load case."""
    cells = {case: {step.quantity: step for step in steps} for case, steps in sheet.loads.items()}
    columns = list(dict.fromkeys(quantity for own in cells.values() for quantity in own))
    return columns, {case: list(map(own.get, columns)) for case, own in cells.items()}
