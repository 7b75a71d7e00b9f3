"""Wall time of whole commands, each in a new process."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EXAMPLES = Path(__file__).parents[1] / "examples"
RUNS = 11
COMMANDS = {
    "--help": ["--help"],
    "one element": ["check", str(EXAMPLES / "beam.yaml")],
    "the workshop, both reports": ["check", str(EXAMPLES / "workshop.xlsx"), "-o", "r.html", "-o", "r.xlsx"],
}


def seconds(arguments: list[str], folder: str) -> float:
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-m", "normgraph", *arguments], cwd=folder, capture_output=True)
    if done.returncode == 2:
        sys.exit(done.stderr.decode())
    return time.perf_counter() - start


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for name, arguments in COMMANDS.items():
            print(f"{name}: {statistics.median(seconds(arguments, folder) for _ in range(RUNS)):.2f} s")
