"""Pipes in parallel and in loops. This goes beyond lecture 39.

Two rules fix every flow. At each node, what comes in goes out. Along each branch,

    p_start − p_end = ρ [g·rise + (4fL/D + ΣK) v|v|/2].

As is usual for networks, changes of kinetic energy at the nodes are left out, and a junction
loses nothing unless a branch lists it as a fitting. That suits branches that are long and thin.

The method: route the demands along a tree of branches, which balances every node. Each branch
left over closes a loop, and flow sent round a loop keeps the nodes balanced. Newton's method
finds the loop flows at which the pressures agree. Its equations are kept sparse, so the time
grows little faster than the number of branches.

Units: pressures in Pa; flow rates in m³/s.
"""

import heapq
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Mapping
from typing import NamedTuple

import numpy as np

from tp_core.physics import friction
from tp_core.physics.constants import GRAVITY
from tp_core.physics.inputs import Numbers, finite
from tp_core.physics.piping import Fluid, Pipe, check_range, properties, single

Branch = tuple[str, str, Pipe]  # start node, end node, and the pipe between them


class Solution(NamedTuple):
    """The flow in each branch, positive from its start to its end, and each node's pressure."""

    flow_rates: dict[str, float]
    pressures: dict[str, float]


def solve(
    branches: Mapping[str, Branch],
    *,
    fluid: Fluid,
    pressures: Mapping[str, float] | None = None,
    demands: Mapping[str, float] | None = None,
    warn: bool = True,
    guess: Mapping[str, float] | None = None,
) -> Solution:
    """Every flow and pressure in a network of named branches.

    `pressures` fixes the pressure at one node or more, which give or take whatever flow is needed.
    `demands` draws a fixed flow out of other nodes; a negative demand is a supply. `warn` is
    as in `Pipeline.energy_balance`. A `guess` at the flows, such as the answer for a network that
    differs a little, only saves time.
    In m³/s and Pa, for steady flow in branches that are long and thin.

    >>> short, long = Pipe(length=1, diameter=2e-3), Pipe(length=3, diameter=2e-3)
    >>> flows, _ = solve(
    ...     {"short": ("in", "out", short), "long": ("in", "out", long)},
    ...     fluid=Fluid(density=1000, viscosity=1e-3),
    ...     pressures={"out": 0},
    ...     demands={"in": -1e-6},
    ... )
    >>> round(flows["short"] / 1e-6, 6)
    0.75
    """
    ends, pipes = _unpack(branches)
    nodes = list(dict.fromkeys(node for pair in ends for node in pair))
    fixed = _node_values("pressures", pressures, nodes)
    drawn = _node_values("demands", demands, nodes)
    if not fixed:
        raise ValueError("pressures must fix at least one node: flows set only differences")
    if both := [node for node in fixed if node in drawn]:
        raise ValueError(f"node {both[0]!r} is in both pressures and demands: it can have only one")

    density = properties(fluid)["density"]
    # With each node's ρgz added to its pressure, only the losses are left along a branch.
    weight = {node: density * GRAVITY * z for node, z in _heights(ends, pipes, nodes).items()}
    tree = _Tree(ends, pipes, fixed)
    held = np.array([fixed[node] + weight[node] for node in fixed])
    losses = _loss_function(pipes, fluid)
    guessed = finite("guess", [(guess or {}).get(name, 0.0) for name in branches])
    flows = tree.route(guessed[tree.closing], [drawn.get(node, 0.0) for node in tree.fed])
    if len(tree.closing):
        flows = _balance_loops(flows, tree, held, losses)
    levels = tree.levels(held, losses(flows, warn)).tolist()
    found = {node: level - weight[node] for node, level in zip(tree.fed, levels, strict=False)}
    found |= fixed
    return Solution(
        flow_rates=dict(zip(branches, (flows + 0.0).tolist(), strict=True)),
        pressures={node: found[node] for node in nodes},
    )


