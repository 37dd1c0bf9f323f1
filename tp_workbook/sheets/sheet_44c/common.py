"""The fall of pressure into a narrowing, which 44c.4 and 44c.7 share."""

import math

from tp_workbook.marking import Mistake, Step

ASK_RATIO = "How does an area scale with the bore, and is A₁/A₂ above 1?"
ASK_BALANCE = "What does the pressure pay for on the way into the narrow part?"
# Each needs a step `ratio`, A₁/A₂. The two terms are multiples of the upstream ρv₁²/2.
NARROWING = [
    Step("inverse", "ratio A₂/A₁", "", lambda g: 1 / g.ratio, ASK_RATIO),
    Step("k", "contraction's K", "", lambda g: 0.4 * (1 - g.inverse), "How is this K defined?"),
    Step("kinetic", "kinetic term", "", lambda g: g.ratio**2 - 1, ASK_BALANCE),
    Step("bracket", "sum of the terms", "", lambda g: g.kinetic + g.k * g.ratio**2, ASK_BALANCE),
]
NARROWING_MISTAKES = [
    Mistake(
        "diameter for area",
        "Your area ratio is a ratio of diameters. How does an area scale?",
        lambda g: math.sqrt(g.ratio),
        "ratio",
    ),
    Mistake(
        "contraction loss left out",
        "You have the liquid entering the narrow part without loss. Does it?",
        lambda g: g.kinetic,
        "bracket",
    ),
    Mistake(
        "wrong pipe's velocity",
        "You have taken the loss at v₁. With which velocity is its K defined?",
        lambda g: g.kinetic + g.k,
        "bracket",
    ),
]
