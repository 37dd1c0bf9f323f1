"""Say what is right, point at the line, ask the question. Keep back the repair and the factor."""

import ast
from collections import Counter
from dataclasses import replace

from tp_workbook.marking.diagnosis import Cause, in_words, name_of
from tp_workbook.marking.steps import ANSWER, Mistake, RareSlip, SlipKind, Step
from tp_workbook.marking.verdict import Verdict
from tp_workbook.markup import quote_line
from tp_workbook.tutor import edits as kinds
from tp_workbook.tutor.blame import Finding
from tp_workbook.tutor.draft import Draft
from tp_workbook.tutor.guesses import slipped_steps
from tp_workbook.tutor.search import Repair

MAX_PRAISED = 5
MIXED_UNITS = "It adds or subtracts quantities whose units differ."
LAST_STEP = "last step"
UNSURE = "I cannot tell which line is at fault."


def advise(
    draft: Draft, finding: Finding, causes: list[Cause], verdict: Verdict, impossible: str
) -> Verdict:
    """`causes` fit the working in every case. `verdict` is what the value alone showed."""
    problem = draft.setting.problem
    causes = _borne_out(draft, causes)
    praise = _praise(draft, finding)
    step = _first_wrong_step(draft, finding, causes)
    said = [praise, impossible]
    last_cell = draft.setting.program.statements[-1].cell
    quotes = [quote_line(line.number, line.text, line.cell != last_cell) for line in finding.lines]
    name = name_of(causes[0]) if causes else ""
    if finding.both:
        asked = [_question(draft, repair, [], briefly=True) for repair in finding.repairs]
        said += [quotes[0], asked[0][0], quotes[1], asked[1][0]]
        name = name or " and ".join(dict.fromkeys(each for _, each in asked))
    elif quotes:
        said += ["One of these two lines is at fault."] * (len(quotes) == 2) + quotes
        said += [MIXED_UNITS] * finding.mixed_units
        if finding.repairs:
            question, name = _question(draft, finding.repairs[0], causes)
        else:
            question = in_words(causes) if causes else _ask(draft, step)
        said.append(question)
    elif causes or verdict.mistake:
        said += [in_words(causes)] if causes else [verdict.advice]
        said = list(dict.fromkeys("\n".join(said).split("\n")))
    elif problem.kind == "number":
        lead = f"The next step that I look for is the {step.label}." if step else ""
        said += [f"{UNSURE} {lead}".strip(), _ask(draft, step)]
    else:
        said.append(verdict.advice)
    return replace(
        verdict,
        advice="\n".join(filter(None, said)),
        mistake=name or verdict.mistake,
        step=step.label if step else LAST_STEP if finding.repairs else verdict.step,
        lines=tuple(line.number for line in finding.lines if line.cell == last_cell),
    )


def _praise(draft: Draft, finding: Finding) -> str:
    setting = draft.setting
    uses = Counter(setting.results.values())
    named: dict[str, str] = {}
    for node, held in draft.steps_held.items():
        variable = setting.results.get(node)
        if (
            variable
            and variable != setting.problem.variable
            and (line := setting.program.line_of(node)) not in finding.lines
        ):
            where = f" on line {line.number}" if uses[variable] > 1 else ""
            quantity = min(
                held, key=lambda q: (q.name in named, not q.suits(variable), q.step is None)
            )
            named.setdefault(quantity.name, f"{quantity.label} (`{variable}`{where})")
    parts = [named[name] for name in setting.problem.formulas if name in named][-MAX_PRAISED:]
    if len(parts) < 2:
        return f"Your {parts[0]} is right." if parts else ""
    return f"Your {', '.join(parts[:-1])} and {parts[-1]} are right."


def _borne_out(draft: Draft, causes: list[Cause]) -> list[Cause]:
    """Where the value fits several causes, the steps may show which it was."""
    possible = [
        c
        for c in causes
        if not any(
            slip.step in draft.reached - {ANSWER} and not _is_final(draft, slip) for slip in c
        )
    ]
    if len(possible) < 2:
        return possible
    seen = [
        slip
        for found in slipped_steps(draft, [c[0] for c in possible]).values()
        for slip in found.values()
    ]
    return [cause for cause in possible if cause[0].step and cause[0] in seen] or possible


def _is_final(draft: Draft, slip: Mistake) -> bool:
    """A term may be worked out rightly, and then be left out or be given the wrong sign."""
    problem, case = draft.setting.problem, draft.setting.trials.cases[0]
    slipped = getattr(problem.worked(case, slip), slip.step)
    return slipped in (0, -getattr(problem.worked(case), slip.step))


def _first_wrong_step(draft: Draft, finding: Finding, causes: list[Cause]) -> Step | None:
    steps = draft.setting.problem.steps
    if finding.repairs:
        names = finding.repairs[0].draft.reached - draft.reached
        names |= {repair.edit.quantity.name for repair in finding.repairs if repair.edit.quantity}
    elif causes:
        names = {slip.step for slip in causes[0]}
    else:
        last = max((n for n, step in enumerate(steps) if step.name in draft.reached), default=-1)
        names = {step.name for step in steps[last + 1 :]}
    return next((step for step in steps if step.name in names), None)


def _ask(draft: Draft, step: Step | None) -> str:
    ask = step.ask if step else draft.setting.problem.ask
    return ask or "Put the units into each line, and compare it with the lesson's equation."


def _question(
    draft: Draft, repair: Repair, causes: list[Cause], briefly: bool = False
) -> tuple[str, str]:
    """What to ask about the line, and the name of the slip."""
    problem, kind = draft.setting.problem, repair.edit.kind
    if (brought := repair.edit.quantity) and brought.name in draft.unused:
        question = f"You have worked out the {brought.label}. Where do you use it?"
        return question, f"{brought.label} left out"
    causes = [cause for cause in causes if not isinstance(cause[0], RareSlip)]
    if repair.line != draft.setting.program.last_line:
        causes = [cause for cause in causes if cause[0].kind is not SlipKind.STOPPED]
    listed = [cause for cause in causes if all(slip in problem.slips for slip in cause)]
    is_plain = kind.weight >= kinds.POWER.weight
    if causes and len(causes[0]) == 1 and (listed or not is_plain) and kind is not kinds.BRACKETS:
        return in_words(listed if listed and kind is not kinds.UNIT else causes), causes[0][0].name
    holder: ast.AST | None = repair.edit.node
    while holder and holder not in draft.setting.results:
        holder = draft.setting.program.parents.get(holder)
    if holder and kind is not kinds.BRACKETS:
        for slip in slipped_steps(draft, problem.slips).get(holder, {}).values():
            return slip.advice, slip.name
    if is_plain or kind is kinds.UNIT or (briefly and kind is not kinds.FORMULA):
        return kind.question, kind.name
    step = _first_wrong_step(draft, Finding([], [repair]), [])
    ask = step.ask if step else problem.ask
    return (ask if ask and kind is kinds.FORMULA else f"{kind.question} {ask}".strip()), kind.name
