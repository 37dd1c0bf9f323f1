"""Decide which lines to cite. Blaming a sound line is worse than citing none."""

import ast
import contextlib
import math
from dataclasses import dataclass, field, replace
from types import ModuleType
from typing import Any

from tp_core import units
from tp_workbook.marking.diagnosis import Cause
from tp_workbook.marking.givens import Given, values_of
from tp_workbook.marking.steps import SlipKind
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.guesses import slipped_steps
from tp_workbook.tutor.program import Line
from tp_workbook.tutor.records import Trace
from tp_workbook.tutor.search import Repair, Search
from tp_workbook.tutor.survey import is_sum, numbers_in
from tp_workbook.tutor.trials import Exhausted

# In favour of a line, for each point that it scores above another. A factor or a term could go
# into any of several lines, so there the scores say less.
ODDS, ODDS_IF_MOVABLE = 4.0, 2.6
CERTAINTY = (0.85, 0.75)  # that one line, or two between them, must have to be cited
MAX_FIRST_EDITS = 4  # of two, that are followed up
KNOWN = 1.5  # for an edit that leads up to the very value of a listed mistake
CONVINCING = 2.5  # the score that a single edit needs, before pairs are not tried
# Other base units in which g and a pressure keep their values, since students type those in.
_STRETCH = {"length": 4.0, "time": 2.0, "mass": 16.0}


@dataclass
class Finding:
    """`both` says that each line has a slip of its own, rather than one or the other."""

    lines: list[Line] = field(default_factory=list)
    repairs: list[Repair] = field(default_factory=list)
    both: bool = False
    mixed_units: bool = False


def find_fault(draft: Draft, causes: list[Cause]) -> Finding:
    """`causes` are the known slips that give the working's answer in every case."""
    program = draft.setting.program
    listed = [slip for cause in causes for slip in cause if slip in draft.setting.problem.slips]
    holders = list(slipped_steps(draft, listed))
    mixed = _mixed_sums(draft)[:1]
    search = Search(draft)
    if not _is_convincing(search.mended):
        search.widen()
    behind = draft.survey.behind(holders or mixed)
    mended = [replace(r, score=r.score + KNOWN * (r.edit.node in behind)) for r in search.mended]
    if _is_convincing(mended):  # Then to put in a whole value is only a vaguer way to the same end.
        mended = [replace(r, score=r.score - 2 * (r.edit.kind is kinds.FORMULA)) for r in mended]
    mended.sort(key=lambda repair: -repair.score)
    finding = _choose(draft, mended)
    best = mended[0].score if mended else -math.inf
    if not _is_convincing(mended) and (len(finding.lines) != 1 or best < 2 * CONVINCING):
        finding = _two_slips(search, best) or finding
    for clue in holders[:1] + mixed:
        lines = {program.line_of(clue), *_doubtful_lines(draft, draft.survey.behind([clue]))}
        is_in_loop = len(draft.traces[0].values[clue]) > 1 or program.starts_a_loop(clue)
        if not finding.lines and len(lines) <= 2 and not is_in_loop:
            finding = Finding(sorted(lines))
    if any(repair.score < 0 for repair in finding.repairs[:1]):
        finding.lines = []
    if causes and any(r.edit.is_fitted and r.score < 3 for r in finding.repairs[:1]):
        finding.lines = []  # The slip is known, and this number only happens to make up for it.
    if (
        (not finding.lines or best < 0)
        and len(causes) == 1
        and causes[0][0].kind is SlipKind.STOPPED
    ):
        idle = [program.line_of(node) for node in draft.ran if draft.is_idle(node)]
        finding = Finding([*idle[-1:], program.last_line])
    if all(_only_names_givens(draft, line) for line in finding.lines):
        finding.lines = []
    finding.mixed_units = any(program.line_of(node) in finding.lines for node in mixed)
    return finding


def _only_names_givens(draft: Draft, line: Line) -> bool:
    """`D, L = given.diameter, given.length` is seldom the slip, though an edit there may fit."""
    line_of, results = draft.setting.program.line_of, draft.setting.results
    values = [node for node in draft.ran if node in results and line_of(node) == line]
    return len(values) > 1 and all(isinstance(node, ast.Attribute) for node in values)


def _is_convincing(repairs: list[Repair]) -> bool:
    specific = (repair for repair in repairs if repair.edit.kind is not kinds.FORMULA)
    return any(
        r.score >= CONVINCING if r.is_exact else r.score >= 4 and r.edit.kind.weight >= 2.5
        for r in specific
    )


