"""`network.solve` on 5,000 pipes, against a network of the same shape with 500."""

from collections.abc import Iterator
from time import process_time
from timeit import repeat

import numpy as np

from tp_core.physics.network import solve
from tp_core.physics.piping import Fluid, Pipe

Ends = list[tuple[int, int]]


def grid(pipes: int) -> Ends:
    side = round((1 + (1 + 2 * pipes) ** 0.5) / 2)
    rows = [(n, n + 1) for n in range(side * side) if (n + 1) % side]
    return rows + [(n, n + side) for n in range(side * (side - 1))]


def ladder(pipes: int) -> Ends:
    rungs = range(0, 2 * (pipes // 3), 2)
    return [pair for n in rungs for pair in ((n, n + 2), (n + 1, n + 3), (n, n + 1))]


def tree(pipes: int) -> Ends:
    return [((n - 1) // 2, n) for n in range(1, pipes + 1)]


def parallel(pipes: int) -> Ends:
    return [(0, 1)] * pipes


def seconds(ends: Ends) -> float:
    random = np.random.default_rng(0)
    branches = {
        str(n): (
            str(a),
            str(b),
            Pipe(length=random.uniform(20, 200), diameter=random.uniform(0.05, 0.3)),
        )
        for n, (a, b) in enumerate(ends)
    }
    demands = {end: 0.5 / len(ends) for _, end, _ in branches.values()}
    conditions = {"fluid": Fluid(density=1000, viscosity=1e-3), "pressures": {"0": 5e5}}

    def run() -> None:
        solve(branches, demands=demands, warn=False, **conditions)

    return min(repeat(run, timer=process_time, number=1, repeat=3))


def measure() -> Iterator[str]:
    for shape in (grid, ladder, tree, parallel):
        small, large = seconds(shape(500)), seconds(shape(5000))
        yield (
            f"{shape.__name__}: {large * 1e3:.0f} ms against {small * 1e3:.1f} ms: "
            f"{large / small:.1f} times (target 30 at most)"
        )
