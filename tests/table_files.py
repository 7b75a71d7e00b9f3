"""Rows of values saved in each format that is read."""

import csv

import openpyxl
import xlwt
from odf import opendocument, table, text
from openpyxl.utils import range_boundaries


def save(path, sheets, merged=()):
    """`merged` holds ranges such as `A1:B2`, for every sheet."""
    sheets = sheets if isinstance(sheets, dict) else {" ": sheets}
    {".xls": _xls, ".ods": _ods, ".csv": _csv}.get(path.suffix, _xlsx)(path, sheets, _spans(merged))
    return path


def _spans(ranges):
    """By the first cell, how many rows and columns it takes."""
    corners = map(range_boundaries, ranges)
    return {(top - 1, left - 1): (bottom - top + 1, right - left + 1) for left, top, right, bottom in corners}


def _xlsx(path, sheets, merged):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for (top, left), (down, across) in merged.items():
            sheet.merge_cells(None, top + 1, left + 1, top + down, left + across)
    book.save(path)


def _xls(path, sheets, merged):
    book = xlwt.Workbook(encoding="cp1251")
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if value == "#DIV/0!":
                    sheet.row(number).set_cell_error(column, value)
                elif (number, column) in merged:
                    down, across = merged[number, column]
                    sheet.write_merge(number, number + down - 1, column, column + across - 1, value)
                elif value is not None:
                    sheet.write(number, column, value)
    book.save(str(path))


def _ods(path, sheets, merged):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = table.Table(name=name)
        for number, row in enumerate(rows):
            line = table.TableRow()
            for column, value in enumerate(row or [None]):
                down, across = merged.get((number, column), (1, 1))
                cell = table.TableCell(numberrowsspanned=down, numbercolumnsspanned=across)
                if value is not None:
                    cell.setAttribute("valuetype", "string" if isinstance(value, str) else "float")
                    cell.addElement(text.P(text=str(value)))
                if isinstance(value, int | float):
                    cell.setAttribute("value", value)
                line.addElement(cell)
            sheet.addElement(line)
        book.spreadsheet.addElement(sheet)
    book.save(str(path))


def _csv(path, sheets, merged):
    """As a Russian Excel saves it."""
    (rows,) = sheets.values()
    with path.open("w", encoding="cp1251", newline="") as file:
        commas = ([str(v).replace(".", ",") if isinstance(v, float) else v for v in row] for row in rows)
        csv.writer(file, delimiter=";").writerows(commas)
