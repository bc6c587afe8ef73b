"""Start-up, warm and batch speed, and what a large table costs, each as a ratio to a yardstick in the same run."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from advisor import advise, load_knowledge
from advisor.knowledge_base.knowledge import Knowledge
from benchmarks.inputs import BATCH_ROWS, write_batch, write_long_shaft, write_table
from benchmarks.random_duties import random_requests

YARDSTICK = [sys.executable, "-c", "import networkx, pydantic.main, jinja2"]
COMMAND = [sys.executable, "-m", "advisor"]
JOINT = [*COMMAND, "select", str(Path(__file__).parents[1] / "examples/robot-joint.yaml")]
MOTOR = [*COMMAND, "select", "application=electric_motor", "bore=25", "radial_load=1000", "speed=1500", "life=20000"]
ROUNDS = 15
WARM_REQUESTS = 300
TABLE_ROWS = 50_000
_WARM_UP = 20


class Figure(NamedTuple):
    """A measurement, and the most that it may be."""

    measure: str
    value: float
    unit: str
    most: float | None = None


class Run(NamedTuple):
    """What one process took."""

    seconds: float
    megabytes: float


def run(command: list[str], home: Path) -> Run:
    """Runs a command to its end, with `home` as its data and cache folder."""
    environment = os.environ | {"BEARING_ADVISOR_HOME": str(home)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # The yardstick's libraries were compiled when installed.
    started = time.perf_counter()
    process = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise RuntimeError(f"{' '.join(command)} exited with {process.returncode}")
    return Run(time.perf_counter() - started, usage.ru_maxrss / 1024)


def medians(jobs: dict[str, Callable[[int], Run]], rounds: int) -> dict[str, Run]:
    """Takes the jobs in turn, so that a busy spell weighs on all of them alike."""
    results = [{name: job(number) for name, job in jobs.items()} for number in range(rounds)]
    return {name: Run(*map(statistics.median, zip(*(each[name] for each in results), strict=True))) for name in jobs}


def warm_ratios(knowledge: Knowledge, home: Path) -> list[float]:
    """The time of `advise` on requests that it has not seen, over that of the yardstick, which runs in between."""
    times, yardsticks = [], []
    for number, keys in enumerate(random_requests(WARM_REQUESTS + _WARM_UP, seed=1)):
        if number % _WARM_UP == 0:
            yardsticks.append(run(YARDSTICK, home).seconds)
        started = time.perf_counter()
        advise(keys, knowledge)
        times.append(time.perf_counter() - started)
    return [each / statistics.median(yardsticks) for each in times[_WARM_UP:]]


def measure(folder: Path) -> Iterator[Figure]:
    """Every figure. `folder` takes the generated inputs and the caches."""
    table, book = (str(write_table(folder / f"stock.{kind}", TABLE_ROWS)) for kind in ("csv", "xlsx"))
    shaft, home = str(write_long_shaft(folder / "shaft.json")), folder / "home"
    run([*MOTOR, "--catalog", table], home)
    cold = medians(
        {
            "yardstick": lambda _: run(YARDSTICK, home),
            "joint": lambda _: run(JOINT, home),
            "motor": lambda _: run(MOTOR, home),
            "cached": lambda _: run([*MOTOR, "--catalog", table], home),
            "shaft": lambda _: run([*COMMAND, "select", shaft], home),
        },
        ROUNDS,
    )
    yardstick = cold["yardstick"].seconds
    yield Figure("the yardstick: importing networkx, pydantic and jinja2", 1000 * yardstick, "ms")
    yield Figure("cold select, robot joint", cold["joint"].seconds / yardstick, "x", 1.6)
    yield Figure("cold select, motor", cold["motor"].seconds / yardstick, "x", 1.6)
    yield Figure(f"cold select with a cached table of {TABLE_ROWS} rows", cold["cached"].seconds / yardstick, "x", 2.5)
    yield Figure("cold select, the longest shaft", cold["shaft"].seconds / yardstick, "x", 10)

    batch = [*COMMAND, "batch", str(write_batch(folder / "duties.csv")), "--output", str(folder / "answers.csv")]
    long = medians(
        {
            "yardstick": lambda _: run(YARDSTICK, home),
            "batch": lambda _: run(batch, home),
            "table": lambda n: run([*MOTOR, "--catalog", table], folder / f"new-{n}"),
            "book": lambda n: run([*MOTOR, "--catalog", book], folder / f"new-{n}"),
        },
        3,
    )
    beside = long["yardstick"].seconds
    yield Figure(f"batch of {BATCH_ROWS} rows", long["batch"].seconds / beside, "x", 15)
    yield Figure("first reading of the table as CSV", long["table"].seconds / beside, "x", 10)
    yield Figure("first reading of the table as a workbook", long["book"].seconds / beside, "x", 10)
    yield Figure("peak memory with the table", max(long[each].megabytes for each in ("table", "book")), "MB", 150)

    os.environ["BEARING_ADVISOR_HOME"] = str(home)
    plain, with_table = (warm_ratios(load_knowledge(tables), home) for tables in ([], [table]))
    yield Figure("warm advise, median", statistics.median(plain), "x", 0.04)
    yield Figure("warm advise, mean", statistics.mean(plain), "x", 0.07)
    yield Figure("warm advise, slowest", max(plain), "x")
    yield Figure("warm advise with the table, median", statistics.median(with_table), "x")
