"""Times hdcert sample beside spatstat's perfect sampler rHardcore, and prints Markdown tables."""

import argparse
import json
import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from measure import measure

PEER = Path(__file__).resolve().parent / "peer_spatstat.R"
HDCERT = str(Path.cwd() / "hdcert")
DISKS = 1000

# By density: rHardcore's draws, and the seconds that each may take. They sum to 174 s.
PEER_BUDGET = {"0.2": (3, 6.0), "0.21": (3, 12.0), "0.22": (3, 36.0), "0.25": (1, 12.0)}

# Our runs with no peer, as dimension and density.
ALONE = [(2, "0.27"), (3, "0.14")]

# The virial series of hard disks: pressure / ideal pressure = 1 + sum of these times density^k.
VIRIAL = [2, 3.128, 4.258, 5.337, 6.363, 7.352]

METHOD = f"""\
hdcert draws exactly {DISKS} disks on the torus, within 0.001 of uniform. Its time is the whole
process, proof included, and the median of its repeats. rHardcore draws a random number of disks in
the unit square, exactly. It is given the same radius, and the activity at which the virial series
puts the mean density at ours. Its time is the call alone, for each of the seeds 1, 2, ...; ">" marks
a call that was stopped at its time limit.
"""


@dataclass
class Draw:
    seconds: float
    disks: Optional[int]  # None if the time ran out

    def mark(self) -> str:
        return "> " if self.disks is None else ""


def activity(density: float) -> float:
    """The activity at which the mean number of disks in the unit square is DISKS."""
    excess = sum((k + 1) / k * term * density**k for k, term in enumerate(VIRIAL, start=1))
    return DISKS * math.exp(excess)


def draw_with_peer(density: float, seed: int, limit: float) -> Draw:
    diameter = 2 * math.sqrt(density / (math.pi * DISKS))
    command = ["Rscript", str(PEER), str(activity(density)), str(diameter), str(seed)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as peer:
        if peer.stdout is None or peer.stdout.readline() != "loaded\n":
            sys.exit("R could not load spatstat.random")
        try:
            if peer.wait(limit) != 0:
                sys.exit(f"{' '.join(command)} failed")
        except subprocess.TimeoutExpired:
            peer.kill()
            return Draw(limit, None)
        seconds, disks = peer.stdout.read().split()
        return Draw(float(seconds), int(disks))


def time_ours(dimension: int, density: str, directory: Path) -> float:
    """Prints a row, and returns the seconds."""
    goal = ("--dimension", str(dimension), "--density", density, "--disks", str(DISKS))
    command = (HDCERT, "sample", *goal, "--json", "--timing", "-o", "s.csv")
    result = measure(command, directory, patience=2.0)
    report = json.loads(result.output.splitlines()[0])
    speed = float(result.output.split(" steps a second")[0].split()[-1])
    print(
        f"| {dimension} | {density} | {report['claim']} | {report['steps_taken'] / 1e6:.3g} "
        f"| {speed / 1e6:.3g} | {result.seconds:.3g} | {result.megabytes:.0f} | {result.runs} |",
        flush=True,
    )
    return result.seconds


def time_peer(density: str, ours: float, patience: float) -> None:
    count, limit = PEER_BUDGET[density]
    draws = [draw_with_peer(float(density), seed + 1, patience * limit) for seed in range(count)]
    median = sorted(draws, key=lambda draw: draw.seconds)[count // 2]
    times = ", ".join(f"{draw.mark()}{draw.seconds:.3g}" for draw in draws)
    counts = [draw.disks for draw in draws if draw.disks is not None]
    mean_disks = f"{statistics.mean(counts):.0f}" if counts else ""
    print(
        f"| {density} | {activity(float(density)):.0f} | {mean_disks} | {times} "
        f"| {median.mark()}{median.seconds / ours:.3g} |",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--patience", type=float, default=1.0, help="multiply rHardcore's time limits by this"
    )
    patience = parser.parse_args().patience
    print(METHOD)
    print("| D | density | claim | million steps | a second | seconds | peak MB | runs |")
    print("|---|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as directory:
        ours = {density: time_ours(2, density, Path(directory)) for density in PEER_BUDGET}
        for dimension, density in ALONE:
            time_ours(dimension, density, Path(directory))
    print("\n| density | activity | mean disks | rHardcore, seconds | median / hdcert |")
    print("|---|---|---|---|---|")
    for density, seconds in ours.items():
        time_peer(density, seconds, patience)


if __name__ == "__main__":
    main()
