"""Choices travel through the arithmetic as float codes, so that every column is float64."""

import threading

_words: list[str] = []
_codes: dict[str, float] = {}
_lock = threading.Lock()


def code_of(word: str) -> float:
    if word not in _codes:
        with _lock:
            if word not in _codes:
                _words.append(word)
                _codes[word] = float(len(_words) - 1)
    return _codes[word]


def word_of(code: float) -> str:
    return _words[int(code)]


def encode(value: float | str | bool) -> float:
    return code_of(value) if isinstance(value, str) else float(value)
