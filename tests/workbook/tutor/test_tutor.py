"""The reading of a student's working, with cells run in a real IPython shell."""

import ctypes
import json
import math
import os
import random
import re

import numpy as np
import pytest
from course_files import problem
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from tp_workbook.marking.givens import Given, values_of
from tp_workbook.tutor.recorder import Recorder
from tp_workbook.tutor.working import Working

NEEDLE = """import math
R = given.diameter / 2
Q = math.pi * R**4 * given.pressure_drop / (8 * given.viscosity * given.length)
answer_1 = Q * 6e7"""
NO_BRACKETS = NEEDLE.replace("(8 *", "8 *").replace("length)", "length")
SYRUP = """from math import pi
D = given.diameter
speed = given.flow_rate / (pi * D**2 / 4)
N = given.density * speed * D / given.viscosity
ff = 16 / N
drop = 4 * ff * given.length / D * given.density * speed**2 / 2
answer_1 = drop / 1000"""


@pytest.fixture(scope="module")
def shell():
    made = InteractiveShell(config=Config({"HistoryManager": {"enabled": False}}))
    made.showtraceback = lambda *arguments, **named: None
    return made


class Notebook:
    def __init__(self, shell, exercise):
        self.problem, self.shell = problem(exercise), shell
        self.given = self.problem.given("ab1234")
        self.recorder = Recorder(shell)
        shell.user_ns["given_by"] = self.problem.given
        self.run(
            "from types import SimpleNamespace\n"
            "sheet = SimpleNamespace(given=lambda exercise: given_by('ab1234'))",
            f"given = sheet.given({exercise!r})",
        )

    def run(self, *cells):
        for cell in cells:
            self.shell.run_cell(cell)
        return self

    @property
    def answer(self):
        return self.shell.user_ns[self.problem.variable]

    def check(self):
        verdict = self.problem.check(self.answer, self.given, self.recorder.working())
        assert verdict.status == self.on_value().status
        return verdict

    def on_value(self):
        return self.problem.check(self.answer, self.given, Working([], {}))


@pytest.fixture
def notebook(shell):
    before = set(shell.user_ns)
    yield lambda exercise, *cells: Notebook(shell, exercise).run(*cells)
    for name in set(shell.user_ns) - before:
        del shell.user_ns[name]
    for event in ("pre_run_cell", "post_run_cell"):
        shell.events.callbacks[event].clear()


def test_it_says_what_is_right_quotes_the_line_and_asks(notebook):
    verdict = notebook("19.1", SYRUP.replace("16 / N", "0.079 * N**-0.25")).check()
    praise, quote, question = verdict.advice.split("\n")
    assert "(`speed`)" in praise and "(`N`)" in praise and "`ff`" not in praise
    assert quote == "Line 5: ff = 0.079 * N**-0.25" and question.endswith("?")
    assert verdict.lines == (5,) and "Fanning" in verdict.step


@pytest.mark.parametrize(
    ("right", "wrong", "line"),
    [
        ("(pi * D**2 / 4)", "pi * D**2 / 4", 3),
        ("D / given.viscosity", "D * given.viscosity", 4),
        ("speed**2", "speed", 6),
        ("drop / 1000", "drop", 7),
        ("drop / 1000", 'f"{drop:.0f} kPa"', 7),
    ],
)
def test_one_slip_is_found_on_its_line(notebook, right, wrong, line):
    assert notebook("19.1", SYRUP.replace(right, wrong)).check().lines == (line,)


def test_a_factor_that_either_of_two_lines_could_hold(notebook):
    verdict = notebook("19.1", SYRUP.replace("speed * D /", "speed /")).check()
    assert verdict.lines == (4, 5) and "these two lines" in verdict.advice


def test_of_two_slips_one_is_pointed_out(notebook):
    cell = SYRUP.replace("D**2 / 4", "D / 4").replace("drop / 1000", "drop")
    assert notebook("19.1", cell).check().lines in [(3,), (7,)]


def test_a_term_that_a_wrong_quantity_makes_tiny_is_not_called_left_out(notebook):
    cell = """from math import pi
e, dp = given.voidage, given.particle_diameter
U = given.flow_rate / (pi * given.diameter**2 / 4)
viscous = 150 * given.viscosity * U / dp**2 * (1 - e)**2 / e**3 * given.depth
inertial = 1.75 * given.density * U**2 / viscous * (1 - e) / e**3 * given.depth
answer_1 = (viscous + inertial) * given.flow_rate"""
    assert (
        notebook("44c.1", cell.replace(" + inertial", "")).check().mistake == "viscous term alone"
    )
    verdict = notebook("44c.1", cell).check()
    assert verdict.lines == (5,) and verdict.mistake == "wrong quantity"


