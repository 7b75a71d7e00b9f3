"""Workbooks: the live report, the template, and the other files that open in Excel."""
