"""Catalogues of rolled sections, their geometry, and outlines for drawing."""

from .catalogues import all_catalogues
from .lookup import (
    AmbiguousProfile,
    UnknownCatalogue,
    UnknownProfile,
    find_catalogue,
    find_profile,
    search_profiles,
)
from .outlines import (
    Outline,
    paired_angles_outline,
    profile_outline,
    two_branch_outline,
    welded_box_outline,
    welded_i_outline,
    welded_tee_outline,
)
from .profile import Catalogue, Profile, Shape
from .properties import ProfileProperties, profile_properties

__all__ = [
    "AmbiguousProfile",
    "Catalogue",
    "Outline",
    "Profile",
    "ProfileProperties",
    "Shape",
    "UnknownCatalogue",
    "UnknownProfile",
    "all_catalogues",
    "find_catalogue",
    "find_profile",
    "paired_angles_outline",
    "profile_outline",
    "profile_properties",
    "search_profiles",
    "two_branch_outline",
    "welded_box_outline",
    "welded_i_outline",
    "welded_tee_outline",
]