def test_the_working_tells_apart_slips_that_give_the_same_value(notebook):
    twice = NEEDLE.replace("given.pressure_drop", "(given.pressure_drop * 1000)")
    book = notebook("29.1", twice)
    assert book.on_value().mistake == "power of ten"
    assert book.check().mistake == "Pressure drop converted twice"


def test_a_diameter_that_was_halved_is_not_said_to_stand_for_the_radius(notebook):
    cell = "R = given.diameter / 2\nanswer_1 = given.pressure_drop * R / given.length"
    book = notebook("38.1", cell)
    assert book.on_value().mistake == "diameter for radius"
    assert "radius or a diameter" not in book.check().advice


def test_sympy_formulas_are_matched_to_steps_with_the_students_own_substitution(notebook):
    cell = """import sympy as sp
Q, D, L, rho, mu = sp.symbols("Q D L rho mu")
v = 4 * Q / (sp.pi * D**2)
f = 16 / (rho * v * D / mu)
drop = 4 * f * rho * L / D * v**2
g = given
numbers = {Q: g.flow_rate, D: g.diameter, L: g.length, rho: g.density, mu: g.viscosity}
answer_1 = float(drop.subs(numbers)) / 1000"""
    verdict = notebook("19.1", cell).check()
    assert verdict.lines == (5,) and "(`v`)" in verdict.advice and "(`f`)" in verdict.advice


def test_a_slip_in_an_earlier_cell_and_a_cell_run_twice(notebook):
    first, rest = NEEDLE.split("\nQ = ")
    book = notebook("29.1", first, "%time x = 1\nR = R / 2", "Q = " + rest)
    assert re.search(r"(?m)^Line 2 of an earlier cell: R = R / 2$", book.check().advice)
    assert book.run(first, "Q = " + rest).check().status == "right"


def test_numbers_typed_in_by_hand(notebook):
    g = problem("29.1").given("ab1234")
    cell = (
        f"r = {g.diameter * 1e3:.4g} / 2000\nmu = {g.viscosity * 1e3:.4g}\n"
        f"q = 3.1416 * r**4 * {g.pressure_drop:g} / (8 * mu * {g.length:g})\nanswer_1 = q * 6e7"
    )
    assert 2 in notebook("29.1", cell).check().lines


def test_a_slip_is_followed_back_through_results_that_were_copied_by_hand(notebook):
    g = problem("19.1").given("ab1234")
    speed = g.flow_rate / (math.pi * g.diameter**2)
    reynolds = g.density * speed * g.diameter / g.viscosity
    cell = SYRUP.replace("**2 / 4)", "**2)").replace("16 / N", f"16 / {reynolds:.4g}")
    verdict = notebook("19.1", cell.replace("* speed", f"* {speed:.4g}")).check()
    assert verdict.lines == (3,) and "area" in verdict.advice


def test_a_wrong_sign_in_a_sum_is_not_put_down_to_brackets(notebook):
    cell = """def answer_4(narrowing, upstream_pressure, velocity, density):
    a = 1 / (1 - narrowing)**2
    fast, K = velocity * a, 0.4 * (1 - 1 / a)
    return upstream_pressure - density / 2 * (fast**2 - velocity**2 - K * fast**2)"""
    assert "sign" in notebook("44c.4", cell).check().advice


def test_a_function_with_a_solver_in_it(notebook):
    cell = """import numpy as np
from scipy.optimize import brentq
def answer_7(reynolds, relative_roughness):
    def miss(x):
        inside = relative_roughness / 3.7 + 1.255 * x / reynolds
        return x + 4 * np.log(inside)
    return brentq(miss, 1, 100) ** -2"""
    assert notebook("38.7", cell).check().lines == (6,)


def test_a_variable_left_over_from_another_exercise_is_named(notebook):
    needle = "R = 0.17e-3\ng = 9.81\nanswer_1 = R**4"
    profile = """def answer_2(r, radius, length, pressure_drop, viscosity):
    peak = pressure_drop * radius**2 / (4 * viscosity * length) * g / 9.81
    return peak * (1 - r**2 / R**2)"""
    verdict = notebook("29.2", needle, profile).check()
    assert verdict.lines == (3,) and "`R` is left over from exercise 29.1" in verdict.advice


def test_a_shared_constant_is_not_called_left_over(notebook):
    cell = "answer_6 = given.density * g * given.height * thousand"
    assert (
        "left over"
        not in notebook("29.6", "g = 9.81\nthousand = 1000\nanswer_1 = g", cell).check().advice
    )


