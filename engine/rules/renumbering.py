"""Put an edition's own numbers into the citations and texts that it inherits."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..tables.table import Table
from ..wording import LANGUAGES, Text
from .place import Place
from .schema import RenumberSpec

_CITED = {"clause": "clauses", "formula": "formulas", "appendix": "appendices", "table": "tables"}
_WORDS = {
    "tables": r"табл\.?|таблиц\w*|tables?",
    "clauses": r"пп?\.|п\.\s?п\.|пункт\w*|разд\.|раздел\w*|cl\.|clauses?|sections?|§",
    "formulas": r"ф\.|формул\w*|eqs?\.|formula[es]?|equations?",
    "appendices": r"прил\.|приложени\w+|app\.|appendix|appendices|annex(?:es)?",
    "items": r"поз\.|позици\w+|items?",
}
_NUMBER = r"(?:[A-ZА-Я]\.?)?\d+(?:\.\d+)*[a-zа-я]?\**(?![\w*]|[.,]\d)"
_ONE = re.compile(rf"{_NUMBER}|(?<!\w)[A-ZА-Я](?!\w)")
_ITEM = rf"\(?(?:{_ONE.pattern})\)?"
_LIST = rf"{_ITEM}(?:(?:,\s+|\s*[–—-]\s*|,?\s+(?:и|или|and|or|to)\s+){_ITEM})*"
_OF_ANOTHER_NORM = r",?\s+(?:of\s+)?(?:СП|SP|ГОСТ|GOST|СТО|STO|EN|ISO)\s"
_KINDS = "|".join(f"(?P<{kind}>(?i:{words}))" for kind, words in _WORDS.items())
_MENTION = re.compile(
    rf"(?<!\w)(?:{_KINDS})\s*(?P<numbers>{_LIST})(?P<foreign>{_OF_ANOTHER_NORM})?"
    r"|(?<!\w)\((?P<bracketed>\d+\**)\)|(?P<starred>\d+(?:\.\d+)*\*)"
)


@dataclass(frozen=True)
class Renumbering:
    spec: RenumberSpec
    tables: Mapping[str, Table]  # the edition's
    title: Text
    parent_title: Text

    def under(self, local: RenumberSpec) -> "Renumbering":
        merged = {kind: numbers | getattr(local, kind) for kind, numbers in self.spec}
        return replace(self, spec=self.spec.model_copy(update=merged))

    def applied(self, data: Any, place: Place) -> Any:
        """`data` is any part of the parent's file, and `place` is where it stands there."""
        if isinstance(data, list):
            return [self.applied(item, place / index) for index, item in enumerate(data)]
        if not isinstance(data, dict):
            return data
        if set(data) == set(LANGUAGES):
            return {lang: self._text(str(text), place / lang) for lang, text in data.items()}
        return {key: self._field(key, value, place / key) for key, value in data.items()}

    def _field(self, key: str, value: Any, place: Place) -> Any:
        if key == "cite" and isinstance(value, dict):
            return self._citation(value, place)
        if key == "choices_from" and isinstance(value, str):
            table, _, column = value.rpartition("/")
            return f"{self._number('tables', table, place) or table}/{column}"
        return self.applied(value, place)

    def _citation(self, cite: dict[str, Any], place: Place) -> dict[str, Any]:
        own = dict(cite)
        for field, kind in _CITED.items():
            if isinstance(whole := cite.get(field), str):
                parts = [whole] if whole in getattr(self.spec, kind) else map(str.strip, whole.split(","))
                numbers = dict.fromkeys(self._number(kind, part, place) for part in parts)
                own[field] = ", ".join(filter(None, numbers)) or None
        return own if any(own.values()) or not any(cite.values()) else {"unnumbered": True}

    def _number(self, kind: str, number: str, place: Place) -> str | None:
        numbers: dict[str, str | None] = getattr(self.spec, kind)
        if number not in numbers:
            place.refuse("not_renumbered", number=number, kind=kind, norm=self.title)
        return numbers.get(number)

    def _text(self, text: str, place: Place) -> str:
        for lang in LANGUAGES:
            series = self.parent_title.say(lang).partition(" ")[0]
            if not self.title.say(lang).startswith(series) and re.search(rf"\b{re.escape(series)}\b", text):
                place.refuse("inherited_text", mention=series, norm=self.title)
        return _MENTION.sub(lambda mention: self._mention(mention, place), text)

    def _mention(self, mention: re.Match[str], place: Place) -> str:
        if mention["foreign"]:
            return mention[0]
        if mention["starred"]:
            place.refuse("inherited_text", mention=mention[0], norm=self.title)
            return mention[0]
        if mention["bracketed"]:
            return f"({self._printed('formulas', mention['bracketed'], place)})"
        kind = next(kind for kind in _WORDS if mention[kind])
        numbers = _ONE.sub(lambda number: self._printed(kind, number[0], place), mention["numbers"])
        return mention[0].removesuffix(mention["numbers"]) + numbers

    def _printed(self, kind: str, number: str, place: Place) -> str:
        own = self._number(kind, number, place)
        if kind == "tables" and own and own in self.tables:
            own = self.tables[own].number
        if own is None and number in getattr(self.spec, kind):
            place.refuse("inherited_text", mention=number, norm=self.title)
        return own or number
