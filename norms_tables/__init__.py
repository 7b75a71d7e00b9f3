"""Tables as CSV with their provenance: a folder per norm, and the section catalogues."""
