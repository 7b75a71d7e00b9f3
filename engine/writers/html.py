"""The report as one HTML file that needs no network and no script."""

from collections.abc import Iterator, Mapping
from functools import cache, partial
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from ..evaluation.results import ElementResult, Evaluation
from ..evaluation.sheet import sheet_of
from ..evaluation.steps import Sheet
from ..expressions.layout import Box
from ..expressions.mathml import mathml, symbol_html
from ..figures import pictures_of
from ..numerals import utilisation_text
from ..tables.provenance import LEVELS, needs_confirming
from ..wording import Lang, Phrase, say
from .about import about
from .caveats import Caveats
from .verdicts import settled, tally, unfinished


def html_report(evaluation: Evaluation, lang: Lang) -> str:
    caveats = Caveats()

    def sheets() -> Iterator[tuple[ElementResult, Sheet]]:
        """One at a time, as the page asks for them; the caveats are complete by the time it ends with them."""
        for element in evaluation.elements:
            sheet = sheet_of(element)
            caveats.add(element, sheet)
            yield element, sheet

    page = _environment(lang).get_template("report.html")
    return page.render(
        evaluation=evaluation,
        # Anchors are made of numbers: a user's ids may hold any character.
        numbers={element: number for number, element in enumerate(evaluation.elements, start=1)},
        norms={element.norm: element.element.kind for element in evaluation.elements}.values(),
        sheets=sheets(),
        caveats=caveats,
        about=about(evaluation),
    )


def summary_fragment(evaluation: Evaluation, lang: Lang) -> str:
    """The summary alone, for a notebook. Its styles touch nothing outside it."""
    return _environment(lang).get_template("fragment.html").render(evaluation=evaluation)


@cache
def _environment(lang: Lang) -> Environment:
    environment = Environment(
        loader=FunctionLoader(lambda name: (files("normgraph.reports") / "html" / name).read_text(encoding="utf-8")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        lang=lang,
        t=lambda key, **blanks: say(key if "." in key else f"html.{key}", lang, **blanks),
        settled=settled,
        pictures_of=partial(pictures_of, lang=lang),
        unfinished=unfinished,
        tally=tally,
        doubtful_levels=[level for level in LEVELS if needs_confirming(level)],
    )
    environment.filters.update(
        zip=zip,
        say=partial(_said, lang),
        math=partial(_math, lang),
        symbol=lambda quantity: Markup(symbol_html(quantity.symbol)),
        css_text=lambda text: "".join(f"\\{ord(character):06x}" for character in text),
        utilisation=lambda value: utilisation_text(value, lang),
    )
    return environment


def _said(lang: Lang, phrase: Phrase | str | None) -> str:
    return "" if phrase is None else phrase if isinstance(phrase, str) else phrase.say(lang)


def _math(lang: Lang, box: Box, prefix: str = "", links: Mapping[str, str] | None = None) -> Markup:
    return Markup(mathml(box, lang, lambda name: prefix + links[name] if links and name in links else None))
