"""The peers in Python. Each prints its least seconds, and the checksum of its answer."""

import io
import resource
import subprocess
import sys
import time
import zlib
from collections.abc import Callable
from pathlib import Path

import numpy as np

ERRORS = (-1, 1, 2, 3)
FRAME_BYTES = 13


def numpy_table(data: bytes) -> Callable[[], bytes]:
    splitters = np.array([1, 5, 6, 11, 16, 21], dtype=np.int16)
    fixes = np.zeros((25, 6), dtype=np.uint8)
    for cell, splitter in enumerate(splitters):
        for error in ERRORS:
            fixes[error * splitter % 25, cell] = -error % 25
    # Seven digits hold four bytes.
    powers = 25 ** np.arange(6, -1, -1, dtype=np.uint32)

    def decode() -> bytes:
        words = np.loadtxt(io.BytesIO(data), dtype=np.uint8)
        corrected = (words + fixes[words @ splitters % 25]) % 25
        digits = corrected[:, 1:].ravel()
        groups = digits[: len(digits) // 7 * 7].reshape(-1, 7) @ powers
        return bytes(groups.astype(">u4").tobytes().rstrip(b"\0")[:-FRAME_BYTES])

    return decode


def galois_reed_solomon(data: bytes) -> Callable[[], bytes]:
    import galois

    code = galois.ReedSolomon(255, 223, c=0)
    words = code.field(np.frombuffer(data, dtype=np.uint8).reshape(-1, 255))
    return lambda: bytes(
        np.asarray(code.decode(words, output="codeword"), dtype=np.uint8).data
    )


def cp_sat(_: bytes) -> Callable[[], bytes]:
    from ortools.sat.python import cp_model

    def splits(order: int) -> bool:
        model = cp_model.CpModel()
        covers: list[list[object]] = [[] for _ in range(order)]
        for splitter in range(1, order):
            multiples = {error * splitter % order for error in ERRORS} - {0}
            if len(multiples) == len(ERRORS):
                chosen = model.new_bool_var("")
                for element in multiples:
                    covers[element].append(chosen)
        for cover in covers[1:]:
            model.add_exactly_one(cover)
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = 1
        return solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)

    # Any other order leaves a remainder, which needs no solver.
    return lambda: "".join(
        f"{order} " for order in range(5, 1002, 4) if splits(order)
    ).encode()


def cp_sat_longest(plus: int, minus: int, order: int) -> tuple[float, int]:
    """Its seconds, and twice the most splitters that it found, plus 1 if that is proved."""
    from ortools.sat.python import cp_model

    errors = range(-minus, plus + 1)
    sets = {frozenset(e * s % order for e in errors) - {0} for s in range(1, order)}
    model = cp_model.CpModel()
    covers: list[list[cp_model.IntVar]] = [[] for _ in range(order)]
    chosen: list[cp_model.IntVar] = []
    for multiples in sorted(sorted(each) for each in sets if len(each) == plus + minus):
        chosen.append(model.new_bool_var(""))
        for element in multiples:
            covers[element].append(chosen[-1])
    for cover in covers:
        model.add_at_most_one(cover)
    model.maximize(sum(chosen))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    # Its own measure of work, so that the answers do not depend on the machine.
    solver.parameters.max_deterministic_time = 1
    start = time.perf_counter()
    is_proved = solver.solve(model) == cp_model.OPTIMAL
    return time.perf_counter() - start, 2 * round(solver.objective_value) + is_proved


def main() -> None:
    name, *arguments = sys.argv[1:]
    if name == "measure":
        # For a shell command: its seconds, and the peak bytes of its largest process.
        start = time.perf_counter()
        subprocess.run(["bash", "-o", "pipefail", "-c", *arguments], check=True)
        unit = 1 if sys.platform == "darwin" else 1024
        print(
            time.perf_counter() - start,
            resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * unit,
        )
        return
    if name == "longest":
        print(*cp_sat_longest(*map(int, arguments)))
        return
    peers = {"numpy": numpy_table, "galois": galois_reed_solomon, "cp-sat": cp_sat}
    work = peers[name](Path(arguments[0]).read_bytes())
    seconds: list[float] = []
    for _ in range(3):
        start = time.perf_counter()
        answer = work()
        seconds.append(time.perf_counter() - start)
    print(min(seconds), zlib.crc32(answer))


if __name__ == "__main__":
    main()
