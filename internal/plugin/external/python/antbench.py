"""Give antbench an algorithm or a problem that is written in Python.

    import antbench, scipy.optimize

    def search(task):
        scipy.optimize.dual_annealing(task.f, task.bounds, seed=task.seed)

    antbench.algorithm(search)    # or antbench.problem(lambda x: ...)

Keep this file beside your program. It needs only the standard library.
Vectors are NumPy arrays if NumPy is installed, and lists if it is not.
You may print: the text is shown if the run fails.
"""

from __future__ import annotations

import functools
import importlib
import itertools
import json
import os
import random
import struct
import sys
import threading
from typing import Any, Callable, Iterable, NoReturn, Sequence

__all__ = [
    "BudgetSpent", "Settings", "Task", "algorithm", "problem", "settings",
]

try:
    _numpy: Any = importlib.import_module("numpy")
except ImportError:
    _numpy = None

Vector = Any  # a NumPy array, or a list of floats

_PROTOCOL = 1
_HEADER = struct.Struct("<4sIQ")  # tag, count of numbers, evaluations left
_POINTS, _VALUES = b"#pts", b"#val"
_NUMBER_SIZE = 8
_MAX_FRAME_BYTES = 8 << 20  # well within antbench's limit

# A search that goes on without a budget is ended after so many calls or
# seconds. antbench itself waits 5 seconds, and then fails the run.
_MAX_REFUSALS = 100
_GRACE_SECONDS = 3.0


class BudgetSpent(BaseException):
    """Ends a search that asks for more than its budget.

    It is not an Exception, so an optimiser's "except Exception" lets it pass.
    """


class Settings:
    """What antbench says about a run.

    dim        the number of coordinates
    bounds     a (low, high) pair for each coordinate
    low, high  the same, as two vectors
    seed       a whole number below 2**32, which NumPy and SciPy accept
    options    the spec's options, as a dict
    """

    def __init__(self, opening: dict[str, Any]) -> None:
        self.dim: int = opening["dim"]
        self.bounds = _pairs(opening["low"], opening["high"])
        self.low = _vector(low for low, _ in self.bounds)
        self.high = _vector(high for _, high in self.bounds)
        self.seed: int = opening["seed"] % 2**32
        self.options: dict[str, Any] = opening["options"]


