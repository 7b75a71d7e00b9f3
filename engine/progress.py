"""A bar on the terminal while a stage of a run takes long. A file or a pipe never gets one."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING

from .wording import Lang, say

if TYPE_CHECKING:
    from rich.progress import Progress

PATIENCE = 1.0  # seconds; a shorter stage shows nothing, and does not load Rich
_language: ContextVar[Lang | None] = ContextVar("language of the progress bar", default=None)


@contextmanager
def progress_shown(lang: Lang | None) -> Iterator[None]:
    """Outside it, or with no language, stages are silent."""
    token = _language.set(lang)
    try:
        yield
    finally:
        _language.reset(token)


@contextmanager
def stage(name: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """`name` is a key of `progress.yaml`. Gives a function that takes each amount done. The bar is wiped at the end."""
    lang = _language.get()
    if lang is None or not (sys.stderr and sys.stderr.isatty()):
        yield lambda _: None
        return
    bar = _Bar(say(f"progress.{name}", lang), total)
    timer = threading.Timer(PATIENCE, bar.show)
    timer.start()
    try:
        with progress_shown(None):  # one bar at a time
            yield bar.advance
    finally:
        timer.cancel()
        timer.join()
        bar.wipe()


class _Bar:
    def __init__(self, title: str, total: int | None) -> None:
        self._title = title
        self._total = total
        self._done = 0
        self._display: Progress | None = None

    def show(self) -> None:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

        columns = TextColumn("{task.description}"), BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
        display = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
        display.add_task(self._title, total=self._total, completed=self._done)
        display.start()
        self._display = display
        self.advance(0)  # the work went on meanwhile

    def advance(self, amount: int) -> None:
        self._done += amount
        if self._display:
            self._display.update(self._display.task_ids[0], completed=self._done)

    def wipe(self) -> None:
        if self._display:
            self._display.stop()
