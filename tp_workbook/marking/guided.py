"""Take a student along an exercise's route, with a verdict on each step. None of it is marked."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from tp_core import units
from tp_core.physics.constants import GRAVITY
from tp_workbook.marking.calculator import as_quantity
from tp_workbook.marking.diagnosis import agree
from tp_workbook.marking.givens import Given
from tp_workbook.marking.kinds.number import Number
from tp_workbook.marking.route import FAIR_READING, Ask, Decide, RouteStep
from tp_workbook.marking.slips import scaled
from tp_workbook.marking.steps import ANSWER, Step
from tp_workbook.marking.verdict import NOT_YET, RIGHT, Fault, Verdict

STEP_TOLERANCE = 0.01
CARRIED_DIGITS = 4  # enough that the next step, even a fourth power, is within its tolerance
# An exercise's own `symbols` add to these, and may replace them.
USUAL_SYMBOLS = {"D": "diameter", "L": "length", "Q": "flow_rate", "ρ": "density", "μ": "viscosity"}


@dataclass
class GuidedWork:
    """One student's way along a route. `entries` are what they gave for the finished steps."""

    problem: Number
    given: Given
    entries: list[str] = field(default_factory=list)
    carried: dict[str, float] = field(default_factory=dict)  # SI values to use for the true ones

    @property
    def is_finished(self) -> bool:
        return len(self.entries) == len(self.problem.route)

    @property
    def current(self) -> RouteStep:
        return self.problem.route[len(self.entries)]

    def enter(self, entry: str) -> Verdict:
        """Judge an entry for the current step, and move on if it is right.

        A ValueError says why an entry cannot be read.
        """
        asked = self.current
        if isinstance(asked, Decide):
            verdict, record = self._judge_decision(asked, entry), entry
        else:
            verdict, record = self._judge_quantity(asked, entry)
        if verdict.status == RIGHT:
            self.entries.append(record)
        return verdict

    def resume(self, entries: Sequence[str]) -> None:
        """Take up the `entries` of an earlier sitting, as far as they are still right."""
        with suppress(ValueError):
            for entry in entries[len(self.entries) : len(self.problem.route)]:
                if self.enter(entry.rpartition("=")[2].strip()).status != RIGHT:
                    break
                self.entries[-1] = entry

    def label_of(self, asked: RouteStep) -> str:
        """A few words that name a step."""
        if isinstance(asked, Decide):
            return asked.question[0].lower() + asked.question[1:].rstrip("?")
        return re.sub(
            rf"(?<! of)(?<!'s) {re.escape(asked.symbol)}$", "", self.step_for(asked).label
        )

    def name_of(self, asked: Ask) -> str:
        """A quantity's symbol and its label, as in "R, the radius". The symbol is said once."""
        label = f"the {self.label_of(asked)}"
        return label if label.endswith(f" {asked.symbol}") else f"{asked.symbol}, {label}"

    def step_for(self, asked: Ask) -> Step:
        """The quantity that is asked for. The answer counts as the last step."""
        problem = self.problem
        last = Step(ANSWER, "answer", problem.unit, problem.formulas[ANSWER], problem.ask)
        return next(step for step in [*problem.steps, last] if step.name == asked.name)

    def value_of(self, asked: Ask) -> str:
        """The true value with its unit, for the student to go on with."""
        value = getattr(self._worked, asked.name)
        return units.text(value, self.step_for(asked).unit, CARRIED_DIGITS)

    def with_numbers(self, equation: str) -> str:
        """An equation with the student's givens and finished steps put in, in SI."""
        numbers = self._known_numbers()
        symbols = "|".join(map(re.escape, sorted(numbers, key=len, reverse=True)))
        alone = rf"(?<![A-Za-z_])(?:{symbols})(?![A-Za-z_₀-₉])"
        filled = re.sub(alone, lambda found: numbers[found[0]], equation)
        return re.sub(r"\((\([^()]*\))\)", r"\1", filled)  # cos((0.6 rad)) needs only one pair

    def help_lines(self) -> list[str]:
        """The current step's equation, in symbols and then in numbers, and any note."""
        asked, lines = self.current, []
        if isinstance(asked, Ask) and asked.equation:
            lines += [f"{asked.symbol} = {asked.equation}"]
            lines += [f"{asked.symbol} = {self.with_numbers(asked.equation)}"]
        if isinstance(asked, Ask) and asked.note:
            lines += [
                re.sub(r"{(.*?)}", lambda e: f"{e[1]} = {self.with_numbers(e[1])}", asked.note)
            ]
        return lines

    def worked_steps(self) -> list[str]:
        """The whole route, worked out: for each step its equation, its numbers and its value."""
        done, texts = GuidedWork(self.problem, self.given), []
        for asked in self.problem.route:
            if isinstance(asked, Decide):
                texts.append(f"{asked.question} {self.right_option(asked)}.")
            else:
                result = f"{asked.symbol} = {self.value_of(asked)}"
                texts.append(
                    "\n".join([f"The {self.label_of(asked)}:", *done.help_lines(), result])
                )
            done.entries.append("")
        return texts

    def values_after(self, misread: Mapping[str, float]) -> dict[str, float]:
        """Each step's SI value by the route's equations, if readings are out by these factors."""
        done = GuidedWork(self.problem, self.given)
        for asked in self.problem.route:
            if isinstance(asked, Ask):
                value = getattr(self._worked, asked.name) * misread.get(asked.name, 1)
                if asked.equation:
                    unit = units.si_unit(self.step_for(asked).unit)
                    value = units.to_si(as_quantity(done.with_numbers(asked.equation), unit), unit)
                done.carried[asked.name] = value
            done.entries.append("")
        return done.carried

    def right_option(self, asked: Decide) -> str:
        return asked.right if isinstance(asked.right, str) else str(asked.right(self._worked))

    @cached_property
    def _worked(self) -> Any:
        return self.problem.worked(self.given)

    def _known_numbers(self) -> dict[str, str]:
        """What to write in place of each symbol."""
        unit_of = {datum.name: datum.unit for datum in self.problem.variables}
        names = {s: n for s, n in {**USUAL_SYMBOLS, **self.problem.symbols}.items() if n in unit_of}
        for asked in self.problem.route[: len(self.entries)]:
            if isinstance(asked, Ask):
                names[asked.symbol], unit_of[asked.name] = asked.name, self.step_for(asked).unit
        numbers = {"g": _in_si(GRAVITY, "m/s²", digits=3)}
        for symbol, name in names.items():
            numbers[symbol] = _in_si(
                self.carried.get(name, getattr(self._worked, name)), unit_of[name], CARRIED_DIGITS
            )
        return numbers

    def _judge_decision(self, asked: Decide, entry: str) -> Verdict:
        if entry not in asked.options:
            raise ValueError("Choose one of the options first.")
        right = self.right_option(asked)
        return Verdict(RIGHT) if entry == right else Verdict(NOT_YET, asked.options[entry])

    def _judge_quantity(self, asked: Ask, entry: str) -> tuple[Verdict, str]:
        """The verdict, and the entry as it is kept: with its value and its unit."""
        if not entry:
            raise ValueError("Type a value in the box first.")
        step, part = self.step_for(asked), self._as_exercise(asked)
        quantity = as_quantity(entry, step.unit)
        number, typed_unit = units.split(quantity)
        # The equations are in SI, so on the way a bare number may be in SI too.
        is_in_si = not typed_unit and agree([number], [part.solve(self.given)], part.tolerance)
        is_in_si = is_in_si and asked.name != ANSWER
        unit = typed_unit or (units.si_unit(step.unit) if is_in_si else step.unit)
        record = f"{number:g} {unit}".strip()
        if re.search(r"[/*^×(+]", entry.removesuffix(typed_unit)):
            record = f"{entry} = {record}"
        verdict = Verdict(RIGHT) if is_in_si else part.check(quantity, self.given)
        if verdict.status == NOT_YET and verdict.fault is Fault.UNKNOWN:
            advice = f"I cannot tell from this value what went wrong. {step.ask}"
            verdict = replace(verdict, advice=advice.strip())
        return verdict, record

    def _as_exercise(self, asked: Ask) -> Number:
        """An exercise whose answer is this step, so that the known slips are looked for in it."""
        problem = replace(self.problem, route=())
        if asked.name == ANSWER:
            return problem
        step = self.step_for(asked)
        return replace(
            problem,
            unit=step.unit,
            solve=scaled(step.name, 1),
            tolerance=FAIR_READING if asked.chart else STEP_TOLERANCE,
            mistakes=[slip for slip in problem.slips if slip.step not in ("", ANSWER)],
            wrong_models=[slip for slip in problem.wrong_models if slip.step not in ("", ANSWER)],
            bounds=(),
            takeaway="",
        )


def _in_si(value: float, unit: str, digits: int) -> str:
    """A value as it stands in an equation. It has brackets unless it is one plain number."""
    written = units.text(value, units.si_unit(unit), digits)
    return written if re.fullmatch(r"[\d.]+", written) else f"({written})"
