"""What a check concludes."""

from dataclasses import dataclass
from enum import StrEnum, auto
from typing import Any

# Saved sheets and results folders hold these words, so they must not change.
RIGHT, NOT_YET, NOT_ATTEMPTED = "right", "not yet", "not attempted"
NO_VERDICT = "no verdict"  # the check could not be made, through no fault of the answer
UNREADABLE = "unreadable answer"

AnswerData = dict[str, Any]  # an answer as JSON can hold it: see `Problem.reduce`


class Fault(StrEnum):
    """What sort of thing is wrong with an answer. Code asks this, and never reads the advice."""

    UNKNOWN = auto()  # or nothing is wrong
    UNREADABLE = auto()  # it could not be compared with the physics
    DIMENSIONS = auto()
    SLIP = auto()  # a slip that we know gives this value
    NEAR = auto()  # it is close, or is out by a constant factor
    CHART = auto()  # it is as close as a reading of a chart can come
    LEFT_OVER = auto()  # it uses a variable of another exercise
    IMPOSSIBLE = auto()  # it is beyond one of the exercise's bounds, and no slip explains it


@dataclass(frozen=True)
class Verdict:
    """A status, advice for the student, and the name of the mistake if one was recognised.

    `step` is the label of the first step that went wrong, and `lines` are the numbers of the lines
    that the advice quotes. `one_slip` says that a single named slip explains the answer, which may
    earn part credit. Like the status, it comes from the answer alone and never from the working.
    """

    status: str
    advice: str = ""
    mistake: str = ""
    step: str = ""
    one_slip: bool = False
    lines: tuple[int, ...] = ()
    fault: Fault = Fault.UNKNOWN

    @property
    def is_real_attempt(self) -> bool:
        """Whether there was an answer that could be compared with the physics."""
        return self.status in (RIGHT, NOT_YET) and self.fault != Fault.UNREADABLE


class UnusableAnswer(ValueError):
    """An answer that cannot be turned into numbers. The message is the advice."""

    def __init__(self, advice: str, mistake: str = "", fault: Fault = Fault.UNKNOWN) -> None:
        """With no name for the mistake, the answer counts as unreadable, and so as no attempt."""
        super().__init__(advice)
        self.mistake = mistake or UNREADABLE
        self.fault = fault if mistake else Fault.UNREADABLE

    @property
    def verdict(self) -> Verdict:
        return Verdict(NOT_YET, str(self), self.mistake, fault=self.fault)


class BlankAnswer(Exception):
    """The answer is still the `...` that the sheet came with."""


def wrong_dimension(advice: str) -> UnusableAnswer:
    """For an answer that is the wrong kind of quantity: a length for a pressure, say."""
    return UnusableAnswer(advice, "wrong dimension", Fault.DIMENSIONS)
