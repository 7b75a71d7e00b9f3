"""Evaluate the rules over columns, and trace one row. Knows no norm and no file format."""
