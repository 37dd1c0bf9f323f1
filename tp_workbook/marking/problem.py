"""What every kind of problem has in common.

Marking takes two steps. `reduce` runs beside the student's code and turns an answer into plain
data. `judge` sees only that data, so a grader can call it in another process.
"""

import traceback
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, ClassVar, Protocol

from tp_core import units
from tp_workbook.marking.givens import Datum, Given, NotGiven, draw, key_of, values_of
from tp_workbook.marking.student_code import quietly, require_a_value
from tp_workbook.marking.verdict import (
    NO_VERDICT,
    NOT_ATTEMPTED,
    NOT_YET,
    RIGHT,
    AnswerData,
    BlankAnswer,
    Fault,
    UnusableAnswer,
    Verdict,
    wrong_dimension,
)

DIFFICULTIES = {1: "easy", 2: "medium", 3: "hard"}
_ENGINE = (Path(__file__).parent, Path(units.__file__).parent)  # No author's formula is here.


class FaultyExercise(Exception):
    """One of an exercise's own formulas has failed. The message names the exercise and the line."""


class WorkingReader(Protocol):
    """A student's working, which can read itself. So marking need know nothing of the tutor."""

    def advise(
        self, problem: Any, answer: Any, given: Given, data: AnswerData, verdict: Verdict
    ) -> Verdict:
        """The verdict in better words. Only its words are used, and never its mark."""

    def as_formula(
        self, problem: Any, given: Given, data: AnswerData
    ) -> Callable[[Given], float] | None:
        """The working as a function from other givens to the answer in SI, if it can be one."""