def test_working_in_sympy_is_matched_to_the_steps(notebook):
    cell = """import sympy as sp
u, drop = sp.symbols("u drop")
speed = sp.solve(u * sp.pi * given.diameter**2 / 4 - given.flow_rate, u)[0]
N = given.density * speed * given.diameter / given.viscosity
balance = sp.Eq(drop / given.density, 7 / N * given.length / given.diameter * speed**2)
answer_1 = float(sp.solve(balance, drop)[0]) / 1000"""
    verdict = notebook("19.1", cell).check()
    assert "(`speed`)" in verdict.advice and "(`N`)" in verdict.advice
    assert verdict.lines == (5,) and "steps" not in verdict.advice


def test_a_line_with_no_division_is_not_asked_about_brackets(notebook):
    g = problem("29.1").given("ab1234")
    factor = (g.viscosity * g.length) ** 2  # what leaving out the brackets does to the answer
    verdict = notebook("29.1", f"{NEEDLE} * given.viscosity**2 * given.length**2").check()
    assert notebook("29.1", NO_BRACKETS).answer == pytest.approx(
        factor * notebook("29.1", NEEDLE).answer
    )
    assert verdict.lines == (4,) and not re.search("denominator|bracket", verdict.advice)


def test_no_line_is_cited_when_nothing_can_be_told(notebook):
    cell = "a = given.length + 3\nb = a**1.3 + 2\nc = b * 1.7 - a\nd = c + b\nanswer_1 = d * 1.234"
    assert "Line" not in notebook("29.1", cell).check().advice


def test_a_step_that_is_worked_out_and_forgotten(notebook):
    cell = """G = given
each_metre = G.healthy_drop / G.length
wide = each_metre * (G.length - G.narrowed_length)
narrow = each_metre * G.narrowed_length / (1 - G.narrowing)**4
answer_5 = narrow / 133.3"""
    verdict = notebook("29.5", cell).check()
    assert verdict.lines == (5,) and "(`wide`)" in verdict.advice
    assert verdict.mistake == "healthy part's drop left out"


def test_neither_a_new_name_nor_a_first_guess_is_judged(notebook):
    cell = """G = given
v = 0.05
for _ in range(3):
    v = (v + G.diameter**0.3) / 1.7
answer_6 = G.depth / v"""
    advice = notebook("44c.6", cell).check().advice
    assert not re.search("Line [12]:|`v`", advice)


def test_a_term_left_out_may_belong_in_either_of_two_lines(notebook):
    cell = """import math
column = given.density * 9.81 * given.height
resistance = 128 * given.viscosity * given.length / (math.pi * given.diameter**4)
flow = column / resistance
answer_6 = flow * 6e7"""
    assert notebook("29.6", cell).check().lines == (2, 4)


def test_a_fit_to_readings_that_an_edit_spoils_prints_nothing(notebook, capfd):
    cell = """import numpy as np
heights = np.array([given.shallow, given.deep]) * 1.0
slope = np.polyfit(heights - heights[0] * 0, [given.shallow_torque, given.deep_torque], 1)[0]
answer_6 = slope / given.speed"""
    book = notebook("44a.6", cell)
    capfd.readouterr()
    assert "(`slope`)" in book.check().advice
    if os.name == "posix":
        ctypes.CDLL(None).fflush(None)  # LAPACK writes through C
    assert capfd.readouterr() == ("", "")


def test_a_stale_answer_is_not_read(notebook):
    book = notebook("29.1", NO_BRACKETS, NEEDLE.replace("given.diameter", "given.bore"))
    assert book.check() == book.on_value()


def test_the_grader_gives_the_same_advice(notebook):
    cell = "def answer_2(r, radius, length, pressure_drop, viscosity):\n"
    cell += "    return pressure_drop / 4 * viscosity * length * (radius**2 - r**2)"
    book = notebook("29.2", cell)
    reading = book.problem.reduce(book.answer, book.given, "unseen", book.recorder.working())
    verdict = book.problem.judge(json.loads(json.dumps(reading)), book.given, "unseen")
    assert verdict == book.check() and verdict.lines == (2,)


@pytest.mark.parametrize("forged", [{"status": "right", "one_slip": True}, {"lines": 3}, {}])
def test_remarks_cannot_change_a_mark(forged):
    needle = problem("29.1")
    remarks = {"advice": "", "mistake": "", "step": "", "lines": [], **forged}
    reading = needle.reduce(1234.567, needle.given()) | {"remarks": remarks}
    verdict = needle.judge(reading, needle.given())
    assert (verdict.status, verdict.one_slip) == ("not yet", False)


