"""A derivation as inline SVG. Each computed value has a row, so that no lines cross however many there are."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape

from ...audit.derivation import Node
from ...evaluation.outcomes import CheckResult
from ...expressions.mathml import symbol_svg
from ...numerals import utilisation_text
from ...rules.model import Quantity
from ...wording import Lang, say

Anchors = Mapping[tuple[str, str | None], str]  # of the steps, by quantity and load case
_WIDTH, _ROW, _INDENT, _GAP = 700, 19, 14, 4  # px
_LETTER = 5.7  # px, on average; a box cannot be measured without a script
_LONGEST_WORDS = 30


def graph_svg(root: Node, verdict: CheckResult, lang: Lang, anchors: Anchors) -> str:
    """What a value draws on hangs under it. Values with nothing under them stand in a line to its right."""
    boxes: list[str] = []
    lines: list[str] = []

    def draw(node: Node, x: int, y: int) -> int:
        """Gives the top of the next free row."""
        if isinstance(node.rule, Quantity):
            width, body = _box(node, lang, anchors)
        else:
            outcome = utilisation_text(verdict.utilisation, lang) if verdict.utilisation is not None else "?"
            text = f"{node.rule.spec.title.say(lang)}: {outcome}"
            width = _width(len(text) * 1.1)
            body = f'<g class="root {verdict.status}">{_framed(width, escape(text))}</g>'
        boxes.append(f'<g transform="translate({x} {y})">{body}</g>')
        top, first = y, x + width + 4 * _GAP
        left = first
        for leaf in (own for own in node.needs if not own.needs):
            own_width, body = _box(leaf, lang, anchors)
            if left == first and left + own_width <= _WIDTH:
                lines.append(f"M{first} {y + 8}h-{4 * _GAP}m5 -3l-5 3l5 3")
            elif left + own_width > _WIDTH:
                left, y = min(first, x + 8 * _INDENT), y + _ROW
                first = -1
            boxes.append(f'<g transform="translate({left} {y})">{body}</g>')
            left += own_width + _GAP
        y += _ROW
        for branch in (own for own in node.needs if own.needs):
            lines.append(f"M{x + _INDENT} {y + 8}H{x + 6}V{top + 16}")
            y = draw(branch, x + _INDENT, y)
        return y

    height = draw(root, 1, 1)
    frame = f'class="graph" viewBox="0 0 {_WIDTH + 1} {height}" aria-label="{say("html.graph", lang)}"'
    return f'<svg {frame}><path d="{"".join(lines)}"/>{"".join(boxes)}</svg>'


def _box(node: Node, lang: Lang, anchors: Anchors) -> tuple[int, str]:
    quantity, row = node.row.kind.quantities[node.rule.name], node.row
    known = row.knows(quantity.name)
    style = "repeated" if node.repeated else row.origin(quantity) if known else "unknown"
    width, body = _drawn(quantity, row.said(quantity, lang) if known else "?", style, lang)
    anchor = anchors.get((quantity.name, None)) or anchors.get((quantity.name, node.case))
    return width, f'<a href="#{anchor}">{body}</a>' if anchor else body


@lru_cache(maxsize=20_000)
def _drawn(quantity: Quantity, value: str, style: str, lang: Lang) -> tuple[int, str]:
    title = quantity.spec.title.say(lang)
    if quantity.is_number:
        text = f"{symbol_svg(quantity.symbol)} = {escape(value)}"
        main, _, subscript = quantity.symbol.partition("_")
        letters = len(main) + 0.75 * len(subscript) + 2.2 + len(value)
    else:
        # A yes or a number says nothing without its title.
        is_bare = quantity.spec.type == "flag" or len(value) < 4
        words = f"{_cut(title)}: {value}" if is_bare else _cut(value)
        text, letters = escape(words), len(words)
    width = _width(letters)
    return width, f'<g class="{style}"><title>{escape(title)}</title>{_framed(width, text)}</g>'


def _cut(words: str) -> str:
    return words if len(words) <= _LONGEST_WORDS else words[: _LONGEST_WORDS - 1] + "…"


def _width(letters: float) -> int:
    return round(letters * _LETTER) + 10


def _framed(width: int, text: str) -> str:
    return f'<rect width="{width}" height="16" rx="3"/><text x="{width / 2}" y="11.5">{text}</text>'
