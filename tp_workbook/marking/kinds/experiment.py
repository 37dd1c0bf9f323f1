"""A problem whose answer is a rig's hidden property, found from the student's own readings."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from tp_workbook.marking.diagnosis import agree
from tp_workbook.marking.givens import Formula, Given, key_of, values_of
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.kinds.number import Number
from tp_workbook.marking.laboratory.apparatus import Apparatus
from tp_workbook.marking.laboratory.fitting import Quantity
from tp_workbook.marking.laboratory.rig import (
    Report,
    Rig,
    Row,
    case_of,
    secrets_of,
    separate,
    written,
)
from tp_workbook.marking.verdict import (
    NO_VERDICT,
    NOT_YET,
    RIGHT,
    AnswerData,
    BlankAnswer,
    UnusableAnswer,
    Verdict,
)

MIN_READINGS, MAX_READINGS = 6, 1000
TOO_FEW, WRONG_REGIME = "too few readings", "wrong regime"
UNCERTAIN, SCATTER = "poor choice of settings", "too much scatter"


@dataclass(frozen=True, kw_only=True)
class Experiment(Computed):
    """`solve`, the steps and the mistakes analyse readings, and see each column as an array.

    `regime` says which readings suit that analysis, and may use the secrets. `outside` is the
    advice for readings that do not, and `spread` for settings that cannot fix the property.
    The card's fit offers the columns for its axes, and also whatever is `derived` from them.
    """

    kind = "experiment"
    apparatus: Apparatus
    regime: Formula
    outside: str
    spread: str
    derived: Sequence[Quantity] = ()

    @property
    def table(self) -> str:
        """The name of the student's table of readings."""
        return self.variable.replace("answer", "readings")

    @property
    def blank(self) -> str:
        return self._analysis.blank

    def given(self, student: str | int = "", term: str = "") -> Rig:
        values = values_of(super().given(student, term))
        return Rig(self.id, values, self.apparatus, key_of(student, term))

    def line(self, row: Row) -> str:
        """The code that writes one reading down."""
        columns = zip(self.apparatus.columns, row, strict=True)
        values = ", ".join(f'{c.name}="{written(c, value)} {c.unit}"' for c, value in columns)
        return f"{self.table}.add({values})"

    def case(self, rig: Rig, rows: Sequence[Row]) -> Given:
        """The givens, the secrets, and the readings by column."""
        columns = np.reshape(rows, (len(rows), len(self.apparatus.columns))).T
        return Given(self.id, case_of(rig, columns))

    def usable(self, rig: Rig, rows: Sequence[Row]) -> list[Row]:
        """The readings that suit the analysis."""
        suits = self.regime(self.case(rig, rows)) if rows else []
        return [row for row, it_suits in zip(rows, suits, strict=True) if it_suits]

    def uncertainty(self, rig: Rig, rows: Sequence[Row]) -> float:
        """The least standard deviation, as a fraction, that these readings leave in the answer."""
        return self.apparatus.uncertainty(values_of(self.case(rig, rows))) if rows else math.inf

    def rerun(self, *_: Any) -> None:
        """Working that starts from readings cannot be run again on other givens."""

    def _rehearse(self, given: Given) -> None:
        rig, knobs = self.given(), self.apparatus.knobs
        settings = {knob.name: [knob.low, knob.low + knob.step] for knob in knobs}
        readings = rig.measure(repeats=2, **settings)
        self.usable(rig, readings.rows)
        worked = self.worked(self.case(rig, readings.rows))
        with suppress(ValueError, ArithmeticError):  # These readings need not suit the analysis.
            for name in self.formulas:
                getattr(worked, name)

    @cached_property
    def _analysis(self) -> Number:
        """The same problem once the readings are taken, which explains slips in working."""
        return Number(**{field.name: getattr(self, field.name) for field in fields(Computed)})

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        if not isinstance(answer, Report) or answer.exercise != self.id:
            raise UnusableAnswer(
                "The check needs this experiment's readings as well as your result: "
                f'sheet.check("{self.id}", {self.table}.report({self.variable}))'
            )
        # Without the steps, which cannot be worked out from the givens alone.
        result = replace(self._analysis, steps=(), mistakes=(), wrong_models=()).reduce(
            answer.value, given, seed
        )
        if "blank" in result:
            raise BlankAnswer
        if len(answer.rows) > MAX_READINGS:
            raise UnusableAnswer(f"The check takes {MAX_READINGS} readings at most.")
        return {**result, "rows": [list(map(float, row)) for row in answer.rows]}

    def _judge(self, data: AnswerData, given: Given, seed: str) -> Verdict:
        if not isinstance(given, Rig):
            raise TypeError("An experiment is judged against the rig that its `given` returns.")
        try:
            value, rows = float(data["value"]), separate(given, data["rows"][:MAX_READINGS])
        except UnusableAnswer as refusal:
            return refusal.verdict
        if len(rows) < MIN_READINGS:
            advice = (
                f"Your result rests on {len(rows)} separate reading{'s' * (len(rows) != 1)}. "
                "So few cannot show how much the readings scatter, or whether your formula fits "
                f"them. Take at least {MIN_READINGS}. {self.spread}"
            )
            return Verdict(NOT_YET, advice, TOO_FEW)
        truth = secrets_of(given)[self.apparatus.secrets[0].name]
        supported = self.uncertainty(given, rows) <= self.tolerance
        if supported and agree([value], [truth], self.tolerance):
            return Verdict(RIGHT)
        return self._review(data, given, rows)

    def _review(self, data: AnswerData, rig: Rig, rows: list[Row]) -> Verdict:
        """Why the result has missed: the regime, the choice of settings, the working, or luck."""
        value, usable = float(data["value"]), self.usable(rig, rows)
        uncertainty = self.uncertainty(rig, usable)
        regime = doubt = ""
        if strays := len(rows) - len(usable):
            which = f"again at {strays} of your {len(rows)} readings. {self.outside}"
            regime, doubt = f"Look {which}", f"Unless you left them out of the fit, look {which}"
        if uncertainty > self.tolerance:
            if regime:
                return Verdict(NOT_YET, f"{regime}\n{self.spread}", WRONG_REGIME)
            advice = "Readings at these settings cannot fix the result at all."
            if uncertainty < 0.5:
                advice = (
                    f"These readings fix the result only to about {100 * uncertainty:.2g} %, "
                    f"and the check needs {100 * self.tolerance:g} %."
                )
            return Verdict(NOT_YET, f"{advice} {self.spread}", UNCERTAIN)

        case = self.case(rig, usable)
        sound = self.solve(case)
        # Bad luck in a well-planned and well-analysed experiment must not cost the mark.
        if uncertainty <= self.tolerance / 2 and agree([value], [sound], self.tolerance / 4):
            return Verdict(RIGHT)
        if regime and agree([value], [self.solve(self.case(rig, rows))], self.tolerance):
            return Verdict(NOT_YET, regime, WRONG_REGIME)
        verdict = self._analysis.judge(data, case)
        if verdict.status == RIGHT:
            advice = (
                "That is close to what your readings give, but not close enough to the rig's own "
                "value. Readings scatter: take more, and use them all in one fit."
            )
            verdict = Verdict(NOT_YET, f"{advice} {self.spread}", SCATTER)
        if verdict.status == NO_VERDICT:
            return verdict
        if verdict.mistake:
            return replace(verdict, advice=f"{verdict.advice}\n{doubt}".strip())
        advice = (
            f"{doubt}\nYou have enough good readings, but a fit of them gives another value. Look "
            "at the residuals of your fit, and carry the units through each step. Or take a hint."
        ).strip()
        if len(usable) < MIN_READINGS:
            advice = f"{regime}\nThat leaves only {len(usable)}, so take more. {self.spread}"
        return replace(verdict, advice=advice, mistake=WRONG_REGIME if regime else "")
