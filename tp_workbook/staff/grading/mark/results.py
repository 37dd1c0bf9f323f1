"""What is kept of a marked sheet. It holds no choice of the instructor's."""

from dataclasses import dataclass, field

from tp_workbook.marking import NO_VERDICT, NOT_ATTEMPTED, RIGHT


@dataclass
class Mark:
    status: str  # A verdict's status.
    advice: str = ""
    mistake: str = ""
    step: str = ""  # The first that went wrong.
    one_slip: bool = False


@dataclass
class Result:
    """One row of the marks. Without a `sheet` it was not graded, and `notes` says why."""

    file: str
    student: str = ""
    sheet: str = ""
    marks: dict[str, Mark] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)  # For the grader, not for the feedback page.
    term: str = ""
    working: dict[str, tuple[str, int]] = field(default_factory=dict)  # See `likeness`.
    arrival: int = 0  # Higher for each `--resume`.
    code: dict[str, str] = field(default_factory=dict)  # By exercise, for the grader to read.

    @property
    def score(self) -> int:
        return sum(mark.status == RIGHT for mark in self.marks.values())

    @property
    def is_answered(self) -> bool:
        return any(mark.status not in (NOT_ATTEMPTED, NO_VERDICT) for mark in self.marks.values())

    @property
    def unjudged(self) -> dict[str, list[str]]:
        """The exercises that have no verdict, by the reason why."""
        found: dict[str, list[str]] = {}
        for id, mark in self.marks.items():
            if mark.status == NO_VERDICT:
                found.setdefault(mark.advice, []).append(id)
        return found

    @property
    def notes_on_unjudged(self) -> list[str]:
        return [f"{NO_VERDICT} for {', '.join(ids)}: {why}" for why, ids in self.unjudged.items()]

    @property
    def notes_for_student(self) -> list[str]:
        """Their page gives the reason for a missing verdict beside the exercise instead."""
        return [note for note in self.notes if note not in self.notes_on_unjudged]
