"""Tell a slip that a student has made from one that only happens to fit their number.

With dozens of known slips, one of them comes near many a guess. So a slip is named only if it
fits more closely than chance would, for the digits that were typed. This changes words, not marks.
"""

import math
from collections.abc import Sequence

from tp_workbook.marking.diagnosis import ROUND_OFF, Comparison
from tp_workbook.marking.steps import Mistake, SlipKind

MAX_CHANCE = 0.03  # that a guess would come as close to this slip, or to one no rarer
GUESSES_SPAN = 100  # a guess is taken to fall anywhere within a factor of ten either way
USUAL_DIGITS = 3  # 2.5 may have been typed as 2.50, so fewer are never assumed
CONSTANTS_SLACK = 0.0005  # for 9.81 in place of g, or 3.14 for π


def causes_beyond_chance(
    comparison: Comparison, typed: float, span: float = GUESSES_SPAN
) -> list[Mistake]:
    """The causes that the number `typed` is good evidence of, the commonest first.

    `span` is the ratio of the largest to the smallest value that a guess might have had.
    """
    if abs(comparison.ratio) < 1e-9:
        # Zero is exact, however few digits it has. But a rare slip only comes near it.
        return [slip for slip in comparison.causes if slip.kind is not SlipKind.RARE]
    digits = significant_digits(typed)
    # The relative gap between neighbouring numbers with so many digits: here, and on average.
    spacing = 1 / int(digits.ljust(USUAL_DIGITS, "0"))
    usual_spacing = 9 / math.log(10) / 10 ** max(len(digits), USUAL_DIGITS)

    def miss(slip: Mistake) -> float:
        """The part of the gap that rounding does not explain."""
        return max(comparison.gap(slip) - spacing / 2 - CONSTANTS_SLACK, 0)

    def chance(slip: Mistake) -> float:
        width = usual_spacing + 2 * (CONSTANTS_SLACK + miss(slip))
        return _targets_near(comparison, slip, span) * width / math.log(span)

    if len(digits) == 1:
        return []  # Guesses such as 2 and 500 are far commoner than slips that round to them.
    likely = [slip for slip in comparison.causes if chance(slip) <= MAX_CHANCE]
    if len(digits) < USUAL_DIGITS:  # Many steps are round numbers, as guesses are.
        likely = [slip for slip in likely if slip.kind is not SlipKind.STOPPED]
    rounded = [slip for slip in likely if comparison.gap(slip) <= spacing / 2]
    return rounded or [slip for slip in likely if not miss(slip)] or likely


def closest_causes(comparison: Comparison) -> list[Mistake]:
    """The causes that fit best over many cases. So many values cannot all fit by chance."""

    def misfit(slip: Mistake) -> float:
        gaps = (value - comparison.result(slip, n) for n, value in enumerate(comparison.values))
        return max(map(abs, gaps)) / max(map(abs, comparison.wanted))

    least = min(map(misfit, comparison.causes), default=0)
    return [slip for slip in comparison.causes if misfit(slip) <= 2 * least + ROUND_OFF]


def only_cause(causes: Sequence[Mistake]) -> Mistake | None:
    """The first cause, unless another that is as common would ask a different question."""
    commonest = [slip for slip in causes if slip.kind.rarity == causes[0].kind.rarity]
    return causes[0] if len({slip.advice for slip in commonest}) == 1 else None


def significant_digits(number: float) -> str:
    """
    >>> significant_digits(0.0250), significant_digits(-1200.0)
    ('25', '12')
    """
    return f"{abs(number):.11e}".partition("e")[0].replace(".", "").rstrip("0")


def _targets_near(comparison: Comparison, slip: Mistake, span: float) -> int:
    """How many different values, within the span, come from slips that are no rarer."""
    known = [slip, *comparison.listed, *comparison.wrong_models, *comparison.general]
    known += comparison.rare_slips if slip.kind is SlipKind.RARE else []
    no_rarer = (each for each in known if each.kind.rarity <= slip.kind.rarity)
    ratios = (comparison.result(each) / comparison.value for each in no_rarer)
    near = {f"{ratio:.4g}" for ratio in ratios if span**-0.5 < ratio < span**0.5}
    return len(near - {f"{comparison.right / comparison.value:.4g}"})
