"""Report templates, styles, and the Russian and English wording."""