def _choose(draft: Draft, repairs: list[Repair]) -> Finding:
    """The one line or two that stand out. `repairs` has the best first."""
    scores: dict[Line, float] = {}
    for repair in repairs:
        for line in _suspects(draft, repair):
            score = repair.score - 0.2 * (line != repair.line)
            scores[line] = max(scores.get(line, -math.inf), score)
    ranked = sorted(scores, key=lambda line: -scores[line])
    movable = (kinds.FACTOR, kinds.MISSING, kinds.TERM)
    base = ODDS_IF_MOVABLE if repairs and repairs[0].edit.kind in movable else ODDS
    odds = [base ** (scores[line] - scores[ranked[0]]) for line in ranked]
    for count, certainty in enumerate(CERTAINTY, start=1):
        if sum(odds[:count]) >= certainty * sum(odds):
            return Finding(sorted(ranked[:count]), repairs[:1])
    return Finding([], repairs[:1])


def _suspects(draft: Draft, repair: Repair) -> list[Line]:
    """Putting a whole value right says only that the fault is somewhere behind it."""
    edit, brought = repair.edit, repair.edit.quantity
    is_new = brought and not brought.is_given and brought.name not in draft.reached
    is_whole = edit.kind is kinds.FORMULA or (edit.kind is kinds.QUANTITY and is_new)
    within = draft.survey.behind([edit.node])
    if _is_in_helper(draft, edit.node):
        within = set(draft.ran)  # It may have been handed the wrong arguments.
    behind = _doubtful_lines(draft, within) if is_whole else []
    return list(dict.fromkeys([repair.line, *behind, *_other_end(draft, repair)]))


def _other_end(draft: Draft, repair: Repair) -> list[Line]:
    """A variable that is read only once may as well be mended where it is set, or where read."""
    edit, setting = repair.edit, draft.setting
    source = draft.source_of(edit.node) if edit.node not in setting.results else edit.node
    if source is None or edit.kind not in (kinds.QUANTITY, kinds.TERM, kinds.UNIT):
        return []
    uses = [n for n in draft.ran if isinstance(n, ast.Name) and draft.source_of(n) is source]
    variable = setting.results[source]
    held = [q for q in draft.survey.matches.get(source, ()) if q.is_plain]
    if len(uses) != 1 or not variable:
        return []
    if source is not edit.node:
        if edit.kind is kinds.UNIT and any(quantity.form == "SI" for quantity in held):
            return []
        is_settled = isinstance(source, ast.Attribute) or any(q.suits(variable) for q in held)
        return [] if is_settled and not edit.quantity else [setting.program.line_of(source)]
    is_meant = any(q.suits(variable) for q in repair.draft.survey.matches.get(source, ()))
    is_far = setting.program.line_of(source).cell != setting.program.line_of(uses[0]).cell
    return [setting.program.line_of(uses[0])] if is_far or (held and not is_meant) else []


def _is_in_helper(draft: Draft, node: ast.AST) -> bool:
    program = draft.setting.program
    is_defined = isinstance(program.statements[program.places[node]].node, ast.FunctionDef)
    return is_defined and draft.setting.problem.kind == "number"


def _two_slips(search: Search, to_beat: float) -> Finding | None:
    """Make a likely edit, and look for a second that finishes the repair."""
    draft = search.draft
    firsts = search.first_edits()
    distinct = {(first.line, f"{first.draft.answers[0]:.4g}"): first for first in reversed(firsts)}
    for first in sorted(distinct.values(), key=firsts.index)[:MAX_FIRST_EDITS]:
        with contextlib.suppress(Exhausted):
            after = Draft(draft.setting, first.draft.edits, len(draft.traces))
            seconds = sorted(Search(after).mended, key=lambda repair: -repair.score)
            seconds = [r for r in seconds if r.edit.kind is not kinds.FORMULA or r.score > 5]
            if any(r.edit.kind.weight >= 2 for r in search.mended):  # One edit comes close already.
                seconds = [second for second in seconds if second.is_exact]
            needed = 1.5 if first.edit.kind is not kinds.FORMULA or first.edit.bonus else 4
            if seconds and seconds[0].score >= max(needed, max(to_beat + 2, 5) - first.score):
                rivals = firsts[firsts.index(first) :]
                alike = [r for r in rivals if r.draft.reached == first.draft.reached]
                return _together(_choose(draft, alike), _choose(after, seconds))
    sure = [first for first in firsts if _is_sure(draft, first)]
    return _choose(draft, sure) if sure and sure[0].score > to_beat - 2 else None


