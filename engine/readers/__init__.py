"""Files, dictionaries and DataFrames in; a validated project out."""

from .reading import ForceSource, ProjectSource, read_project

__all__ = ["ForceSource", "ProjectSource", "read_project"]
