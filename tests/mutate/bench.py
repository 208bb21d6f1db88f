"""A copy of the verifier and its tests, in which one file at a time is changed."""

import os
import re
import resource
import shlex
import shutil
import signal
import subprocess
from pathlib import Path

FLAGS: list[str] = ["-std=c11", "-D_XOPEN_SOURCE=700", "-O0", "-w", "-pipe", "-fPIC"]
LIBRARIES: list[str] = ["-lmpfi", "-lmpfr", "-lgmp", "-lm"]
SANITIZERS: list[str] = ["-fsanitize=address,undefined", "-fno-sanitize-recover"]
UNCHANGED_SECONDS: int = 600  # the limit for a test on the unchanged source


def children_cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


class Bench:
    def __init__(self, source: Path, work: Path, compiler: str, sanitized: bool) -> None:
        self.work = work
        self.sanitized = sanitized
        self.compiler = shlex.split(compiler) + FLAGS + [f"-I{source}"]
        if sanitized:
            self.compiler += SANITIZERS
        self.copy = work / "verifier"
        self.environment = os.environ | {
            "SRCDIR": str(source),
            "TMPDIR": str(work / "scratch"),
            "PATH": f"{work}{os.pathsep}{os.environ['PATH']}",
            "OMP_WAIT_POLICY": "passive",
            "ASAN_OPTIONS": "abort_on_error=1:symbolize=0:hard_rss_limit_mb=1024",
        }
        shutil.rmtree(work, ignore_errors=True)
        shutil.copytree(source / "certificates/verifier", self.copy, copy_function=shutil.copyfile)
        (work / "scratch").mkdir()

        # All of the verifier is one shared library, so a mutant takes one call of the compiler. The
        # command gets its `main` from there, and the tests get theirs from Criterion, named first.
        self.sources = sorted(self.copy.glob("*.c"))
        self.compile("-c", *self.sources)
        self.link([])
        library = [work / "libverifier.so", *LIBRARIES]
        tests = [*sorted(source.glob("tests/verifier/*.c")), source / "tests/support/shell.c"]
        self.compile(*library, "-o", "hdcert-verify")
        self.compile(*tests, "-lcriterion", *library, "-o", "tests")

    def compile(self, *arguments: str | Path) -> None:
        subprocess.run([*self.compiler, *arguments], cwd=self.work, check=True, capture_output=True)

    def link(self, changed: list[Path]) -> None:
        inputs = [file if file in changed else Path(f"{file.stem}.o") for file in self.sources]
        self.compile("-shared", "-Wl,-z,defs", *inputs, *LIBRARIES, "-o", "libverifier.so")

    def build(self, name: str, text: str) -> bool:
        """Gives both programs this text for the file `name`. False if it does not compile."""
        file = self.copy / name
        original = file.read_bytes()
        try:
            file.write_text(text, encoding="utf-8")
            self.link([file] if file in self.sources else self.sources)
        except subprocess.CalledProcessError:
            return False
        finally:
            file.write_bytes(original)
        return True

    def list_tests(self) -> list[str]:
        listing = subprocess.check_output([self.work / "tests", "--list"], text=True)
        tests: list[str] = []
        suite = ""
        for line in listing.splitlines():
            words = re.findall(r"\w+", line)
            if ":" in line:
                suite = words[0]
            else:
                tests.append(f"{suite}/{words[0]}")
        return tests

    def passes(self, test: str, cpu_seconds: int) -> bool:
        def set_limits() -> None:
            resource.setrlimit(resource.RLIMIT_CPU, (cpu_seconds, cpu_seconds))
            if not self.sanitized:  # AddressSanitizer reserves terabytes, and has its own limit
                resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))
            resource.setrlimit(resource.RLIMIT_FSIZE, (1 << 28, 1 << 28))
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))

        process = subprocess.Popen(
            [self.work / "tests", "--jobs", "1", "--filter", test],
            env=self.environment,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
            preexec_fn=set_limits,
        )
        try:
            # A test that spins meets its limit of CPU time first. This is for one that blocks.
            return process.wait(30 + 10 * cpu_seconds) == 0
        except subprocess.TimeoutExpired:
            return False
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()

    def time_tests(self, tests: list[str]) -> dict[str, float]:
        """The CPU time of each test on the unchanged source, on which all must pass."""
        seconds: dict[str, float] = {}
        for test in tests:
            start = children_cpu_seconds()
            if not self.passes(test, UNCHANGED_SECONDS):
                raise SystemExit(f"mutate: {test} fails on the unchanged source")
            seconds[test] = children_cpu_seconds() - start
        return seconds
