"""Results to reports: a package for each family of formats, and what they share."""
