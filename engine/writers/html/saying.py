"""A rule's citation is on every sheet and takes long to put into words, so its words are kept while the rule lives."""

from weakref import finalize

from ...rules.model import Citation
from ...wording import Lang, Phrase

_CITED: dict[tuple[int, Lang], str] = {}


def said(lang: Lang, phrase: Phrase | str | None) -> str:
    if not isinstance(phrase, Citation):
        return "" if phrase is None else phrase if isinstance(phrase, str) else phrase.say(lang)
    key = id(phrase), lang
    if key not in _CITED:
        _CITED[key] = phrase.say(lang)
        finalize(phrase, _CITED.pop, key, None)
    return _CITED[key]
