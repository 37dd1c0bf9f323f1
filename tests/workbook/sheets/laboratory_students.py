"""Ways to do each experiment, sound and careless. Run this file to print their pass rates."""

import contextlib
import io
import warnings
from collections import Counter
from functools import cache

import numpy as np
from course_files import IDS, problem, read

from tp_core import units
from tp_workbook.marking import RIGHT
from tp_workbook.marking.laboratory.rig import secrets_of

EXPERIMENTS = [f"lab.{number}" for number in range(1, 6)]
# The best single setting, and settings at which the simple analysis misleads.
ONE = {
    "lab.1": {"pressure": 35},
    "lab.2": {"flow_rate": 6},
    "lab.3": {"flow_rate": 140},
    "lab.4": {"diameter": 2},
    "lab.5": {"r": 4.5, "pressure_drop": 4},
}
WRONG = {
    "lab.1": {"pressure": [160, 240, 320, 400], "repeats": 3},
    "lab.2": {"flow_rate": [0, 0.05, 0.1, 0.2, 0.3], "repeats": 3},
    "lab.3": {"flow_rate": [2, 4, 6, 8], "repeats": 3},
    "lab.4": {"diameter": [10, 12, 14, 16], "repeats": 3},
    "lab.5": {"r": 9.5, "pressure_drop": [4, 8, 14, 20], "repeats": 3},
}
WHOLE_RANGE = {
    "lab.1": {"pressure": range(10, 401, 30)},
    "lab.2": {"flow_rate": np.arange(0, 6.1, 0.5)},
    "lab.3": {"flow_rate": range(2, 141, 10)},
    "lab.4": {"diameter": range(1, 17)},
    "lab.5": {"r": [4.5, 6, 7.5, 9], "pressure_drop": [4, 12, 20]},
}


@cache
def solution(exercise):
    """The worked solution's code."""
    table = problem(exercise).table
    cells = read("solutions", "06_laboratory").cells
    (code,) = [c.source for c in cells if c.metadata.get("tags") and f"{table} =" in c.source]
    return compile(code, exercise, "exec")


def worked(exercise, rig):
    number = exercise[-1]
    names = {f"given_{number}": rig, "np": np}
    with contextlib.redirect_stdout(io.StringIO()):
        exec(solution(exercise), names)
    return names[f"readings_{number}"].report(names[f"answer_{number}"])


def analysed(exercise, rig, plan, formula=None):
    """Follow a plan, and put every reading through the sound analysis or another."""
    experiment, readings = problem(exercise), rig.measure(**plan)
    value = (formula or experiment.solve)(experiment.case(rig, readings.rows))
    return readings.report(units.from_si(value, experiment.unit))


def single(exercise, rig):
    """One reading at the best setting. Any line has to be drawn through the origin."""
    experiment = problem(exercise)
    fits_a_line = len(experiment.apparatus.secrets) > 1
    through_origin = experiment.mistakes[0].value
    with warnings.catch_warnings(action="ignore"):  # NumPy objects to a line through one point
        return analysed(exercise, rig, ONE[exercise], through_origin if fits_a_line else None)


def wrong_regime(exercise, rig):
    return analysed(exercise, rig, WRONG[exercise])


def whole_range(exercise, rig):
    return analysed(exercise, rig, WHOLE_RANGE[exercise])


def outcomes(exercise, way, students=IDS):
    """How many students get each verdict: "right", or the name of the fault."""
    experiment, counts = problem(exercise), Counter()
    for student in students:
        rig = experiment.given(student)
        verdict = experiment.check(way(exercise, rig), rig)
        counts[RIGHT if verdict.status == RIGHT else verdict.mistake] += 1
    return counts


def share_near_truth(exercise, way):
    """How often the value alone is within the tolerance, whatever the readings behind it."""
    experiment, near = problem(exercise), 0
    for student in IDS:
        rig = experiment.given(student)
        truth = secrets_of(rig)[experiment.apparatus.secrets[0].name]
        value = units.to_si(way(exercise, rig).value, experiment.unit)
        near += abs(value / truth - 1) <= experiment.tolerance
    return near / len(IDS)


if __name__ == "__main__":
    for exercise in EXPERIMENTS:
        for way in (worked, single, wrong_regime, whole_range):
            verdicts, near = dict(outcomes(exercise, way)), share_near_truth(exercise, way)
            print(f"{exercise} {way.__name__}: {verdicts}; value within tolerance {near:.1%}")
