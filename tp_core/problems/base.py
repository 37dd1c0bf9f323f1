"""What every kind of problem has in common.

Marking takes two steps. `reduce` runs beside the student's code and turns an answer into plain
data. `judge` sees only that data, so a grader can call it in another process.
"""

import contextlib
import io
import linecache
import re
import traceback
import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from tp_core import units
from tp_core.problems.givens import Datum, Formula, Given, draw, key_of, values_of
from tp_core.problems.recording import Working

RIGHT, NOT_YET, NOT_ATTEMPTED = "right", "not yet", "not attempted"
DIFFICULTIES = {1: "easy", 2: "medium", 3: "hard"}
UNREADABLE = "unreadable answer"
NO_RETURN = "missing return"
NO_RETURN_ADVICE = (
    "The result is None. print only shows a value: assign it, or in a function, return it."
)
# Python's messages for algebra typed as it is printed, and what they mean.
_TIPS = {
    r"for \^": "In Python a power is **, not ^.",
    r"multiply sequence|operand.*'(list|set)'": "Group with ( ), since [ ] makes a list.",
    r"'(float|int|numpy.float64)' object is not callable": "Put a * before the bracket.",
}

Reading = dict[str, Any]


@dataclass(frozen=True)
class Verdict:
    """A status, advice for the student, and the name of the mistake if one was recognised.

    `step` is the label of the first step that went wrong, and `lines` are the numbers of the lines
    that the advice quotes. `one_slip` says that a single named slip explains the answer. Like the
    status, it comes from the answer alone and never from the working.
    """

    status: str
    advice: str = ""
    mistake: str = ""
    step: str = ""
    one_slip: bool = False
    lines: tuple[int, ...] = ()

    @property
    def is_real_attempt(self) -> bool:
        """Whether there was an answer that could be compared with the physics."""
        return self.status != NOT_ATTEMPTED and self.mistake not in (UNREADABLE, NO_RETURN)


@dataclass(frozen=True)
class Mistake:
    """A known slip: its short name, what to tell the student, and the SI value it leads to.

    The value is the answer's, unless `step` names the step or the given that the slip is made in.
    """

    name: str
    advice: str
    value: Formula
    step: str = ""


@dataclass(frozen=True)
class Guess(Mistake):
    """One of so many slips that it may fit a value by chance. It may rescale several givens."""

    family: str = ""
    rescales: tuple[tuple[str, float], ...] = ()


class Refused(ValueError):
    """An answer that cannot be turned into numbers."""

    def __init__(self, advice: str, mistake: str = UNREADABLE) -> None:
        super().__init__(advice)
        self.mistake = mistake


class Blank(Exception):
    """The answer is still the `...` that the sheet came with."""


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
        return f"answer_{self.id.rpartition('.')[2]}"

    @property
    def blank(self) -> str:
        """The student's cell as it is handed out."""
        raise NotImplementedError

    def given(self, student: str | int = "", term: str = "") -> Given:
        """This student's numbers. Each `term` has others."""
        values = values_of(draw(self.id, self.givens, key_of(student, term)))
        return Given(self.id, {d.name: values[d.name] for d in self.givens if not d.hidden})

    def check(self, answer: Any, given: Given, working: Working | None = None) -> Verdict:
        """Reduce and judge in one go."""
        reading = self._read(answer, given, "")
        verdict = self.judge(reading, given)
        if remarks := self._remarks(answer, given, reading, verdict, working):
            return _with_remarks(verdict, remarks)
        return verdict

    def reduce(
        self, answer: Any, given: Given, seed: str = "", working: Working | None = None
    ) -> Reading:
        """The answer as JSON data. A `seed` adds trial inputs that the student has not seen.

        With the `working`, the data also hold the tutor's remarks on it.
        """
        reading = self._read(answer, given, seed)
        if working is not None:
            verdict = self.judge(reading, given, seed)
            if remarks := self._remarks(answer, given, reading, verdict, working):
                reading["remarks"] = remarks
        return reading

    def _remarks(
        self, answer: Any, given: Given, reading: Reading, verdict: Verdict, working: Working | None
    ) -> Reading:
        """What a kind of problem can say about the working behind an answer."""
        return {}

    def _read(self, answer: Any, given: Given, seed: str) -> Reading:
        try:
            if answer is ... or (isinstance(answer, str) and answer.strip() in ("", "...")):
                raise Blank
            if answer is None:
                raise Refused(NO_RETURN_ADVICE, NO_RETURN)
            return self._reduce(answer, given, seed)
        except Blank:
            return {"blank": True}
        except Refused as refusal:
            return {"refused": str(refusal), "mistake": refusal.mistake}
        except units.DimensionError as error:
            return {"refused": str(error), "mistake": "wrong dimension"}
        except Exception as error:  # a check never raises, whatever object it is handed
            return {"refused": str(error), "mistake": UNREADABLE}

    def judge(self, reading: Reading, given: Given, seed: str = "") -> Verdict:
        """The verdict on what `reduce` returned for the same seed."""
        try:
            if "blank" in reading:
                return Verdict(NOT_ATTEMPTED, f"Replace the ... in {self.variable}.")
            if "refused" in reading:
                return Verdict(NOT_YET, str(reading["refused"])[:800], str(reading["mistake"])[:60])
            with quietly():  # a mistake's formula may well leave the model's range
                verdict = self._judge(reading, given, seed)
        except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError):
            return Verdict(NOT_YET, "The answer could not be read.", UNREADABLE)
        verdict = Verdict(RIGHT, self.takeaway) if verdict.status == RIGHT else verdict
        return _with_remarks(verdict, reading.get("remarks"))

    def is_right(self, reading: Reading, given: Given, seed: str = "") -> bool:
        """Quicker than `judge`: where a reading has remarks, no rare cause is looked for."""
        return self.judge({**reading, "remarks": None}, given, seed).status == RIGHT

    def _reduce(self, answer: Any, given: Given, seed: str) -> Reading:
        raise NotImplementedError

    def _judge(self, reading: Reading, given: Given, seed: str) -> Verdict:
        raise NotImplementedError


def _with_remarks(verdict: Verdict, remarks: Any) -> Verdict:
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


@contextlib.contextmanager
def quietly() -> Iterator[None]:
    """Hold back prints and warnings, which would repeat for every trial input."""
    with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
        warnings.simplefilter("ignore")
        yield


def call(function: Callable[..., Any], *arguments: Any, **named: Any) -> Any:
    """Run a student's function, and report an error in it with the line that caused it."""
    try:
        result = function(*arguments, **named)
    except (Exception, SystemExit) as error:
        own_file = getattr(getattr(function, "__code__", None), "co_filename", None)
        frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == own_file]
        where = ""
        if frames and frames[-1].lineno:
            line = linecache.getline(frames[-1].filename, frames[-1].lineno).strip()
            where = f"\nLine {frames[-1].lineno}: {line}"
        tip = "".join(f"\n{tip}" for sign, tip in _TIPS.items() if re.search(sign, str(error)))
        raise Refused(
            f"Your function stopped with {type(error).__name__}: {str(error)[:300]}{where}{tip}",
            "error in the function",
        ) from None
    if result is ...:
        raise Blank
    if result is None:
        raise Refused(NO_RETURN_ADVICE, NO_RETURN)
    return result
