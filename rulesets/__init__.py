"""Clauses as YAML: a folder per norm, a file per chapter."""
