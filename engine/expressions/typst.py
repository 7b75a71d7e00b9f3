"""Print a formula as Typst maths."""

import re

from ..numerals import Amount
from ..wording import Lang
from .layout import Box, Fenced, Fraction, Power, Root, Row, Sign, Symbol
from .typesetting import Glyph, glyphs


def string(text: str) -> str:
    """A string literal, in which nothing is markup."""
    return '"' + re.sub(r'["\\\x00-\x1f]', lambda match: f"\\u{{{ord(match[0]):x}}}", text) + '"'


def typst(box: Box, lang: Lang) -> str:
    """What goes between the dollar signs."""
    match box:
        case Symbol():
            return " ".join(map(_glyph, glyphs(box.text)))
        case Sign():
            return box.text
        case Amount():
            text = box.say(lang)
            return f"− {string(text[1:])}" if text.startswith("−") else string(text)
        case Row():
            return " ".join(typst(part, lang) for part in box.parts)
        case Fraction():
            # Typst would shrink a fraction within a fraction past reading.
            return f"frac(display({typst(box.top, lang)}), display({typst(box.bottom, lang)}))"
        case Power():
            exponent = typst(box.exponent, lang)
            return f"attach({typst(box.base, lang)}, tr: script({exponent}))"
        case Root():
            body = typst(box.body, lang)
            return f"sqrt({body})" if box.degree == 2 else f"root({box.degree}, {body})"
        case Fenced():
            inside = r" \; ".join(typst(body, lang) for body in box.bodies)
            fenced = f"lr({box.fences[0]} {inside} {box.fences[1]})"
            return f"op({string(box.function)}) {fenced}" if box.function else fenced


def _glyph(glyph: Glyph) -> str:
    letter = glyph.letter if glyph.letter.isalpha() else string(glyph.letter)
    if glyph.barred:
        letter = f"overline({letter})"
    return f"attach({letter}, br: {string(glyph.subscript)})" if glyph.subscript else letter
