"""Flow along a round duct, with the boundary conditions left to you (lecture 19).

For steady, fully developed, laminar flow of a Newtonian fluid, Navier–Stokes leaves

    (1/r) d/dr (r dv_z/dr) = −ΔP / (μL),   so   v_z = −ΔP r² / (4μL) + C₁ ln(r/R) + C₂.

`pressure_drop` is this lecture's ΔP = P_in − P_out. Where the duct is not horizontal it is the drop
in the modified pressure: ρgL for a falling film. Nothing here takes a density, so nothing can tell
when the flow stops being laminar: check the Reynolds number yourself.

Units: r, y, radius, gap and length in m; pressures and stresses in Pa; viscosity in Pa·s; velocity
in m/s; flow rate in m³/s. Any of them may be an array, and arrays broadcast together.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tp_core.physics.inputs import Numbers, finite, non_negative, plain, positive


def _check_fields(owner: object, **checks: Callable[[str, Numbers], Numbers]) -> None:
    for name, check in checks.items():
        numbers = plain(check(name, getattr(owner, name)))
        object.__setattr__(owner, name, numbers)  # the classes are frozen


def _nonzero(numbers: Numbers) -> Numbers:
    """1 in place of 0, for a term that does not count there."""
    return numbers + (numbers == 0)


@dataclass(frozen=True, kw_only=True)
class Wall:
    """No slip: at this radius the fluid moves with a solid that slides along z at `velocity`."""

    radius: Numbers
    velocity: Numbers = 0.0

    def __post_init__(self) -> None:
        _check_fields(self, radius=positive, velocity=finite)


@dataclass(frozen=True, kw_only=True)
class StressFree:
    """dv_z/dr = 0 at this radius: a surface open to the air or, at radius 0, the axis."""

    radius: Numbers

    def __post_init__(self) -> None:
        _check_fields(self, radius=non_negative)


AXIS = StressFree(radius=0.0)


@dataclass(frozen=True, kw_only=True)
class AxialFlow:
    """The flow between two boundaries. R is the radius of the outer one.

    >>> tube = AxialFlow(
    ...     inner=AXIS, outer=Wall(radius=1e-3), length=1, pressure_drop=100, viscosity=1e-3
    ... )
    >>> round(tube.c1, 6), round(tube.c2, 6), round(tube.mean_velocity, 6)
    (0.0, 0.025, 0.0125)
    """

    inner: Wall | StressFree
    outer: Wall | StressFree
    length: Numbers
    pressure_drop: Numbers
    viscosity: Numbers

    def __post_init__(self) -> None:
        _check_fields(self, length=positive, pressure_drop=finite, viscosity=positive)
        for name, edge in (("inner", self.inner), ("outer", self.outer)):
            if not isinstance(edge, Wall | StressFree):
                raise ValueError(f"{name} must be a Wall, StressFree or AXIS, not {edge!r}")
        if np.any(self.inner.radius >= self.outer.radius):
            raise ValueError("inner must have a smaller radius than outer")
        if not (isinstance(self.inner, Wall) or isinstance(self.outer, Wall)):
            raise ValueError("inner or outer must be a Wall: with neither, nothing fixes C₂")

    @cached_property
    def c1(self) -> Numbers:
        """C₁, in m/s: from the stress-free boundary if there is one, or else from both walls."""
        inner, outer = self.inner, self.outer
        if isinstance(inner, Wall) and isinstance(outer, Wall):
            gap = outer.radius - inner.radius
            push = self._drive * gap * (outer.radius + inner.radius) / 4
            return plain((outer.velocity - inner.velocity + push) / np.log1p(gap / inner.radius))
        free = inner if isinstance(inner, StressFree) else outer
        return self._drive * free.radius**2 / 2

    @cached_property
    def c2(self) -> Numbers:
        """C₂, in m/s: from no slip at a wall."""
        wall = self.outer if isinstance(self.outer, Wall) else self.inner
        assert isinstance(wall, Wall)
        logarithm = np.log(wall.radius / self.outer.radius)
        return plain(wall.velocity + self._drive * wall.radius**2 / 4 - self.c1 * logarithm)

    def velocity(self, *, r: Numbers) -> Numbers:
        """v_z = −ΔP r² / (4μL) + C₁ ln(r/R) + C₂, at one radius or an array of them.

        In m/s, for r between the boundaries. Steady, laminar, fully developed flow only.
        """
        r = self._inside(r)
        logarithm = self.c1 * np.log(_nonzero(r) / self.outer.radius)  # C₁ = 0 if r can be 0
        return plain(-self._drive * r**2 / 4 + logarithm + self.c2)

    def shear_stress(self, *, r: Numbers) -> Numbers:
        """τ_rz = −μ dv_z/dr = ΔP r / (2L) − μC₁/r.

        In Pa, for r between the boundaries. Steady, laminar, fully developed flow only.
        """
        r = self._inside(r)
        return plain(self.viscosity * (self._drive * r / 2 - self.c1 / _nonzero(r)))

    @property
    def flow_rate(self) -> Numbers:
        """Q = ∫ 2πr v_z dr. By parts, that is [πr² v_z] − ∫ πr² (dv_z/dr) dr, with no logarithm."""
        a, b = self.inner.radius, self.outer.radius
        ends = b**2 * self._edge_velocity(self.outer) - a**2 * self._edge_velocity(self.inner)
        return np.pi * ends + self.area * (self._drive * (a**2 + b**2) / 8 - self.c1 / 2)

    @property
    def area(self) -> Numbers:
        """The cross-section that the fluid fills, in m²."""
        a, b = self.inner.radius, self.outer.radius
        return np.pi * (b - a) * (b + a)

    @property
    def mean_velocity(self) -> Numbers:
        """v_avg = Q / area."""
        return self.flow_rate / self.area

    @cached_property
    def max_velocity(self) -> Numbers:
        """The velocity of the fastest layer, with its sign: at a boundary, or where τ_rz = 0."""
        a, b = self.inner.radius, self.outer.radius
        flat = np.sqrt(np.clip(2 * self.c1 / _nonzero(self._drive), a**2, b**2))
        layers = self.velocity(r=[np.broadcast_to(r, self._shape) for r in (a, flat, b)])
        forward, backward = layers.max(axis=0), layers.min(axis=0)
        return plain(np.where(forward >= -backward, forward, backward))

    @property
    def hydraulic_diameter(self) -> Numbers:
        """4 × area / wetted perimeter, in m. A stress-free surface wets nothing."""
        walls = [edge.radius for edge in (self.inner, self.outer) if isinstance(edge, Wall)]
        return 4 * self.area / (2 * np.pi * sum(walls))

    def on_grid(self, *, intervals: int, edge_order: int = 2) -> tuple[Numbers, Numbers]:
        """r and v_z at equally spaced nodes, by finite differences, without using C₁ or C₂.

        Each node owns the ring that reaches half-way to its neighbours, and the forces on that
        ring balance. The error falls as the square of the spacing. With `edge_order=1` a node on a
        stress-free boundary just copies its neighbour, and the error falls only as the spacing.
        For an array of flows, the nodes run along the first axis.
        In m and m/s. Steady, laminar, fully developed flow only.
        """
        from scipy.linalg import solve_banded

        if not isinstance(intervals, int | np.integer) or not 2 <= intervals <= 1_000_000:
            raise ValueError(f"intervals must be an integer from 2 to a million, not {intervals!r}")
        if edge_order not in (1, 2):
            raise ValueError(f"edge_order must be 1 or 2, not {edge_order!r}")
        a, b = (np.broadcast_to(edge.radius, self._shape) for edge in (self.inner, self.outer))
        r, step = np.linspace(a, b, intervals + 1, retstep=True)
        faces = np.concatenate([r[:1], r[:-1] + step / 2, r[-1:]])
        push = self._drive * np.diff(faces**2, axis=0) / 2
        # How hard each node is dragged by the node inside it, and by the node outside it.
        inward, outward = faces[:-1] / step, faces[1:] / step
        inward[0] = outward[-1] = 0
        own = inward + outward
        for node, edge in ((0, self.inner), (-1, self.outer)):
            if isinstance(edge, Wall):
                inward[node], own[node], outward[node], push[node] = 0, 1, 0, edge.velocity
            elif edge_order == 1:
                push[node] = 0
        # Several flows are laid end to end, and solved as one banded system.
        inward, own, outward, push = (part.ravel("F") for part in (inward, own, outward, push))
        velocity = solve_banded((1, 1), [-np.roll(outward, 1), own, -np.roll(inward, -1)], push)
        return r, velocity.reshape(r.shape, order="F")

    def grid_error(self, *, intervals: int, edge_order: int = 2) -> Numbers:
        """The largest error at any node of `on_grid`, as a fraction of the fastest velocity."""
        r, velocity = self.on_grid(intervals=intervals, edge_order=edge_order)
        error = np.abs(velocity - self.velocity(r=r)).max(axis=0)
        return plain(error / _nonzero(abs(self.max_velocity)))

    @property
    def _drive(self) -> Numbers:
        return self.pressure_drop / (self.viscosity * self.length)

    @property
    def _shape(self) -> tuple[int, ...]:
        return np.shape(self.c2)  # every input goes into C₂

    def _edge_velocity(self, edge: Wall | StressFree) -> Numbers:
        return edge.velocity if isinstance(edge, Wall) else self.velocity(r=edge.radius)

    def _inside(self, r: Numbers) -> Numbers:
        r, a, b = finite("r", r), self.inner.radius, self.outer.radius
        if np.any((r < a * (1 - 1e-12)) | (r > b * (1 + 1e-12))):
            raise ValueError(f"r must lie in the fluid, between {a} and {b} m")
        return r


def slit_velocity(
    *, y: Numbers, gap: Numbers, length: Numbers, pressure_drop: Numbers, viscosity: Numbers
) -> Numbers:
    """v_z = ΔP (B² − y²) / (2μL) between wide, fixed plates at y = ±B, so that the gap is 2B.

    In m/s, for y from −B to B. Steady, laminar, fully developed flow only.

    >>> round(slit_velocity(y=0, gap=2e-3, length=1, pressure_drop=100, viscosity=1e-3), 6)
    0.05
    """
    half_gap, y = positive("gap", gap) / 2, finite("y", y)
    if np.any(np.abs(y) > half_gap * (1 + 1e-12)):
        raise ValueError("y must lie between the plates: it is measured from the mid-plane")
    gradient = finite("pressure_drop", pressure_drop) / positive("length", length)
    return plain(gradient * (half_gap**2 - y**2) / (2 * positive("viscosity", viscosity)))
