"""Checks a step certificate's rows in the plane with mpmath's intervals, and prints the seconds.

It takes the rows that hdcert-verify takes: one for each run of equal values.
"""

import sys
import time
from fractions import Fraction
from pathlib import Path

from mpmath import iv
from mpmath.ctx_iv import ivmpf


def enclose(x: Fraction) -> ivmpf:
    return iv.mpf(x.numerator) / x.denominator


def volume(s: Fraction, ell: Fraction, si: ivmpf, li: ivmpf) -> ivmpf:
    """4 pi M(s, ell), given the two lengths both exactly and as intervals."""
    if s + ell <= 2:
        return iv.zero
    ss, ll = si * si, li * li
    if s + 2 <= ell:
        return iv.pi * ss
    across = ll + ss - 4
    heron = iv.sqrt(4 * ll * ss - across * across)
    return ss * iv.atan2(heron, -across) - 4 * iv.atan2(heron, ll - ss + 4) + heron / 2


def main(path: str) -> None:
    lines = [line.split() for line in Path(path).read_text().splitlines()]
    density, rate = Fraction(lines[3][1]), Fraction(lines[4][1])
    ends = {Fraction(value): Fraction(ell) for ell, value in lines[6:-1]}
    values = [Fraction(0), *ends]
    nodes = [Fraction(0), *ends.values()]
    k = (1 - 4 * density - rate) / (4 * density)

    iv.prec = 64
    start = time.perf_counter()
    balls = [enclose(node) for node in nodes]
    rises = [enclose(high - low) for low, high in zip(values, values[1:])]
    for i in range(1, len(nodes)):
        margin = 4 * iv.pi * enclose(k * values[i])
        margin -= volume(Fraction(2), nodes[i], iv.mpf(2), balls[i])
        for j in range(i):
            if nodes[j] + nodes[i] > 2:
                margin += rises[j] * volume(nodes[j], nodes[i], balls[j], balls[i])
        if not margin.a >= 0:
            sys.exit(f"row {i} is not proved")
    print(time.perf_counter() - start)


if __name__ == "__main__":
    main(sys.argv[1])
