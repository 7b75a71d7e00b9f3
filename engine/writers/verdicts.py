"""How a report sums up an element."""

from collections.abc import Sequence

from ..evaluation.outcomes import CheckResult, Status
from ..evaluation.results import ElementResult
from ..wording import Joined, Message, Phrase


def settled(element: ElementResult) -> CheckResult | None:
    """The governing check. An incomplete element has none: the check that was not made may be the worst."""
    return None if element.status is Status.INCOMPLETE else element.governing


def unfinished(element: ElementResult) -> Phrase | None:
    """What was left unchecked, and why. A failing element may have such checks too."""
    checks = element.checks.values()
    if all(check.status is Status.NOT_APPLICABLE for check in checks):
        return Message("html.nothing_applies")
    titles: dict[str, list[Phrase]] = {}
    reasons: dict[str, Phrase] = {}
    for check in checks:
        if check.status is Status.INCOMPLETE and check.reason:
            key = check.reason.say("en")
            titles.setdefault(key, []).append(check.rule.spec.title)
            reasons[key] = check.reason
    parts = [Message("html.not_checked", checks=Joined(titles[key], "; "), reason=reasons[key]) for key in titles]
    return Joined(parts, " ") if parts else None


def tally(elements: Sequence[ElementResult]) -> dict[Status, int]:
    gravest_first = (Status.FAIL, Status.INCOMPLETE, Status.PASS)
    return {status: sum(element.status is status for element in elements) for status in gravest_first}
