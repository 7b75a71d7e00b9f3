"""What every report says of the run as a whole."""

from .. import __version__
from ..evaluation.results import Evaluation
from ..wording import Joined, Message, Phrase


def about(evaluation: Evaluation) -> list[tuple[Phrase, Phrase | str]]:
    """Labels with their values."""
    project = evaluation.project
    norms = Joined(dict.fromkeys(element.kind.norm_title for element in project.elements), "; ")
    files = ", ".join(file.name for file in project.files)
    return [
        *((Message(f"template.{name}"), text) for name, text in project.particulars.items()),
        (Message("html.norm"), norms),
        *([(Message("html.files"), files)] if files else []),
        (Message("html.program"), f"normgraph {__version__}"),
    ]