def _unpack(branches: Mapping[str, Branch]) -> tuple[list[tuple[str, str]], list[Pipe]]:
    if not (isinstance(branches, Mapping) and branches):
        raise ValueError('branches must be a dict such as {"feed": ("tank", "tee", pipe)}')
    for name, branch in branches.items():
        match branch:
            case (Hashable() as start, Hashable() as end, Pipe()) if start != end:
                pass
            case _:
                raise ValueError(f"branches[{name!r}] must be (one node, another node, a Pipe)")
    return [(a, b) for a, b, _ in branches.values()], [pipe for *_, pipe in branches.values()]


def _node_values(
    name: str, values: Mapping[str, float] | None, nodes: list[str]
) -> dict[str, float]:
    if not isinstance(values, Mapping | None):
        raise ValueError(f"{name} must be a dict of node names and numbers, not {values!r}")
    values = values or {}
    if unknown := values.keys() - set(nodes):
        raise ValueError(f"{name} names {unknown.pop()!r}, which is not one of the nodes {nodes}")
    return {node: single(f"{name}[{node!r}]", value) for node, value in values.items()}


class _Tree:
    """Branches that join every node to one of the `roots`. Each other branch is `closing`."""

    def __init__(
        self, ends: list[tuple[str, str]], pipes: list[Pipe], roots: Collection[str]
    ) -> None:
        from scipy.sparse import csc_array
        from scipy.sparse.linalg import splu

        feeder = _grow_tree(ends, pipes, roots)
        self.fed, self._feeding = list(feeder), np.array(list(feeder.values()), int)
        self.closing = np.setdiff1d(np.arange(len(ends)), self._feeding)
        column = {node: place for place, node in enumerate([*feeder, *roots])}
        places = np.repeat(np.arange(len(ends)), 2), [column[n] for pair in ends for n in pair]
        # Times the levels, fed nodes first, it gives each branch's start less its end.
        self._across = csc_array((np.tile([1.0, -1.0], len(ends)), places))
        self.incidence = self._across[:, : len(feeder)]
        self._gather, self.entries = self.incidence.T, self.incidence.tocoo()
        # In the order of growth this is triangular, so solving it only adds along the tree.
        self._walk = splu(self.incidence[self._feeding], "NATURAL", diag_pivot_thresh=0).solve

    def route(self, round_loops: np.ndarray, demands: Numbers = 0.0) -> np.ndarray:
        """Every branch's flow, for these in the closing branches and these drawn from fed nodes."""
        flows = np.zeros(self.incidence.shape[0])
        flows[self.closing] = round_loops
        flows[self._feeding] = self._walk(-(self._gather @ flows + demands), "T")
        return flows

    def levels(self, at_roots: np.ndarray, drops: np.ndarray) -> np.ndarray:
        """A quantity at the fed nodes and then the roots, from its drop along each branch."""
        from_roots = self._across @ np.concatenate([np.zeros(len(self.fed)), at_roots])
        return np.concatenate([self._walk((drops - from_roots)[self._feeding]), at_roots])

    def spare(self, at_roots: np.ndarray, drops: np.ndarray) -> np.ndarray:
        """What is left over round each loop, once these drops are paid."""
        spare = self._across @ self.levels(at_roots, drops) - drops
        # Large levels round small drops away. A second pass hands what the tree lost to the loops.
        return (spare - self._across @ self.levels(0 * at_roots, spare))[self.closing]


def _grow_tree(
    ends: list[tuple[str, str]], pipes: list[Pipe], roots: Collection[str]
) -> dict[str, int]:
    """The branch that feeds each node that can be reached from the roots, nearest first."""
    # Taking the freest branch first keeps a small flow from being the difference of large ones.
    leaving = defaultdict(list)
    for branch, (pair, pipe) in enumerate(zip(ends, pipes, strict=True)):
        for far in (0, 1):
            leaving[pair[1 - far]].append((pipe.length / pipe.diameter**4, branch, far))
    feeder: dict[str, int] = {}
    frontier = sorted(way for root in roots for way in leaving[root])
    while frontier:
        _, branch, far = heapq.heappop(frontier)
        if (node := ends[branch][far]) not in feeder and node not in roots:
            feeder[node] = branch
            for way in leaving[node]:
                heapq.heappush(frontier, way)
    return feeder


