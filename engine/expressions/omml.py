"""Print a formula as Office Math, which Word edits as an equation of its own."""

from html import escape

from ..numerals import Amount
from ..wording import Lang
from .layout import Box, Fenced, Fraction, Power, Root, Row, Sign, Symbol
from .typesetting import Glyph, glyphs, terms

_NOTHING = "\u200b"
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(box: Box, lang: Lang) -> str:
    """The prefixes `m` and `w` are the document's to declare."""
    return _tag("oMath", _print(box, lang))


def lines(box: Box, lang: Lang, width: float) -> list[Row]:
    """Broken to about `width` characters, since LibreOffice never breaks an equation. A sign at a break is repeated."""
    broken: list[Row] = []
    for side in _sides(box):
        for piece in [side] if _width(side, lang) <= width else terms(side):
            if broken and _width(joined := Row(broken[-1].parts + piece.parts), lang) <= width:
                broken[-1] = joined
                continue
            if broken:
                broken[-1] = Row((*broken[-1].parts, piece.parts[0]))
            broken.append(piece)
    return broken


def _sides(box: Box) -> list[Row]:
    sides: list[Row] = []
    for term in terms(box):
        if sides and term.parts[0] in (Sign("+"), Sign("−"), Sign("·")):
            term = Row(sides.pop().parts + term.parts)
        sides.append(term)
    return sides


def _width(box: Box, lang: Lang) -> float:
    match box:
        case Symbol():
            return sum(1.3 + 0.75 * len(glyph.subscript) for glyph in glyphs(box.text))
        case Sign():
            return 1.4 if box.text == "·" else 2.4
        case Amount():
            return len(box.say(lang))
        case Row():
            return sum(_width(part, lang) for part in box.parts)
        case Fraction():
            return max(_width(box.top, lang), _width(box.bottom, lang)) + 0.5
        case Power():
            return _width(box.base, lang) + 0.75 * _width(box.exponent, lang)
        case Root():
            return _width(box.body, lang) + 2
        case Fenced():
            return len(box.function) + 1 + sum(_width(body, lang) + 1 for body in box.bodies)


def _print(box: Box, lang: Lang) -> str:
    match box:
        case Symbol():
            return "".join(map(_glyph, glyphs(box.text)))
        case Sign():
            return _run(box.text)
        case Amount():
            text = box.say(lang)
            return _run("−") + _upright(text[1:]) if text.startswith("−") else _upright(text)
        case Row():
            # LibreOffice marks a sign with nothing beside it as an error.
            first, last = box.parts[0], box.parts[-1]
            before = _upright(_NOTHING) if isinstance(first, Sign) and first.text != "−" else ""
            after = _upright(_NOTHING) if isinstance(last, Sign) else ""
            return before + "".join(_print(part, lang) for part in box.parts) + after
        case Fraction():
            # LibreOffice does not centre a line that begins with ordinary text.
            top, bottom = (_run(_NOTHING) + _print(line, lang) for line in (box.top, box.bottom))
            return _tag("f", _tag("num", top), _tag("den", bottom))
        case Power():
            return _tag("sSup", _tag("e", _print(box.base, lang)), _tag("sup", _print(box.exponent, lang)))
        case Root():
            square = _tag("radPr", '<m:degHide m:val="1"/>') + _tag("deg")
            degree = square if box.degree == 2 else _tag("deg", _run(str(box.degree)))
            return _tag("rad", degree, _tag("e", _print(box.body, lang)))
        case Fenced():
            # One body with its semicolons: LibreOffice draws any separator of bodies as a bar.
            inside = _upright("; ").join(_print(body, lang) for body in box.bodies)
            fences = _tag("dPr", f'<m:begChr m:val="{box.fences[0]}"/><m:endChr m:val="{box.fences[1]}"/>')
            return (_upright(box.function) if box.function else "") + _tag("d", fences, _tag("e", inside))


def _glyph(glyph: Glyph) -> str:
    letter = _run(glyph.letter) if glyph.letter.isalpha() else _upright(glyph.letter)
    if glyph.barred:
        letter = _tag("bar", _tag("barPr", '<m:pos m:val="top"/>'), _tag("e", letter))
    return _tag("sSub", _tag("e", letter), _tag("sub", _upright(glyph.subscript))) if glyph.subscript else letter


def _upright(text: str) -> str:
    """As ordinary text, so that a decimal comma is not spaced as a list's."""
    return _run(text, _tag("rPr", "<m:nor/>"))


def _run(text: str, properties: str = "") -> str:
    return _tag("r", properties, _FONT, f'<m:t xml:space="preserve">{escape(text, quote=False)}</m:t>')


def _tag(name: str, *content: str) -> str:
    return f"<m:{name}>{''.join(content)}</m:{name}>"
