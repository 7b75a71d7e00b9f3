"""CPU time to read a ЛИРА-САПР workbook of 100,000 rows for 1,000 members, against openpyxl's plain reading."""

import random
import tempfile
import time
from pathlib import Path

import openpyxl
import xlsxwriter

from normgraph.readers import read_project

MEMBERS, BARS_EACH, ROWS_EACH = 1000, 4, 25
FORCES = ["N\n(т)", "Mk\n(т*м)", "My\n(т*м)", "Qz\n(т)", "Mz\n(т*м)", "Qy\n(т)"]
BEAM = {"kind": "member", "section": "welded_i", "steel": "С245", "h": 520, "b": 200, "t_w": 8, "t_f": 20}


def write_table(path: Path) -> None:
    numbers = random.Random(1)
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet(" ")
        sheet.write_row(2, 0, ["№ элем", "№ сечен", "№ столбца", "Группа РСУ", "Критерий", *FORCES, "№№ загруж"])
        for row in range(MEMBERS * BARS_EACH * ROWS_EACH):
            axial, *others = (round(numbers.uniform(-20, 20), 3) for _ in range(5))
            labels = [row // ROWS_EACH + 1, row % 5 + 1, 1, "A1", row % 13]
            sheet.write_row(row + 3, 0, [*labels, axial, 0, *others, f"1 {row % 7 + 2}"])


def main() -> None:
    bars = (f"{n * BARS_EACH + 1}-{(n + 1) * BARS_EACH}" for n in range(MEMBERS))
    elements = [BEAM | {"id": f"Б-{n}", "fe_elements": own} for n, own in enumerate(bars)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "forces.xlsx"
        write_table(path)
        started = time.process_time()
        project = read_project([{"units": {"length": "mm"}, "elements": elements}], "snip-ii-23-81", forces=[path])
        print(f"normgraph: {time.process_time() - started:.2f} s, {sum(len(e.cases) for e in project.elements)} cases")
        del project
        started = time.process_time()
        book = openpyxl.load_workbook(path, read_only=True)
        rows = sum(1 for _ in book.active.values)
        book.close()
        print(f"openpyxl, read-only: {time.process_time() - started:.2f} s, {rows} rows")


if __name__ == "__main__":
    main()
