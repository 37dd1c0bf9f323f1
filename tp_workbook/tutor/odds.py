"""Weigh the slips that fit a value against each other, and against its fitting by chance.

A cause counts by how common it is, times how closely it gives the value. So a value typed to four
digits can show a rare slip, and one typed to two cannot.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from tp_workbook.marking.diagnosis import (
    CONVERSIONS,
    Cause,
    Comparison,
    agree,
    distinct,
)
from tp_workbook.marking.kinds.computed import Computed
from tp_workbook.marking.slips import scaled
from tp_workbook.marking.steps import ANSWER, Mistake, RareSlip, SlipKind
from tp_workbook.tutor.rare_slips import rare_slips

UNKNOWN = 0.15  # the share of wrong answers that come from no slip here
SECOND_SLIP = 0.6  # how much rarer two slips are together than their shares would suggest
EFFORT = 2500  # steps that may be worked out, in trying pairs
MAX_FIRST = 80  # slips, the commonest, that may be paired with any other
SURE_ENOUGH = 0.55  # the chance that the causes offered must have between them
WORTH_SAYING = 0.12  # of the likeliest cause's chance


def causes_of(problem: Computed, miss: Comparison) -> list[Cause]:
    """The usual slips that fit, weighed against pairs and rarer ones unless one fits tightly."""
    found = miss.single_causes
    if miss.is_zero or any(miss.gap(cause) <= miss.tight for cause in found):
        return found
    steps, is_number = problem.steps, problem.kind == "number"
    rare = rare_slips(problem.variables, steps, problem.formulas, problem.unit, miss.cases[0])
    # A formula is better told that its dimensions, or a constant factor, are wrong.
    kept: dict[Mistake, float] = {s: rare[s] for s in rare if is_number or s.family != "factor"}
    return likeliest(miss, found, miss.listed, miss.general, kept, len(steps), is_number)


def likeliest(
    miss: Comparison,
    found: Sequence[Cause],
    listed: Sequence[Mistake],
    general: Sequence[Mistake],
    rare: Mapping[Mistake, float],
    steps: int,
    pair_rare: bool,
) -> list[Cause]:
    """Up to three causes, the best first. The first of those already `found` is always kept."""
    shares: dict[Mistake, float] = {slip: min(0.06, 0.5 / len(listed)) for slip in listed}
    shares |= {slip: _share(slip) for slip in general if slip.kind is not SlipKind.STOPPED}
    for power in (-6, -3, -2, -1, 1, 2, 3, 6):
        ten = Mistake(
            "power of ten", CONVERSIONS, scaled(ANSWER, 10.0**power), kind=SlipKind.POWER_OF_TEN
        )
        shares[ten] = 0.015 if abs(power) == 3 else 0.003
    chances: dict[Cause, float] = {(slip,): share for slip, share in rare.items()}
    chances |= {cause: shares.get(cause[0], 0.03) for cause in found}
    paired = {**shares, **rare} if pair_rare else shares
    chances |= _promising_pairs(miss, paired, EFFORT // (steps + 4))
    fitting = [*found, *miss.fitting([c for c in chances if c not in found], miss.tolerance)]
    weights = {cause: chances[cause] * _closeness(miss, cause) for cause in fitting}
    # Causes that give the very same value are mostly one slip, seen from different steps.
    alike: dict[str, list[Cause]] = defaultdict(list)
    for cause in sorted(fitting, key=lambda cause: -weights[cause]):
        alike[f"{miss.result(cause):.7g}"].append(cause)
    offers: dict[Cause, float] = {}
    for best, *others in alike.values():
        rivals: list[Cause] = []
        for cause in (cause for cause in others if weights[cause] > weights[best] / 4 * len(best)):
            rivals += [cause] * all(_is_rival(cause, other) for other in [best, *rivals])
        offers[best] = sum(weights[cause] for cause in [best, *others] if cause not in rivals)
        offers |= {cause: weights[cause] for cause in rivals}
    ranked = distinct(sorted(offers, key=lambda cause: -offers[cause]))[:3]
    ranked = [cause for cause in ranked if offers[cause] >= WORTH_SAYING * offers[ranked[0]]]
    total = sum(weights.values()) + _by_chance(miss)
    if sum(offers[cause] for cause in ranked) < SURE_ENOUGH * total:
        return list(found)
    return ranked if not found or found[0] in ranked else [*ranked[:2], found[0]]


def _share(slip: Mistake) -> float:
    if slip.kind is SlipKind.LEFT_IN_SI:
        return 0.08
    return 0.025 if slip.kind in (SlipKind.TERM, SlipKind.TABLE_UNIT, SlipKind.RADIUS) else 0.008


def _is_rival(cause: Cause, best: Cause) -> bool:
    """Whether it is another sort of slip, and is no more far-fetched."""
    return len(cause) <= len(best) and sorted(map(_sort, cause)) != sorted(map(_sort, best))


def _sort(slip: Mistake) -> str:
    if isinstance(slip, RareSlip):
        return slip.family
    if slip.kind in (SlipKind.TABLE_UNIT, SlipKind.UNIT_OF_TIME, SlipKind.POWER_OF_TEN):
        return "unit"
    return "radius" if slip.kind is SlipKind.RADIUS else slip.name


def _closeness(miss: Comparison, cause: Cause) -> float:
    """How densely values lie at this distance from the cause's own, for each unit of ln(value).

    Most students round only at the end. Some take 9.8 for g, round on the way, or read a chart.
    """
    spreads = [
        (0.6, miss.tight),
        (0.2, miss.precision + 0.001),
        (0.15, max(miss.tolerance / 3, miss.precision + 0.003)),
        (0.05, miss.tolerance * 1.001),
    ]
    return sum(share / (2 * width) for share, width in spreads if miss.gap(cause) <= width)


def _by_chance(miss: Comparison) -> float:
    """The same density for slips that are not known. Many land near the answer, and some far."""
    if len(miss.cases) > 1:
        return 0.0  # A fit in several cases at once is no accident.
    distance = abs(math.log(abs(miss.ratio))) if miss.ratio else 0.0
    return UNKNOWN * sum(math.exp(-distance / scale) / (6 * scale) for scale in (0.2, 1, 6))


def _promising_pairs(
    miss: Comparison, shares: Mapping[Mistake, float], count: int
) -> dict[Cause, float]:
    """The pairs worth working out, with their shares: common ones, and those that may come near."""
    if not miss.ratio:
        return {}
    pooled = _pooled(miss, shares)
    slips = sorted(pooled, key=lambda slip: -pooled[slip])
    effect = np.array([miss.result((slip,)) / miss.right for slip in slips])
    share = np.array([pooled[slip] for slip in slips])
    one, other = effect[:MAX_FIRST, None], effect[None, :]
    with np.errstate(all="ignore"):
        estimates = np.array([one * other, one + other - 1, 1 / (1 / one + 1 / other - 1)])
        gaps = np.nan_to_num(np.fmin.reduce(abs(estimates / miss.ratio - 1)), nan=np.inf)
    promise = np.triu(share[:MAX_FIRST, None] * share * (1 / (gaps + 0.003) + 1), 1)
    best = np.argsort(-promise, axis=None, kind="stable")[:count]
    places = zip(*np.unravel_index(best, promise.shape), strict=True)
    pairs = [(slips[i], slips[j]) for i, j in places if promise[i, j] > 0]
    return {
        (a, b): SECOND_SLIP * pooled[a] * pooled[b] * (0.2 if a.step and a.step == b.step else 1)
        for a, b in pairs
        if a.name != b.name
    }


def _pooled(miss: Comparison, shares: Mapping[Mistake, float]) -> dict[Mistake, float]:
    """Slips of one sort that have the same effect count as one, under the first one's name."""
    first: dict[tuple[str, str], Mistake] = {}
    pooled: dict[Mistake, float] = defaultdict(float)
    for slip in sorted(
        shares, key=lambda slip: (slip.kind is not SlipKind.POWER_OF_TEN, -shares[slip])
    ):
        effect = miss.result((slip,)) / miss.right
        if math.isfinite(effect) and effect and not agree([effect], [1], miss.tolerance / 2):
            pooled[first.setdefault((f"{effect:.9g}", _sort(slip)), slip)] += shares[slip]
    return pooled
