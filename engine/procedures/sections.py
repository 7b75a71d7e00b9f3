"""A catalogue profile by its name."""

from ..errors import Refusal
from ..sections import AmbiguousProfile, UnknownProfile, all_catalogues, find_catalogue, find_profile
from ..wording import Joined, Message
from .declaration import Setting, TextReader


def catalogue_named(text: str) -> str:
    catalogue = find_catalogue(text)
    if catalogue is None:
        known = Joined(catalogue.designation for catalogue in all_catalogues())
        raise Refusal(Message("sections.unknown_catalogue", name=text, known=known))
    return catalogue.designation


@TextReader
def profile_name(value: object, setting: Setting) -> str:
    text = str(value).strip()
    try:
        profile = find_profile(text, setting.catalogues)
    except AmbiguousProfile as error:
        raise Refusal(Message("sections.ambiguous", name=text, candidates=Joined(error.candidates, "; "))) from None
    except UnknownProfile as error:
        hint = Message("input.did_you_mean", names=Joined(error.suggestions, "; ")) if error.suggestions else ""
        raise Refusal(Message("sections.unknown", name=text, hint=hint)) from None
    return profile.full_name