class Task(Settings):
    """A problem to minimise. Besides the Settings, it has:

    init_bounds  a (low, high) pair for each coordinate, to start within
    evaluations  the whole budget
    remaining    the evaluations that are left
    """

    def __init__(self, connection: _Connection) -> None:
        opening = connection.opening
        super().__init__(opening)
        self.init_bounds = _pairs(opening["init_low"], opening["init_high"])
        self.evaluations: int = opening["evaluations"]
        self.remaining = self.evaluations
        self._connection = connection
        self._lock = threading.Lock()
        self._process = os.getpid()
        self._refusals = 0

    def f(self, x: Vector) -> float:
        """Return the cost of a point. It may be infinite, but never NaN."""
        point = _pack(x)
        if len(point) != self.dim * _NUMBER_SIZE:
            count = len(point) // _NUMBER_SIZE
            raise ValueError(
                f"f takes one point of {self.dim} coordinates, not {count}"
                " numbers; f_many takes several points"
            )
        cost: float = struct.unpack("<d", self._evaluate(point))[0]
        return cost

    def f_many(self, points: Iterable[Vector]) -> Vector:
        """Return the cost of each row. This is much faster than calling f.

        If the budget ends among the rows, those within it still count.
        """
        data = _pack_rows(points, self.dim)
        point_size = self.dim * _NUMBER_SIZE
        step = max(_MAX_FRAME_BYTES // point_size, 1) * point_size
        parts = (data[i:i + step] for i in range(0, len(data), step))
        return _unpack(bytearray().join(map(self._evaluate, parts)))

    def _evaluate(self, points: bytes) -> bytearray:
        if os.getpid() != self._process:
            raise RuntimeError(_ONE_PROCESS)
        with self._lock:
            allowed = self.remaining
            if allowed == 0:
                self._refuse()
            self._connection.send(_POINTS, points)
            answer = self._connection.receive()
            if answer is None:
                sys.exit("antbench has stopped")
            costs, self.remaining = answer
            if self.remaining == 0:
                timer = threading.Timer(_GRACE_SECONDS, os._exit, [0])
                timer.daemon = True
                timer.start()
            if len(costs) > allowed * _NUMBER_SIZE:
                self._refuse()
            return costs

    def _refuse(self) -> NoReturn:
        self._refusals += 1
        if self._refusals > _MAX_REFUSALS:
            os._exit(0)  # the search catches everything
        raise BudgetSpent

    def __deepcopy__(self, memo: object) -> Task:
        return self  # some optimisers copy their objective; the budget is one

    def __reduce__(self) -> NoReturn:
        raise RuntimeError(_ONE_PROCESS)


_ONE_PROCESS = (
    "a task cannot be used in another process; use one worker,"
    " and let antbench --jobs make several runs at once"
)


def algorithm(search: Callable[[Task], object]) -> None:
    """Make one run: call search, until it returns or the budget is spent.

    antbench keeps the best point, so search need not return anything.
    """
    task = Task(_connect_as("algorithm"))
    try:
        search(task)
    except BudgetSpent:
        pass
    except Exception:
        # Compiled code may turn BudgetSpent into an error of its own.
        if not task._refusals:
            raise


def problem(objective: Callable[[Vector], Any], *, many: bool = False) -> None:
    """Give antbench objective(x) for each of its points, until the run ends.

    With many=True, objective takes a row for each point, and returns a value
    for each.
    """
    connection = _connect_as("problem")
    dim = settings().dim
    for data, _ in iter(connection.receive, None):
        points = _unpack_rows(data, dim)
        if many:
            values = [float(value) for value in objective(points)]
        else:
            values = [float(objective(x)) for x in points]
        connection.send(_VALUES, _pack(values))


@functools.lru_cache(maxsize=None)
def settings() -> Settings:
    """Return the run's settings, for a problem that needs them."""
    return Settings(_connect().opening)


class _Connection:
    """Takes over standard input and output, so that nothing else uses them."""

    def __init__(self) -> None:
        self._input = os.fdopen(os.dup(0), "rb")
        line = b"" if self._input.isatty() else self._input.readline()
        if not line:
            sys.exit(
                "antbench starts this program itself. Name it in a spec,"
                " and run: antbench run SPEC.yaml --allow-exec"
            )
        self.opening: dict[str, Any] = json.loads(line)

        self._output = os.fdopen(os.dup(1), "wb")
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)
        sys.stdout.flush()
        sys.stdout = sys.stderr

        # The first line break ends anything that was printed before.
        greeting = json.dumps({"protocol": _PROTOCOL, "binary": True})
        self._output.write(f"\n{greeting}\n".encode())
        self._output.flush()

    def send(self, tag: bytes, numbers: bytes) -> None:
        header = _HEADER.pack(tag, len(numbers) // _NUMBER_SIZE, 0)
        self._output.write(header + numbers)
        self._output.flush()

    def receive(self) -> tuple[bytearray, int] | None:
        """Return a frame's numbers and the evaluations left, or None."""
        header = self._input.read(_HEADER.size)
        if len(header) < _HEADER.size:
            return None
        _, count, remaining = _HEADER.unpack(header)
        numbers = bytearray(count * _NUMBER_SIZE)
        if self._input.readinto(numbers) < len(numbers):
            return None
        return numbers, remaining


@functools.lru_cache(maxsize=None)
def _connect() -> _Connection:
    connection = _Connection()
    # Code that forgets its seed still gives the same run each time.
    seed = Settings(connection.opening).seed
    random.seed(seed)
    if _numpy:
        _numpy.random.seed(seed)
    return connection


def _connect_as(role: str) -> _Connection:
    connection = _connect()
    listed = connection.opening["role"]
    if listed != role:
        sys.exit(
            f"the spec lists this program under {listed}s,"
            f" but it calls antbench.{role}"
        )
    return connection


def _pairs(
    lows: Sequence[float | str], highs: Sequence[float | str]
) -> list[tuple[float, float]]:
    # float also reads "Infinity".
    return [(float(low), float(high)) for low, high in zip(lows, highs)]


def _vector(numbers: Iterable[float]) -> Vector:
    return _numpy.array(list(numbers)) if _numpy else list(numbers)


def _pack(numbers: Vector) -> bytes:
    if _numpy:
        return bytes(_numpy.asarray(numbers, "<f8").tobytes())
    return struct.pack(f"<{len(numbers)}d", *numbers)


def _pack_rows(points: Any, dim: int) -> bytes:
    if not hasattr(points, "shape"):
        points = list(points)
    if len(points) == 0:
        return b""
    if _numpy:
        rows = _numpy.asarray(points, "<f8")
        if rows.shape[1:] == (dim,):
            return _pack(rows)
    elif all(hasattr(x, "__len__") and len(x) == dim for x in points):
        return b"".join(itertools.starmap(_row_format(dim).pack, points))
    raise ValueError(f"f_many takes a row of {dim} coordinates for each point")


def _unpack(data: bytearray) -> Vector:
    if _numpy:
        return _numpy.frombuffer(data, "<f8")
    return list(struct.unpack(f"<{len(data) // _NUMBER_SIZE}d", data))


def _unpack_rows(data: bytearray, dim: int) -> Vector:
    if _numpy:
        return _unpack(data).reshape(-1, dim)
    return [list(x) for x in _row_format(dim).iter_unpack(data)]


def _row_format(dim: int) -> struct.Struct:
    return struct.Struct(f"<{dim}d")
