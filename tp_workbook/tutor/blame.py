"""Decide which lines to quote. To blame a sound line is worse than to quote none."""

import ast
import contextlib
import math
from dataclasses import dataclass, field, replace
from types import ModuleType

from tp_core.physics.constants import GRAVITY
from tp_workbook.marking.diagnosis import agree
from tp_workbook.marking.givens import Given
from tp_workbook.marking.steps import Mistake, SlipKind
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor import thresholds as limits
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.guesses import slipped_steps
from tp_workbook.tutor.program import Line
from tp_workbook.tutor.search import Repair, Search
from tp_workbook.tutor.trials import Exhausted


@dataclass(frozen=True)
class Finding:
    """The lines to quote, of which one is at fault, and the likeliest repair."""

    lines: list[Line] = field(default_factory=list)
    repair: Repair | None = None


def find_fault(draft: Draft, causes: list[Mistake]) -> Finding:
    """Where the working goes wrong. `causes` are the known slips that give its answer."""
    program = draft.setting.program
    holders = list(slipped_steps(draft, [slip for slip in causes if not slip.kind.rarity]))
    finding = _by_edits(draft, holders)
    repair = finding.repair
    if causes and all(slip.kind is SlipKind.STOPPED for slip in causes):
        if repair and repair.line != program.last_line and _is_plain_and_exact(repair):
            return finding  # A slip in an earlier line may lead to a step's value too.
        return Finding([program.last_line])
    if repair and _says_little(draft, repair, causes):
        finding = Finding()
    if not finding.lines:
        return Finding(_by_elimination(draft, holders))
    lines = sorted({*finding.lines, *_unseen_sources(draft, finding, holders)})
    return replace(finding, lines=lines) if len(lines) <= limits.MAX_LINES else Finding()


def _by_edits(draft: Draft, holders: list[ast.AST]) -> Finding:
    """The lines where an edit mends the answer. `holders` have a known slip's wrong value."""
    search, behind = Search(draft), draft.survey.behind(holders)
    has_specific = any(map(_is_convincing, search.mended))
    repairs = []
    for repair in search.mended:
        score = repair.score + limits.MODERATE * (repair.edit.node in behind)
        if has_specific and repair.edit.kind is kinds.FORMULA:
            score -= limits.STRONG  # It is only a vaguer way to the same end.
        repairs.append(replace(repair, score=score))
    finding = _standing_out(draft, repairs)
    best = finding.repair.score if finding.repair else -math.inf
    is_settled = len(finding.lines) == 1 and best >= limits.TWO_EDITS
    if is_settled or any(map(_is_convincing, repairs)):
        return finding
    return _one_of_two_slips(search, best) or finding


def _is_plain_and_exact(repair: Repair) -> bool:
    return repair.is_exact and repair.edit.kind.weight >= limits.PLAIN_SLIP


def _is_convincing(repair: Repair) -> bool:
    """Whether this one edit explains the answer well enough to look no further."""
    if repair.edit.kind is kinds.FORMULA:
        return False
    if repair.is_exact:
        return repair.score >= limits.CONVINCING
    is_plain = repair.edit.kind.weight >= limits.PLAIN_SLIP
    return is_plain and repair.score >= limits.CONVINCING_IF_INEXACT


def _standing_out(draft: Draft, repairs: list[Repair]) -> Finding:
    """The one line or two whose repairs score far above the others, and the best repair."""
    if not repairs:
        return Finding()
    scores: dict[Line, float] = {}
    for repair in repairs:
        for line in _suspects(draft, repair):
            scores[line] = max(scores.get(line, -math.inf), repair.score)
    best = max(repairs, key=lambda repair: repair.score)
    ranked = sorted(scores, key=lambda line: (-scores[line], line != best.line))
    base = limits.ODDS_IF_VAGUE if best.edit.kind in kinds.MOVABLE else limits.ODDS
    odds = [base ** (scores[line] - best.score) for line in ranked]
    for count, certainty in enumerate(limits.CERTAINTY, start=1):
        if sum(odds[:count]) >= certainty * sum(odds):
            return Finding(sorted(ranked[:count]), best)
    return Finding([], best)


def _suspects(draft: Draft, repair: Repair) -> list[Line]:
    """The repair's line. If it replaces a whole value, any doubtful line behind it may be wrong."""
    if repair.edit.kind is kinds.FORMULA or _brings_a_new_step(draft, repair):
        return [repair.line, *_doubtful_lines(draft, draft.survey.behind([repair.edit.node]))]
    return [repair.line]


def _brings_a_new_step(draft: Draft, repair: Repair) -> bool:
    """Whether it puts in the true value of a step that the working never reached."""
    brought = repair.edit.quantity
    is_new = brought is not None and not brought.is_given and brought.name not in draft.reached
    return is_new and repair.edit.kind in (kinds.QUANTITY, kinds.FORMULA)


