"""Word and PDF, printed from one outline."""
