"""The text that a student reads is parsed, and compared with the Cartesian vector equations."""

import itertools
import re
from functools import cache

import pytest
import sympy as sp

from tp_core.physics.navier_stokes import ASSUMPTIONS, EQUATIONS, PIPE_FLOW, struck_by, surviving

r, theta, z, t, rho, mu = sp.symbols("r θ z t ρ μ", positive=True)
FIELDS = {name: sp.Function(name)(r, theta, z, t) for name in ("v_r", "v_θ", "v_z", "p")}
NAMES = FIELDS | {str(s): s for s in (r, theta, z, t, rho, *sp.symbols("g_r g_θ g_z"))}
VELOCITY = [FIELDS[name] for name in ("v_r", "v_θ", "v_z")]


def algebra(text):
    return sp.parse_expr(text.replace("rv", "r*v").replace("²", "**2"), NAMES)


@cache
def parse(text):
    """Read from the right, so that a bare ∂/∂r acts on the bracket after it."""
    sign, *factors = text.split()
    value = sp.Integer({"+": 1, "−": -1}[sign])
    for factor in reversed(factors):
        if found := re.fullmatch("∂(²?)(.*)/∂(.)\\1", factor):
            twice, of, by = found.groups()
            slope = (algebra(of) if of else value).diff(NAMES[by], 2 if twice else 1)
            value = value * slope if of else slope
        elif factor not in "()":
            value *= algebra(factor)
    return value


def gradient(f):
    """∂/∂x, ∂/∂y and ∂/∂z, by the chain rule."""
    c, s = sp.cos(theta), sp.sin(theta)
    along, around = f.diff(r), f.diff(theta) / r
    return sp.Matrix([c * along - s * around, s * along + c * around, f.diff(z)])


def divergence(vector):
    return sum(gradient(vector[i])[i] for i in range(3))


@cache
def cartesian_residuals():
    c, s = sp.cos(theta), sp.sin(theta)
    turn = sp.Matrix([[c, -s, 0], [s, c, 0], [0, 0, 1]])
    v = turn * sp.Matrix(VELOCITY)
    g = turn * sp.Matrix([NAMES[name] for name in ("g_r", "g_θ", "g_z")])
    inertia = v.applyfunc(lambda part: part.diff(t) + v.dot(gradient(part)))
    viscous = v.applyfunc(lambda part: divergence(gradient(part)))
    momentum = turn.T * (-gradient(FIELDS["p"]) + mu * viscous + rho * g - rho * inertia)
    return dict(zip(("continuity", "r", "theta", "z"), [divergence(v), *momentum], strict=True))


@pytest.mark.parametrize("equation", EQUATIONS)
def test_the_terms_add_up_to_the_vector_equation(equation):
    factor = {"mass": 1, "inertia": -rho, "pressure": 1, "viscous": mu, "gravity": 1}
    total = sum(factor[term.group] * parse(term.text) for term in EQUATIONS[equation])
    difference = sp.expand(total - cartesian_residuals()[equation])
    assert sp.expand(difference.subs(sp.sin(theta), sp.sqrt(1 - sp.cos(theta) ** 2))) == 0


def impose(names):
    """The most general flow that obeys the assumptions."""
    absent = {"steady": t, "axisymmetric": theta, "fully_developed": z}
    zero = {"no_radial_flow": "v_r", "no_swirl": "v_θ", "no_axial_flow": "v_z", "horizontal": "g_z"}
    variables = [x for x in (r, theta, z, t) if x not in [absent.get(name) for name in names]]
    flow = {v: sp.Function(f"u{i}")(*variables) for i, v in enumerate(VELOCITY)}
    return flow | {NAMES[zero[name]]: sp.S.Zero for name in names if name in zero}


@pytest.mark.parametrize(
    "names", [(), PIPE_FLOW, *itertools.combinations(ASSUMPTIONS, 1), ("steady", "no_swirl")]
)
def test_a_term_is_struck_exactly_when_it_vanishes(names):
    flow = impose(names)
    for term in itertools.chain(*EQUATIONS.values()):
        vanishes = parse(term.text).xreplace(flow).doit() == 0
        assert bool(struck_by(term, names)) == vanishes, term.text


def test_pipe_flow_leaves_the_lectures_equation_and_hydrostatics():
    left = {name: [term.group for term in surviving(name, iter(PIPE_FLOW))] for name in EQUATIONS}
    assert left == {
        "continuity": [],
        "r": ["pressure", "gravity"],
        "theta": ["pressure", "gravity"],
        "z": ["pressure", "viscous"],
    }


def test_couette_flow_keeps_the_centrifugal_term():
    couette = ["steady", "no_radial_flow", "no_axial_flow", "axisymmetric", "fully_developed"]
    assert [term.text for term in surviving("r", couette)] == ["− v_θ²/r", "− ∂p/∂r", "+ ρ g_r"]


def test_one_assumption_needs_no_list():
    assert surviving("z", "steady") == list(EQUATIONS["z"][1:])


def test_unknown_names_are_refused_with_the_known_ones():
    with pytest.raises(ValueError, match="^assumptions must be among steady.*'stedy'"):
        surviving("z", ["stedy"])
    with pytest.raises(ValueError, match="^equation must be one of continuity.*'x'"):
        surviving("x", PIPE_FLOW)
