"""The results as a pandas table."""

import pandas as pd

from ..evaluation.results import Evaluation
from ..wording import Lang
from .json import check_fields


def checks_frame(evaluation: Evaluation, lang: Lang) -> pd.DataFrame:
    rows = [
        {"id": element.id, "kind": element.kind, "norm": element.norm, "element_status": element.status.value}
        | {"check": name, **check_fields(check, lang)}
        for element in evaluation.elements
        for name, check in element.checks.items()
    ]
    return pd.DataFrame(rows).astype({"utilisation": float})