@dataclass(frozen=True, kw_only=True)
class Problem:
    """One exercise. A kind of problem supplies `blank`, `_reduce` and `_judge`."""

    kind: ClassVar[str]
    id: str
    title: str
    hints: Sequence[str]
    givens: Sequence[Datum] = ()
    takeaway: str = ""  # said with a right answer
    difficulty: int = 0  # a key of DIFFICULTIES, or 0 if it is not marked

    @property
    def variable(self) -> str:
        """The name that the student's cell defines."""
        return variable_of(self.id)

    @property
    def blank(self) -> str:
        """The student's cell as it is handed out."""
        raise NotImplementedError

    def given(self, student: str | int = "", term: str = "") -> Given:
        """This student's numbers. Each `term` has others."""
        key = key_of(student, term)
        try:
            values = values_of(draw(self.id, self.givens, key))
        except Exception as error:
            raise FaultyExercise(self._own_fault(error)) from None
        return Given(self.id, {d.name: values[d.name] for d in self.givens if not d.hidden})

    def check(self, answer: Any, given: Given, working: WorkingReader | None = None) -> Verdict:
        """Reduce and judge in one go. With the `working`, the advice is the tutor's."""
        data = self._read(answer, given, "")
        verdict = self.judge(data, given)
        if working is None:
            return verdict
        return _reworded(verdict, asdict(working.advise(self, answer, given, data, verdict)))

    def reduce(
        self, answer: Any, given: Given, seed: str = "", working: WorkingReader | None = None
    ) -> AnswerData:
        """The answer as JSON data. A `seed` adds trial inputs that the student has not seen.

        With the `working`, the data also hold the tutor's remarks on it.
        """
        data = self._read(answer, given, seed)
        if working is not None:
            verdict = self.judge(data, given, seed)
            if (better := working.advise(self, answer, given, data, verdict)) != verdict:
                data["remarks"] = asdict(better)
        return data

    def judge(self, reading: AnswerData, given: Given, seed: str = "") -> Verdict:
        """The verdict on what `reduce` returned for the same seed."""
        try:
            with quietly():  # a mistake's formula may well leave the model's range
                verdict = self._judge(reading, given, seed) if is_usable(reading) else None
        except Exception:  # The data are forged or damaged, or else the exercise is at fault.
            verdict = None
        if verdict is None:
            return self._without_comparing(reading, given)
        if verdict.status == RIGHT:
            verdict = Verdict(RIGHT, self.takeaway)
        return _reworded(verdict, reading.get("remarks"))

    def is_right(self, reading: AnswerData, given: Given, seed: str = "") -> bool:
        """Whether `judge` gives the mark."""
        return self.judge(reading, given, seed).status == RIGHT

    def _read(self, answer: Any, given: Given, seed: str) -> AnswerData:
        try:
            if isinstance(answer, str) and answer.strip() in ("", "..."):
                raise BlankAnswer
            return self._reduce(require_a_value(answer), given, seed)
        except BlankAnswer:
            return {"blank": True}
        except UnusableAnswer as error:
            refusal = error
        except units.DimensionError as error:
            refusal = wrong_dimension(str(error))
        except Exception as error:  # a check never raises, whatever object it is handed
            refusal = UnusableAnswer(str(error))
        return {"refused": str(refusal), "mistake": refusal.mistake, "fault": refusal.fault}

    def _without_comparing(self, data: Any, given: Given) -> Verdict:
        """The verdict when no comparison could be made. The exercise may be the one at fault."""
        try:
            with quietly():
                self._rehearse(given)
        except Exception as error:
            return Verdict(NO_VERDICT, self._own_fault(error))
        match data:
            case {"blank": _}:
                return Verdict(NOT_ATTEMPTED, f"Replace the ... in {self.variable}.")
            case {"refused": advice, "mistake": mistake}:
                fault = next((f for f in Fault if f == data.get("fault")), Fault.UNKNOWN)
                return Verdict(NOT_YET, str(advice)[:800], str(mistake)[:60], fault=fault)
        return UnusableAnswer("The answer could not be read.").verdict

    def _own_fault(self, error: Exception) -> str:
        what = f"{type(error).__name__}: {str(error).rstrip('.')}"
        if isinstance(error, NotGiven):
            what = f"it reads {error.name!r}, which is neither a given nor a step"
        return (
            f"Exercise {self.id} is itself at fault, and not your answer. Tell your instructor. "
            f"In {_authors_line(error)}: {what}."
        )

    def _reduce(self, answer: Any, given: Given, seed: str) -> AnswerData:
        """Turn an answer into data, or raise a ValueError whose message says why not."""
        raise NotImplementedError

    def _judge(self, reading: AnswerData, given: Given, seed: str) -> Verdict:
        """The verdict on what `_reduce` returned."""
        raise NotImplementedError

    def _rehearse(self, given: Given) -> None:
        """Run each of the author's formulas with no answer in sight. A slip in one will raise."""


def variable_of(exercise: str) -> str:
    """The variable that holds the answer to the exercise with this ID."""
    return f"answer_{exercise.rpartition('.')[2]}"


def is_usable(data: AnswerData) -> bool:
    """Whether these data hold an answer that can be compared with the physics."""
    return "blank" not in data and "refused" not in data


def _authors_line(error: Exception) -> str:
    """The file and line of the last formula that the engine called before the error."""
    frames = traceback.extract_tb(error.__traceback__)
    is_engine = [any(map(Path(frame.filename).is_relative_to, _ENGINE)) for frame in frames]
    called = [frames[n] for n in range(1, len(frames)) if is_engine[n - 1] and not is_engine[n]]
    return f"{Path(called[-1].filename).name}, line {called[-1].lineno}" if called else "its file"


def _reworded(verdict: Verdict, remarks: Any) -> Verdict:
    """Remarks are made beside the student's code, so they may change words and never a mark."""
    try:
        return replace(
            verdict,
            advice=str(remarks["advice"])[:2000],
            mistake=str(remarks["mistake"])[:120],
            step=str(remarks["step"])[:120],
            lines=tuple(int(number) for number in remarks["lines"][:2]),
        )
    except (LookupError, TypeError, ValueError, ArithmeticError):
        return verdict
