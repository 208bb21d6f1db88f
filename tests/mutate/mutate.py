"""Changes the files that decide a verdict, one token at a time, and runs the verifier's tests.

A mutant that passes them all must be listed in survivors.txt, under the reason why it cannot accept
a false claim. The exit code is 1 if one is not, or if the list names a mutant that is no survivor.

Results are kept in BUILDDIR/mutate/results.json. A run that is stopped goes on from where it was.
Once a source or a test changes they count for nothing, but still tell which test to try first.
"""

import argparse
import hashlib
import json
import math
import sys
from collections import Counter
from pathlib import Path

from bench import Bench
from mutants import Mutant, mutants_of

# docs/verifier.md says why these cannot affect a verdict. All other files are mutated.
BYSTANDERS: set[str] = {
    "advice", "figure", "guard", "progress", "report", "text", "threads", "wording",
}  # fmt: skip
# The suites that are about each file. To save time the others are not run, which can only add to
# the survivors. A file that is not named here gets them all.
SUITES: dict[str, list[str]] = {
    "angle": ["intervals", "volumes"],
    "interval": ["intervals", "lemmas"],
    "volumes": ["volumes", "lemmas", "spectral"],
    "decide": ["intervals", "lemmas", "spectral"],
    "checklist": ["intervals", "lemmas"],
    "margin": ["lemmas"],
    "piece": ["lemmas"],
    "quadrature": ["lemmas"],
    "step": ["lemmas", "claims"],
    "linear": ["lemmas", "claims"],
    "grid_limit": ["lemmas", "claims"],
    "ceiling": ["lemmas", "claims"],
    "fourier": ["intervals", "spectral"],
    "gap": ["spectral"],
    "overlap": ["spectral"],
    "lines": ["reader", "command"],
    "number": ["reader"],
    "options": ["command"],
    "demands": ["command"],
}
# A mutant that passes its suites runs these tests under the sanitizers, as CI runs all of them.
TOURS: list[str] = [
    "command/one_run_takes_every_path",
    "intervals/the_arctangent_holds_with_any_number_of_terms",
]
SURVIVED, INVALID = "survived", "does not compile"


class Results:
    """For each mutant: the test that killed it, or SURVIVED or INVALID, and of which source."""

    def __init__(self, path: Path, version: str) -> None:
        self.path = path
        self.version = version
        self.entries: dict[str, list[str]] = json.loads(path.read_text()) if path.exists() else {}

    def last(self, mutant: Mutant) -> str | None:
        return self.entries[mutant.name][0] if mutant.name in self.entries else None

    def is_current(self, mutant: Mutant) -> bool:
        return mutant.name in self.entries and self.entries[mutant.name][1] == self.version

    def record(self, mutant: Mutant, result: str) -> None:
        self.entries[mutant.name] = [result, self.version]
        partial = self.path.with_suffix(".partial")
        partial.write_text(json.dumps(self.entries))
        partial.replace(self.path)

    def likely_killers(self, mutant: Mutant, seconds: dict[str, float]) -> list[str]:
        """All tests, by kills for each second of their time. Kills nearby count for more."""
        place = mutant.name.partition(":")[0]
        kills: Counter[str] = Counter()
        for name, (result, _) in self.entries.items():
            if name.startswith(mutant.file):
                kills[result] += 30 if name.startswith(place) else 3
        last = self.last(mutant)
        return sorted(seconds, key=lambda test: (test != last, seconds[test] / (1 + kills[test])))


def version_of(source: Path) -> str:
    digest = hashlib.sha256()
    for pattern in ("certificates/verifier/*.[ch]", "tests/verifier/**/*", "tests/support/shell.*"):
        for path in sorted(source.glob(pattern)):
            if path.is_file():
                digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


def read_survivors(path: Path) -> set[str]:
    """Each paragraph gives a reason, on lines that begin with #, and then its mutants."""
    listed: set[str] = set()
    for paragraph in path.read_text(encoding="utf-8").strip().split("\n\n"):
        if not paragraph.startswith("#"):
            raise SystemExit(f"{path}: no reason is given for {paragraph}")
        listed |= {line for line in paragraph.splitlines() if not line.startswith("#")}
    return listed


