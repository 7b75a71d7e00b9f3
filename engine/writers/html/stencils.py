"""Print a form through its macro once, then fill in its blanks for each sheet that has it."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache

from markupsafe import Markup

from ...evaluation.forms import MARK, OWN_ANCHOR, Form, blank
from ...evaluation.recall import Recalled
from ...evaluation.row import Row
from ...wording import Lang, Text

Macro = Callable[..., str]  # takes a step or a conclusion, the sheet's prefix, the links, and the note of a table
Links = Mapping[str, str]
_MOST_STENCILS = 10_000


def printer(prefix: str, lang: Lang, with_stencils: bool) -> Callable[..., Markup]:
    """For one sheet. It gives what the macro gives for each of the things told, in a row."""
    blanks_by_row: dict[Row, _Blanks] = {}

    def printed(macro: Macro, told: Iterable[object], links: Links, notes: Mapping[object, Text] = {}) -> Markup:
        pieces: list[str] = []
        for own in told:
            if not (with_stencils and isinstance(own, Recalled)):
                pieces.append(macro(own, prefix, links, notes.get(own)))
                continue
            form, row = own.form, own.row
            if row not in blanks_by_row:
                blanks_by_row[row] = _Blanks(row, prefix, lang)
            blanks = blanks_by_row[row]
            blanks.links, blanks[OWN_ANCHOR] = links, prefix + getattr(own, "anchor", "")
            if form.work:
                blanks.update({str(place): amount.figures(lang) for place, amount in enumerate(form.work(row))})
            stencil, names = _stencil(macro, form, notes.get(own))
            filled = stencil.copy()
            filled[1::2] = map(blanks.__getitem__, names)
            pieces += filled
        return Markup("".join(pieces))

    return printed


@lru_cache(_MOST_STENCILS)
def _stencil(macro: Macro, form: Form, note: Text | None) -> tuple[list[str], list[str]]:
    """Text and names of blanks by turns; and the names alone."""
    links = {name: blank(OWN_ANCHOR + name) for name in form.linked}
    pieces = str.split(macro(form.told, "", links, note), MARK)
    return pieces, pieces[1::2]


class _Blanks(dict[str, str]):
    """Of one row. Each number is written out once, however many formulas take it."""

    def __init__(self, row: Row, prefix: str, lang: Lang) -> None:
        self._row, self._prefix, self._lang = row, prefix, lang
        self.links: Links = {}

    def __missing__(self, name: str) -> str:
        is_link = name[0] == OWN_ANCHOR
        text = self[name] = self._prefix + self.links[name[1:]] if is_link else self._row.figures(name, self._lang)
        return text