def _says_little(draft: Draft, repair: Repair, causes: list[Mistake]) -> bool:
    """Whether the repair would fit about as well on a sound line."""
    if draft.setting.program.has_loop and _brings_a_new_step(draft, repair):
        return True  # A right value, put in anywhere on the way round, ends a loop rightly.
    # Where the slip is known, a number that was chosen to fit only happens to make up for it.
    is_fitted = repair.edit.is_fitted or (draft.setting.typed and repair.edit.kind is kinds.FORMULA)
    return repair.score < (limits.CONVINCING if causes and is_fitted else 0)


def _one_of_two_slips(search: Search, to_beat: float) -> Finding | None:
    """Make a likely edit, and look for a second that finishes the repair. Report only one."""
    draft, firsts = search.draft, search.first_edits()
    distinct = {(first.line, f"{first.draft.answers[0]:.4g}"): first for first in reversed(firsts)}
    for first in sorted(distinct.values(), key=firsts.index)[: limits.MAX_FIRST_EDITS]:
        if agree(first.draft.answers[:1], draft.answers[:1], draft.setting.problem.tolerance):
            continue  # So small a change only makes up for the student's rounding.
        with contextlib.suppress(Exhausted):
            after = Draft(draft.setting, first.draft.edits, len(draft.traces))
            seconds = [r for r in Search(after).mended if r.is_exact and not r.edit.is_fitted]
            seconds = [second for second in seconds if second.edit.kind is not kinds.FORMULA]
            needed = max(to_beat + limits.STRONG, limits.TWO_EDITS) - first.score
            if any(second.score >= max(needed, limits.MODERATE) for second in seconds):
                rivals = firsts[firsts.index(first) :]
                alike = [rival for rival in rivals if rival.draft.reached == first.draft.reached]
                both = _standing_out(draft, alike), _standing_out(after, seconds)
                return min(both, key=lambda finding: len(finding.lines) or math.inf)
    if draft.setting.typed:
        return None  # A typed number that is put right may only have been copied from a wrong one.
    sure = [first for first in firsts if first.draft.merit - draft.merit >= limits.SURE_GAIN]
    return _standing_out(draft, sure) if sure and sure[0].score > to_beat - limits.STRONG else None


def _by_elimination(draft: Draft, holders: list[ast.AST]) -> list[Line]:
    """With no edit to go by: the few lines that are not known to be right, if they are few."""
    program = draft.setting.program
    if program.has_loop:
        return []
    if holders:
        behind = _doubtful_lines(draft, draft.survey.behind(holders[:1]))
        lines = sorted({program.line_of(holders[0]), *behind})
        return lines if len(lines) <= limits.MAX_LINES else []
    lines = _doubtful_lines(draft, set(draft.ran))
    return lines if len(lines) == 1 else []


def _unseen_sources(draft: Draft, finding: Finding, holders: list[ast.AST]) -> list[Line]:
    """Another line to suspect, where numbers were worked out on a calculator and typed in."""
    setting, repair = draft.setting, finding.repair
    if not setting.typed or repair is None:
        return []
    line_of = setting.program.line_of
    if isinstance(repair.edit.node, ast.Constant):  # It may have come from an earlier wrong one.
        unknown = (node for node in setting.results if node not in draft.survey.matches)
        spare = sorted(line_of(node) for node in unknown if setting.program.is_spare(node))
        if spare and spare[0] < repair.line:
            return spare[:1]
    return [line_of(node) for node in holders[:1]]


def _doubtful_lines(draft: Draft, within: set[ast.AST]) -> list[Line]:
    """The lines, among these nodes, that work something out and are not known to be right."""
    nodes = (node for node in draft.ran if node in within and node in draft.setting.results)
    doubtful = (node for node in nodes if node not in draft.sound and not _is_plain(draft, node))
    return sorted(set(map(draft.setting.program.line_of, doubtful)))


def _is_plain(draft: Draft, node: ast.AST) -> bool:
    """Whether it only copies a given, names a constant or a tool, or converts the result."""
    values, program = draft.traces[0].values[node], draft.setting.program
    is_a_name = type(values[-1]) in (Given, ModuleType) or callable(values[-1])
    if is_a_name or ast.unparse(node) in ("[]", "{}"):
        return True
    parts = node.elts if isinstance(node, ast.List | ast.Tuple) else [node]
    if len(values) == 1 and all(map(draft.holds_in_si, parts)):
        return True
    value = draft.number_at(node)
    if any(math.isclose(value, known, rel_tol=limits.SAME_VALUE) for known in (GRAVITY, math.pi)):
        return True
    return program.places[node] == len(program.statements) - 1 and draft.converts(node)
