"""Solves an exported margin program with SciPy's HiGHS; prints the seconds and the optimum.

Reading the file is not timed. The reader knows only what `hdcert export` writes for steps.
"""

import re
import sys
import time
from pathlib import Path

from scipy.optimize import linprog
from scipy.sparse import csr_matrix

TERM = re.compile(r"([+-]) (\S+)\s+(d\d+|t)")


def main(path: str) -> None:
    text, bounds = Path(path).read_text().split("Subject To")[1].split("Bounds")
    cells = bounds.count("<= d")
    entries: list[float] = []
    rows: list[int] = []
    columns: list[int] = []
    limits: list[float] = []
    for row in re.split(r"\w+:", text)[1:]:
        terms, limit = row.split(">=")
        for sign, number, name in TERM.findall(terms):
            entries.append(-float(sign + number))
            rows.append(len(limits))
            columns.append(cells if name == "t" else int(name[1:]) - 1)
        limits.append(-float(limit))
    matrix = csr_matrix((entries, (rows, columns)), shape=(len(limits), cells + 1))

    start = time.perf_counter()
    solution = linprog(
        [0] * cells + [-1], matrix, limits, bounds=[(0, 1)] * cells + [(None, None)], method="highs"
    )
    seconds = time.perf_counter() - start
    if not solution.success:
        sys.exit(solution.message)
    print(seconds, -solution.fun)


if __name__ == "__main__":
    main(sys.argv[1])
