"""The predictions of lesson 4c."""

from tp_workbook.practice.predictions import ask

PREDICTIONS = [
    ask(
        "44c.throat",
        "Blood passes through a short narrowing in a level artery. How does the pressure in the "
        "narrow part compare with that just before it?",
        {
            "It is higher": (
                "The blood seems squeezed. But it speeds up as it enters, so the larger push "
                "must be behind it."
            ),
            "It is lower": (
                "Some of the pressure is spent on speeding the blood up, and some is lost."
            ),
            "It is the same": (
                "It is the flow rate that is the same. A change of speed needs a difference of "
                "pressure."
            ),
        },
        right="It is lower",
        has_explorer=False,
    ),
    ask(
        "44c.power",
        "A pump lifts a liquid into a pressurised vessel. At 1 L/s, nine tenths of its work goes "
        "into height and pressure. You double the flow. About how much does the power grow?",
        {
            "2.5 times": (
                "Height and pressure cost the same for each kilogram, so their power only "
                "doubles. Friction adds the rest."
            ),
            "4 times": (
                "Friction for each kilogram grows nearly so, but here it is a small part of the "
                "work."
            ),
            "8 times": (
                "That is about right for a line with friction alone. The lift does not get "
                "harder as the flow rises."
            ),
        },
        right="2.5 times",
    ),
    ask(
        "44c.stenosis",
        "Blood arrives at 100 mmHg and 0.3 m/s. Plaque takes half of the artery's diameter. "
        "About what is the pressure in the throat?",
        {
            "90 mmHg": "The speed is 4 times as high, but ρv²/2 is still only about 6 mmHg.",
            "50 mmHg": (
                "The pressure is not in proportion to the diameter. It falls by the gain in "
                "ρv²/2 and the loss."
            ),
            "25 mmHg": "It is v times A that stays the same, and not p over A.",
            "400 mmHg": (
                "A smaller area does not concentrate the pressure. The blood speeds up, so the "
                "pressure must fall."
            ),
        },
        right="90 mmHg",
    ),
    ask(
        "44c.settling",
        "A cell of 0.01 mm and a berry of 10 mm sink in water. Both have a density of 1100 "
        "kg/m³. You make the liquid ten times as viscous. Which of them slows down ten times?",
        {
            "Both": "That is Stokes' law, which needs Re below about 1. The berry's is near 2000.",
            "Only the cell": (
                "Its drag is all viscous. The berry's comes mostly from pushing liquid aside."
            ),
            "Only the berry": (
                "It has more surface, but viscosity matters most to small, slow things."
            ),
            "Neither": (
                "Their weight has not changed, but the cell now needs only a tenth of the speed "
                "to balance it."
            ),
        },
        right="Only the cell",
    ),
    ask(
        "44c.voidage",
        "Water passes slowly through a bed of beads. The bed settles, and its voidage falls by a "
        "quarter, from 0.40 to 0.30. For the same flow and depth, what happens to the drop?",
        {
            "It rises by about a third": (
                "That counts the higher speed in the channels. They are also narrower."
            ),
            "It about doubles": (
                "That is near to counting the speed and the narrowing once each. In laminar flow "
                "the width counts twice."
            ),
            "It about triples": "The drop goes as (1 − ε)²/ε³.",
        },
        right="It about triples",
    ),
]
