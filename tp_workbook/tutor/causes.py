"""Choose the known slip to ask about. The value suggests it, and the working must bear it out."""

import math
from collections.abc import Sequence

from tp_workbook.marking.chance import only_cause
from tp_workbook.marking.rare_slips import converted_twice
from tp_workbook.marking.steps import ANSWER, Mistake, SlipKind
from tp_workbook.tutor import edits
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.guesses import slipped_steps
from tp_workbook.tutor.search import Repair
from tp_workbook.tutor.thresholds import FINEST_ROUNDING, SAME_VALUE


def causes_of(draft: Draft, also: Sequence[Mistake], after: Draft | None = None) -> list[Mistake]:
    """The known slips that give the working's answer on every set of numbers that it ran on.

    With `after`, those that make the same difference as its edit, whatever else is still wrong.
    """
    setting = draft.setting
    values = list(draft.answers)
    if after:
        triples = zip(values, after.answers, setting.wanted, strict=False)
        values = [wanted * old / new if new else math.nan for old, new, wanted in triples]
    for count in (len(values), 1) if setting.typed else (len(values),):
        ran = [case for case in range(count) if math.isfinite(values[case])]
        if ran[:1] == [0]:
            cases = [setting.trials.cases[case] for case in ran]
            precision = SAME_VALUE
            found = setting.problem.compare_values([values[n] for n in ran], cases, precision, also)
            # A rare slip is as good as a common one where a variable holds its very value.
            twice = found.fitting(converted_twice(setting.problem.variables), SAME_VALUE)
            close = [s for s in found.causes if setting.typed or found.gap(s) <= SAME_VALUE]
            close = [*_held(draft, twice), *close]
            if possible := [slip for slip in close if _is_possible(draft, slip)]:
                return possible
    return []


def best_cause(draft: Draft, causes: list[Mistake], repair: Repair | None) -> Mistake | None:
    """The one cause whose question fits the line, if there is one."""
    causes = [slip for slip in causes if _fits(draft, slip, repair)]
    # A given that is typed in its table's unit can be so small that it seems to be left out.
    typed = {link.name for link in draft.setting.trials.links.values()}
    causes = [s for s in causes if s.kind is SlipKind.TABLE_UNIT and s.step in typed] or causes
    causes = _held(draft, causes) or causes
    return only_cause(causes) if causes else None


def _held(draft: Draft, slips: list[Mistake]) -> list[Mistake]:
    """The slips whose wrong value for a step or a given is there in the working."""
    held = slipped_steps(draft, [slip for slip in slips if slip.step])
    seen = [slip for found in held.values() for slip in found.values()]
    return [slip for slip in slips if slip in seen]


def _is_possible(draft: Draft, slip: Mistake) -> bool:
    """A slip is ruled out if the working has its step right, or reads its given already in SI."""
    setting = draft.setting
    if slip.kind is SlipKind.TABLE_UNIT:
        return slip.step in setting.unread and not _is_held_in_si(draft, slip.step)
    if slip.kind is SlipKind.RADIUS and "diameter" in slip.step:
        return _may_confuse_radius(draft, slip)
    if slip.step not in draft.reached - {ANSWER}:
        return True
    # But a term may be worked out rightly, and then be left out or be given the wrong sign.
    problem, case = setting.problem, setting.trials.cases[0]
    slipped = getattr(problem.worked(case, slip), slip.step)
    return slipped in (0, -getattr(problem.worked(case), slip.step))


def _may_confuse_radius(draft: Draft, slip: Mistake) -> bool:
    """To use a radius for a diameter, the working must halve it. For the reverse, it must not."""
    reads = [node for node in draft.ran if getattr(node, "attr", "") == slip.step]
    if reads and draft.sound.issuperset(reads):
        return False  # The diameter goes only into steps that are right.
    cases = draft.setting.trials.cases
    halves = [getattr(case, slip.step) / 2 for case in cases]
    is_halved = any(draft.survey.holds(node, halves) for node in draft.ran)
    return is_halved == (slip.value(cases[0]) == halves[0])


def _is_held_in_si(draft: Draft, name: str) -> bool:
    held = (quantity for found in draft.survey.matches.values() for quantity in found)
    return any(quantity.name == name and quantity.form == "SI" for quantity in held)


def _fits(draft: Draft, slip: Mistake, repair: Repair | None) -> bool:
    if repair is None:
        return True
    if repair.edit.kind is edits.BRACKETS:
        return slip.kind in (SlipKind.BRACKETS, SlipKind.LISTED)
    if slip.kind is SlipKind.BRACKETS:
        return False
    if slip.kind in (SlipKind.STOPPED, SlipKind.LEFT_IN_SI):
        return repair.line == draft.setting.program.last_line
    return not _only_comes_near(draft, slip, repair)


def _only_comes_near(draft: Draft, slip: Mistake, repair: Repair) -> bool:
    """Whether one wrong quantity explains the answer far more closely than this slip does.

    A wrong quantity can make a term so small that it seems to have been left out.
    """
    setting = draft.setting
    if setting.typed or repair.edit.kind is not edits.QUANTITY or len(repair.draft.edits) > 1:
        return False
    slipped = getattr(setting.problem.worked(setting.trials.cases[0], slip), ANSWER)
    rounding = max(setting.error(repair.draft.answers[0], 0), FINEST_ROUNDING)
    return repair.is_exact and not math.isclose(draft.answers[0], slipped, rel_tol=10 * rounding)
