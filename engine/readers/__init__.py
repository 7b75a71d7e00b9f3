"""Files, dictionaries and DataFrames in; a validated project out."""

from .reading import ProjectSource, read_project

__all__ = ["ProjectSource", "read_project"]
