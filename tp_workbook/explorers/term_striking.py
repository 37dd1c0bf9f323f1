"""An explorer for lesson 5: assumptions that strike terms from the Navier–Stokes equations."""

import re
from collections.abc import Callable
from itertools import groupby
from typing import Any

import ipywidgets as widgets

from tp_core.physics.navier_stokes import (
    ASSUMPTIONS,
    EQUATIONS,
    PIPE_FLOW,
    Term,
    struck_by,
    surviving,
)
from tp_workbook.kit import Panel

__all__ = ["strike_terms"]

TITLE = "Strike terms from the Navier–Stokes equations"
NAMES = {"continuity": "Continuity", "r": "Along r", "theta": "Along θ", "z": "Along z"}
NUMBERS = {name: str(number) for number, name in enumerate(ASSUMPTIONS, 1)}
# What is written before and after each group of terms.
BRACKETS = {"mass": ("", "= 0"), "inertia": ("ρ (", ") ="), "viscous": ("+ μ [", "]")}
PIPE, EVERYTHING = frozenset(PIPE_FLOW), frozenset(ASSUMPTIONS)
COUETTE = "Couette flow (lesson 4a). Along r, pressure keeps the fluid on its circular path."
FLOWS = {
    PIPE: "This lesson's flow: pressure balances viscosity along the pipe, and weight across it.",
    PIPE - {"horizontal"}: "A vertical or sloping pipe (lesson 1): weight helps to drive the flow.",
    PIPE - {"steady"}: "Start-up and pulsatile flow (lesson 4b).",
    PIPE - {"axisymmetric"}: "A straight duct that is not round (lesson 2).",
    PIPE - {"fully_developed", "no_radial_flow"}: "A pipe's entrance, where the profile forms.",
    EVERYTHING - {"no_swirl"}: COUETTE,
    EVERYTHING - {"no_swirl", "horizontal"}: COUETTE,
}

# Plain HTML follows a click at once, where MathJax would flash the source and then typeset it.
STYLE = """<style>
.tp-direction { display: flex; flex-wrap: wrap; align-items: center; min-height: 62px; }
.tp-direction > b { flex: 0 0 90px; }
.tp-sum { flex: 1 1 300px; display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; }
.tp-sum { font: 17px/1.2 "Times New Roman", Times, serif; white-space: nowrap; }
.tp-sum sub { font-size: 0.75em; line-height: 0; }
.tp-term { position: relative; margin: 9px 0; }
.tp-term > * { display: flex; align-items: center; gap: 4px; min-height: 44px; }
.tp-term > s { text-decoration: none; color: var(--jp-ui-font-color2, grey); background:
  linear-gradient(to top left, transparent 48%, #D55E00 49%, #D55E00 51%, transparent 52%); }
.tp-term > small { position: absolute; top: 100%; width: 100%; min-height: 0;
  justify-content: center; font: bold 11px sans-serif; color: #D55E00; }
.tp-assumptions label { display: flex; align-items: center; }
.tp-assumptions sub { line-height: 0; }
.tp-fraction { display: flex; flex-direction: column; text-align: center; }
.tp-fraction > :first-child { border-bottom: 1px solid; padding-bottom: 2px; }
</style>"""


class TermStriker(Panel):
    """A check box for each assumption, above the four equations."""

    def __init__(self) -> None:
        self.boxes, rows = {}, []
        for name, assumption in ASSUMPTIONS.items():
            label = f"{NUMBERS[name]}. {assumption.label}"
            box = widgets.Checkbox(name == "steady", description=label, indent=False)
            box.layout.width = "150px"
            box.observe(self.refresh, "value")
            self.boxes[name] = box
            reason = widgets.HTML(_subscripts(assumption.reason))
            layout = {"flex": "0 0 415px", "align_items": "center"}
            rows.append(widgets.HBox([box, reason], layout=layout))
        self.board = widgets.HTML()
        heading = widgets.HTML(f'{STYLE}<div class="tp-title">{TITLE}</div>')
        boxes = widgets.HBox(rows, layout={"flex_flow": "row wrap"})
        boxes.add_class("tp-assumptions")
        super().__init__([heading, boxes, self.board])
        self.refresh()

    @property
    def chosen(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.value]

    def refresh(self, _change: object = None) -> None:
        """Redraw for the boxes that are ticked."""
        rows = "".join(
            f'<div class="tp-direction"><b>{label}</b>'
            f'<div class="tp-sum">{_equation(name, self._typeset)}</div></div>'
            for name, label in NAMES.items()
        )
        self.board.value = f'{rows}<div class="tp-note">{self._verdict()}</div>'

    def still(self) -> dict[str, Any]:
        def inline(term: Term, text: str) -> str:
            return f"<s>{text}</s>" if struck_by(term, self.chosen) else text

        rows = [f"<b>{label}:</b> {_equation(name, inline)}" for name, label in NAMES.items()]
        paragraphs = [f"<b>{TITLE}</b>", *map(_subscripts, rows), self._verdict()]
        return {
            "text/plain": f"{TITLE}\n{self._verdict()}",
            "text/html": "".join(f"<p>{words}</p>" for words in paragraphs),
        }

    def _typeset(self, term: Term, text: str) -> str:
        factors = _subscripts("".join(map(_factor, text.split())))
        numbers = " ".join(NUMBERS[name] for name in struck_by(term, self.chosen))
        body = f"<s>{factors}</s><small>{numbers}</small>" if numbers else f"<div>{factors}</div>"
        return f'<div class="tp-term">{body}</div>'

    def _verdict(self) -> str:
        chosen = frozenset(self.chosen)
        left = sum(len(surviving(name, chosen)) for name in EQUATIONS)
        remark = FLOWS.get(chosen, "")
        if chosen >= {"no_radial_flow", "no_swirl", "no_axial_flow"}:
            remark = "Nothing moves. This is hydrostatics: pressure against weight."
        elif len(surviving("continuity", chosen)) == 1:
            remark = "Continuity has one term left, so that term must be zero as well."
        return f"{left} of {sum(map(len, EQUATIONS.values()))} terms are left. {remark}".strip()


def strike_terms() -> TermStriker:
    """Tick assumptions, and see which terms each one removes."""
    return TermStriker()


def _equation(name: str, write: Callable[[Term, str], str]) -> str:
    parts = []
    for group, terms in groupby(EQUATIONS[name], key=lambda term: term.group):
        before, after = BRACKETS.get(group, ("", ""))
        written = [
            write(term, term.text.removeprefix("+ ") if after and not place else term.text)
            for place, term in enumerate(terms)
        ]
        parts += [before, *written, after]
    return " ".join(parts)


def _factor(text: str) -> str:
    above, slash, below = text.partition("/")
    if not slash:
        return f"<span>{text}</span>"
    return f'<span class="tp-fraction"><span>{above}</span><span>{below}</span></span>'


def _subscripts(text: str) -> str:
    return re.sub("_(.)", r"<sub>\1</sub>", text)