def _together(one: Finding, other: Finding) -> Finding:
    """Both slips if each has its line. Otherwise the one that is better located."""
    if len(one.lines) == 1 == len(other.lines) and one.lines != other.lines:
        one, other = sorted((one, other), key=lambda finding: finding.lines)
        return Finding(one.lines + other.lines, one.repairs + other.repairs, both=True)
    return min((one, other), key=lambda finding: (len(finding.lines) or 3, _is_vague(finding)))


def _is_vague(finding: Finding) -> bool:
    return any(repair.edit.kind is kinds.FORMULA for repair in finding.repairs)


def _is_sure(draft: Draft, repair: Repair) -> bool:
    """Whether an edit that does not mend the answer gains enough to show a slip all the same."""
    gain = repair.draft.merit - draft.merit
    if repair.edit.kind is kinds.FORMULA and not repair.edit.bonus:
        return False  # Only the variable's name suggested it.
    return gain >= 2.5 or (gain >= 1.2 and repair.edit.kind.weight + repair.edit.bonus >= 2.5)


def _doubtful_lines(draft: Draft, within: set[ast.AST] | None) -> list[Line]:
    """The lines that work something out, and are not known to be right."""
    setting = draft.setting
    lines = set()
    for node in draft.ran:
        if node in draft.sound or node not in setting.results:
            continue
        if (within is None or node in within) and not _is_plain(draft, node):
            lines.add(setting.program.line_of(node))
    return sorted(lines)


def _is_plain(draft: Draft, node: Any) -> bool:
    """A given copied, a constant named, or the result converted."""
    kept = draft.traces[0].values[node][-1]
    if type(kept) in (Given, ModuleType) or callable(kept) or ast.unparse(node) in ("[]", "{}"):
        return True  # It only names the givens, a tool, or a place for results.
    variable = draft.setting.results[node]
    is_named = any(quantity.suits(variable) for quantity in draft.survey.matches.get(node, ()))
    if not is_named and (draft.is_idle(node) or any(q.suits(variable) for q in draft.missing)):
        return False
    parts = node.elts if isinstance(node, ast.List | ast.Tuple) else [node]
    held = [draft.survey.matches.get(part, ()) for part in parts]
    is_copy = len(draft.traces[0].values[node]) == 1
    if isinstance(node, ast.Attribute) and _has_unread_twin(draft, node.attr):
        return False
    if is_copy and all(any(quantity.form == "SI" for quantity in found) for found in held):
        return True
    value, program = draft.number_at(node), draft.setting.program
    if any(math.isclose(value, constant, rel_tol=0.002) for constant in (9.81, math.pi)):
        return True
    return program.places[node] == len(program.statements) - 1 and draft.converts(node)


def _has_unread_twin(draft: Draft, name: str) -> bool:
    """Whether a given in the same unit is never read. It may belong on this one's line."""
    setting = draft.setting
    unit = {datum.name: datum.unit for datum in setting.problem.variables}
    is_number = setting.problem.kind == "number" and not setting.typed
    return is_number and any(unit[other] == unit.get(name) for other in setting.unread)


def _mixed_sums(draft: Draft) -> list[ast.AST]:
    """The sums whose terms scale differently when the case is restated in other base units."""
    setting = draft.setting
    problem, trials = setting.problem, setting.trials
    if problem.kind == "number" and (setting.typed or setting.unread):
        return []
    own = values_of(trials.cases[0])
    data = [d for d in (*problem.givens, *getattr(problem, "inputs", ())) if d.name in own]
    case = Given(problem.id, {d.name: own[d.name] * _stretch(d.unit) for d in data})
    trace = Trace(setting.program.places)
    try:
        if not math.isclose(problem.solve(case), setting.wanted[0] * _stretch(problem.unit)):
            return []  # The exercise itself has a constant with units, or a table.
        trials.cases.append(case)
        try:
            trials.edited(len(trials.cases) - 1, draft.changes, trace)
        finally:
            trials.cases.pop()
    except (Exhausted, ValueError, ArithmeticError, RuntimeError):
        return []

    def scaling(term: ast.AST) -> float:
        after = next(numbers_in(trace.values.get(term, [])), math.nan)
        return after / (draft.number_at(term) or math.nan)

    sums: list[Any] = [node for node in draft.ran if is_sum(node) and node not in draft.sound]
    return [
        node
        for node in sums
        if len(trace.values.get(node, ())) == 1
        and abs(scaling(node.left) - scaling(node.right)) > 0.01 * abs(scaling(node.left))
    ]


def _stretch(unit: str) -> float:
    return math.prod(_STRETCH.get(name, 1.0) ** n for name, n in units.dimensions(unit).items())