class Trial:
    """The two builds that each mutant goes through, and how long their tests should take."""

    def __init__(self, source: Path, work: Path, compiler: str) -> None:
        self.plain = Bench(source, work / "plain", compiler, sanitized=False)
        self.seconds = self.plain.time_tests(self.plain.list_tests())
        self.sanitized = Bench(source, work / "sanitized", compiler, sanitized=True)
        self.tour_seconds = self.sanitized.time_tests(TOURS)

    def run(self, mutant: Mutant, results: Results) -> str:
        if not self.plain.build(mutant.file, mutant.text):
            return INVALID
        suites = SUITES.get(Path(mutant.file).stem)
        for test in results.likely_killers(mutant, self.seconds):
            if suites is not None and test.partition("/")[0] not in suites:
                continue
            if not self.plain.passes(test, allowance(self.seconds[test])):
                return test
        if not self.sanitized.build(mutant.file, mutant.text):
            return INVALID
        for test, seconds in self.tour_seconds.items():
            if not self.sanitized.passes(test, allowance(seconds)):
                return f"{test}, sanitized"
        return SURVIVED


def allowance(usual_seconds: float) -> int:
    return math.ceil(1 + 5 * usual_seconds)


def judge(mutants: list[Mutant], results: Results, listed: set[str]) -> bool:
    """Prints the counts and the faults. True if there is no fault."""
    survivors = [mutant for mutant in mutants if results.last(mutant) == SURVIVED]
    unlisted = [mutant for mutant in survivors if mutant.name not in listed]
    stale = sorted(listed - {mutant.name for mutant in survivors})
    invalid = sum(results.last(mutant) == INVALID for mutant in mutants)
    for mutant in unlisted:
        print(f"unlisted survivor at line {mutant.line} of {mutant.name}")
    for name in stale:
        print(f"listed, but no survivor: {name}")
    print(
        f"mutate: {len(mutants)} mutants: {invalid} do not compile, "
        f"{len(mutants) - invalid - len(survivors)} killed, "
        f"{len(survivors) - len(unlisted)} listed survivors, {len(unlisted)} unlisted"
    )
    return not unlisted and not stale


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("files", nargs="*", help="such as step.c (default: all that decide)")
    parser.add_argument("--builddir", type=Path, required=True)
    parser.add_argument("--cc", default="cc", help="the compiler, with any flags")
    parser.add_argument(
        "--keep-kills", action="store_true", help="trust earlier kills, as when a test is added"
    )
    return parser.parse_args()


def main() -> int:
    arguments = parse_arguments()
    here = Path(__file__).resolve().parent
    source = here.parent.parent
    deciding = {
        path.name: path
        for path in sorted(source.glob("certificates/verifier/*.[ch]"))
        if path.stem not in BYSTANDERS
    }
    listed = read_survivors(here / "survivors.txt")
    for name in arguments.files:
        if name not in deciding:
            raise SystemExit(f"mutate: {name} is not one of {', '.join(deciding)}")
    if arguments.files:
        listed = {name for name in listed if name.split()[0].rstrip(":") in arguments.files}
    mutants = [each for name in arguments.files or deciding for each in mutants_of(deciding[name])]

    work = arguments.builddir.resolve() / "mutate"
    work.mkdir(parents=True, exist_ok=True)
    results = Results(work / "results.json", version_of(source))
    waiting = [mutant for mutant in mutants if not results.is_current(mutant)]
    if arguments.keep_kills:
        waiting = [mutant for mutant in waiting if results.last(mutant) in (None, SURVIVED)]
    if waiting:
        trial = Trial(source, work, arguments.cc)
        for count, mutant in enumerate(waiting, 1):
            result = trial.run(mutant, results)
            results.record(mutant, result)
            print(f"[{count}/{len(waiting)}] {mutant.name}: {result}", file=sys.stderr)
    return 0 if judge(mutants, results, listed) else 1


if __name__ == "__main__":
    sys.exit(main())
