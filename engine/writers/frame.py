"""The results as a pandas table."""

import pandas as pd

from ..evaluation.results import Evaluation
from ..wording import Lang, Phrase

_COLUMNS = ["id", "kind", "norm", "element_status", "check", "title", "status", "utilisation", "case", "cite", "reason"]


def checks_frame(evaluation: Evaluation, lang: Lang) -> pd.DataFrame:
    # Citations and most reasons are the rules' own objects, which thousands of elements share.
    said: dict[int, tuple[Phrase, str]] = {}

    def say(phrase: Phrase | None) -> str | None:
        if phrase is None:
            return None
        if id(phrase) not in said:
            said[id(phrase)] = phrase, phrase.say(lang)
        return said[id(phrase)][1]

    rows = []
    for element in evaluation.elements:
        own = element.id, element.kind, element.norm, element.status.value
        rows += [
            (*own, name, say(c.rule.spec.title), c.status.value, c.utilisation, c.case, say(c.cite), say(c.reason))
            for name, c in element.checks.items()
        ]
    return pd.DataFrame(rows, columns=_COLUMNS).astype({"utilisation": float})