def _heights(ends: list[tuple[str, str]], pipes: list[Pipe], nodes: list[str]) -> dict[str, float]:
    """Above the first node. The network must be in one piece, and each node have one height."""
    heights = {nodes[0]: 0.0}
    for node, branch in _grow_tree(ends, pipes, nodes[:1]).items():
        (start, end), rise = ends[branch], pipes[branch].rise
        heights[node] = heights[start] + rise if node == end else heights[end] - rise
    if apart := [node for node in nodes if node not in heights]:
        raise ValueError(f"branches are disconnected: nothing joins {apart} to {nodes[0]!r}")
    rises = np.array([pipe.rise for pipe in pipes], float)
    climbs = np.array([heights[end] - heights[start] for start, end in ends])
    if np.abs(climbs - rises).max() > 1e-9 * np.abs(rises).max():
        raise ValueError("rise must add up to zero round every loop of branches")
    return heights


def _loss_function(pipes: list[Pipe], fluid: Fluid) -> Callable[..., np.ndarray]:
    """From every branch's flow to the pressure that it loses to friction."""
    length, diameter, roughness, area, k = np.array(
        [(p.length, p.diameter, p.roughness, p.area, p.loss_coefficient) for p in pipes]
    ).T
    liquid = properties(fluid)

    def losses(flows: np.ndarray, warn: bool = False) -> np.ndarray:
        v = flows / area
        if warn:
            check_range(v, diameter, fluid, k > 0)
        wall = friction.loss(
            velocity=v, length=length, diameter=diameter, roughness=roughness, warn=warn, **liquid
        )
        return fluid.density * (wall + k * v * abs(v) / 2)

    return losses


def _balance_loops(
    flows: np.ndarray, tree: _Tree, held: np.ndarray, losses: Callable[[np.ndarray], np.ndarray]
) -> np.ndarray:
    """Add flow round the loops until each one's losses equal the pressure that pushes round it."""
    from scipy.optimize import brentq

    def overshoot(fraction: float) -> float:
        return -turn @ tree.spare(held, losses(flows + fraction * step))

    for _ in range(100):
        nudge = 1e-6 * np.abs(flows) + 1e-30
        here, beside = losses(np.array([flows, flows + nudge]))
        spare = tree.spare(held, here)
        turn = _linear_flows(tree, (beside - here) / nudge, spare)
        step = tree.route(turn)
        # Newton's method squares the error, so this last step leaves only round-off.
        if np.all(np.abs(step) <= 1e-7 * np.abs(flows) + 1e-14 * np.abs(flows).max()):
            return flows + step
        # Every loss grows with its flow, so there is one answer, and a step that is cut short
        # where it begins to overshoot always gets nearer to it.
        too_far = overshoot(1) > 0.1 * turn @ spare > 0
        flows = flows + step * (brentq(overshoot, 0, 1, xtol=1e-300, rtol=0.01) if too_far else 1)
    raise ValueError("branches could not be balanced: check that their sizes are in m")


def _linear_flows(tree: _Tree, resistances: np.ndarray, pushes: np.ndarray) -> np.ndarray:
    """The flows that these pushes drive round the loops, if each loss were linear in its flow."""
    from scipy.sparse import csc_array
    from scipy.sparse.linalg import splu

    # Flows and pressures are found together. Eliminating the flows first, as is usual, would lose
    # a capillary's conductance in the round-off of a main's.
    root = np.sqrt(resistances)
    own, branch, sign = np.arange(root.size), tree.entries.row, tree.entries.data
    node = root.size + tree.entries.col
    energy = np.concatenate([root, -sign / root[branch]])
    mass = 4 * root.max() * sign  # weighted to be the first choice of pivot
    places = np.concatenate([own, branch, node]), np.concatenate([own, node, branch])
    system = csc_array((np.concatenate([energy, mass]), places))
    pushed = np.zeros(system.shape[0])
    pushed[tree.closing] = pushes / root[tree.closing]
    return splu(system).solve(pushed)[tree.closing]