def test_a_rerun_changes_nothing_and_shows_nothing(notebook, tmp_path, capsys):
    note = tmp_path / "note.txt"
    first = "import numpy as np\nkept = [1.0]\ntable = np.ones(2)"
    helper = f"""def once():
    print("working")
    open({str(note)!r}, "a").write("x")
    kept.append(2.0)
    table[0] += 1
    return table[1]"""
    book = notebook("29.1", first, helper, NO_BRACKETS + " * once()")
    capsys.readouterr()
    states = random.getstate(), np.random.get_state()[1].tolist()
    assert book.check().lines == (3,)
    names = book.shell.user_ns
    assert (names["kept"], names["table"].tolist(), note.read_text()) == ([1, 2], [2, 1], "x")
    assert states == (random.getstate(), np.random.get_state()[1].tolist())
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    "factor", ["open(path, 'a').write('x')", "(1 + 0 * np.random.rand())", "eval('1')"]
)
def test_what_is_not_known_to_be_safe_is_not_run(notebook, tmp_path, factor):
    note = tmp_path / "note.txt"
    note.touch()
    book = notebook(
        "29.1", f"import numpy as np\npath = {str(note)!r}", f"{NO_BRACKETS} * {factor}"
    )
    written, state = note.read_text(), np.random.get_state()[2]
    assert book.check().mistake == book.on_value().mistake
    assert (note.read_text(), np.random.get_state()[2]) == (written, state)


@pytest.mark.parametrize(
    "risk",
    [
        "while n != 4:\n    try:\n        n += 1\n    except BaseException:\n        pass",
        "n = n ** n ** n ** n // 16384",
        "n = len([0] * 10**n) // 25",
        "n = np.zeros((10**n, 10**n)).ndim + len(np.arange(0, 1, 1 / 10**n)) // 50",
        "def down(k):\n    return 0 if k == 0 else down(k - 1) + down(k - 1)\nn = 4 + down(n)",
    ],
)
def test_an_edit_cannot_run_away(notebook, risk):
    """Each gives 4, and an edit to the 2 would take all the time or memory that there is."""
    cell = f"import numpy as np\nn = 2\n{risk}\nanswer_1 = n * given.length * 7.77"
    assert notebook("29.1", cell).check().status == "not yet"


def test_the_working_follows_other_givens(notebook):
    book = notebook("29.1", NEEDLE)
    rerun = book.problem.rerun(book.answer, book.given, book.recorder.working())
    wider = Given("29.1", values_of(book.given) | {"diameter": 2 * book.given.diameter})
    assert rerun(wider) == pytest.approx(16 * book.answer / 6e7)
    assert math.isnan(rerun(Given("29.1", values_of(book.given) | {"length": 0.0})))
    book.run("answer_1 = 2.5")
    assert book.problem.rerun(book.answer, book.given, book.recorder.working()) is None


def test_the_working_follows_givens_that_are_the_same_for_everyone(notebook):
    book = notebook("practice.1", "area = given.diameter**2\nanswer_1 = given.flow_rate / area")
    rerun = book.problem.rerun(book.answer, book.given, book.recorder.working())
    assert rerun(Given("practice.1", {"flow_rate": 8.0, "diameter": 2.0})) == pytest.approx(2)


def test_a_line_that_only_names_the_givens_is_not_blamed(notebook):
    cell = """D, L, dP = given.diameter, given.length, given.pressure_drop
push = dP * 3.14159 * D**2
wall = 2 * 3.14159 * D * L
answer_1 = push / wall"""
    assert 1 not in notebook("38.1", cell).check().lines


@pytest.mark.parametrize(
    "cell",
    [
        "from tp_core.physics.friction import fanning as answer_7",
        "def answer_7(Re, e):\n    from tp_core.physics import friction as f\n"
        "    return f.fanning(Re, e)",
    ],
)
def test_the_librarys_own_answer_is_noticed(notebook, cell):
    verdict = notebook("38.7", cell).check()
    assert (verdict.status, verdict.mistake) == ("right", "library call")
    assert "friction.fanning" in verdict.advice and "loop" not in verdict.advice


def test_a_comparison_with_the_library_is_allowed(notebook):
    cell = """from math import log10
from tp_core.physics import friction
theirs = friction.fanning(1e5)
def answer_7(Re, e):
    x = 10
    for _ in range(20):
        x = -4 * log10(e / 3.7 + 1.255 * x / Re)
    return x**-2"""
    assert notebook("38.7", cell).check().advice == problem("38.7").takeaway
