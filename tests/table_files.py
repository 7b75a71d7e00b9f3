"""Rows of values saved in each format that is read."""

import csv

import openpyxl
import xlwt
from odf import opendocument, table, text


def save(path, sheets, merged_down=None):
    """`merged_down` is a row and a column of the last sheet, from zero, that takes two rows."""
    sheets = sheets if isinstance(sheets, dict) else {" ": sheets}
    {".xls": _xls, ".ods": _ods, ".csv": _csv}.get(path.suffix, _xlsx)(path, sheets, merged_down)
    return path


def _xlsx(path, sheets, merged):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if merged:
        sheet.merge_cells(None, merged[0] + 1, merged[1] + 1, merged[0] + 2, merged[1] + 1)
    book.save(path)


def _xls(path, sheets, merged):
    book = xlwt.Workbook(encoding="cp1251")
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                if value == "#DIV/0!":
                    sheet.row(number).set_cell_error(column, value)
                elif (number, column) == merged:
                    sheet.write_merge(number, number + 1, column, column, value)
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
                cell = table.TableCell(numberrowsspanned=2 if (number, column) == merged else 1)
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
