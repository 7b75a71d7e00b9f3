"""Reading and checking 1,000 members with 100 load cases each, from the user's own files. Times are CPU times."""

import tempfile
import time
from pathlib import Path

import pandas as pd
from flat_table import NORM, building

import normgraph

FORCES = ["N, kN", "Mx, kN*m", "Qy, kN"]


def write_files(folder: Path) -> dict[str, Path]:
    table, book, flat = building(1000, 100), folder / "project.xlsx", folder / "flat.csv"
    with pd.ExcelWriter(book) as writer:
        members = table.drop_duplicates("id").drop(columns=["kind", "case", *FORCES])
        members.to_excel(writer, sheet_name="member", index=False)
        table[["id", "case", *FORCES]].to_excel(writer, sheet_name="Loads", index=False)
    table.to_csv(flat, index=False, sep=";", decimal=",", encoding="cp1251")
    return {"a workbook with a sheet of loads": book, "a flat CSV file": flat}


def measure(title: str, file: Path) -> None:
    start = time.process_time()
    normgraph.check(file, norm=NORM)
    print(f"{title}: {time.process_time() - start:.1f} s")


if __name__ == "__main__":
    normgraph.check(building(1000, 1), norm=NORM)  # loads the norm and the profiles
    with tempfile.TemporaryDirectory() as folder:
        for title, file in write_files(Path(folder)).items():
            measure(title, file)
