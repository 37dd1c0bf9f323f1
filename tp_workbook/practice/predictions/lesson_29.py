"""The predictions of lesson 1."""

from tp_workbook.practice.predictions import ask

PREDICTIONS = [
    ask(
        "29.bag",
        "A bag of blood hangs 1 m above an arm, and drains through a cannula with a bore of 0.6 "
        "mm. Which gives more flow?",
        {
            "Raising the bag to 2 m": (
                "That about doubles the drop, and so about doubles the flow. The flow depends "
                "far more strongly on the bore."
            ),
            "Changing to a bore of 0.8 mm": (
                "The flow grows as the fourth power of the bore, so a third more bore gives "
                "three times the flow."
            ),
            "They give about the same": (
                "The area grows 1.8 times, which is near 2. But the liquid also moves 1.8 times "
                "as fast in the wider tube."
            ),
        },
        right="Changing to a bore of 0.8 mm",
        has_explorer=False,
    ),
    ask(
        "29.radius",
        "A liquid is in laminar flow through a tube. At the same pressure drop, you double the "
        "radius from 0.5 mm to 1 mm. How much does the flow rate grow?",
        {
            "2 times": (
                "The flow is not in proportion to the radius. The area alone grows as its square."
            ),
            "4 times": (
                "That counts the larger area, but keeps the speed the same. The liquid also "
                "moves faster, being further from the wall."
            ),
            "8 times": (
                "That has the speed growing as the radius. At a fixed drop it grows as the "
                "radius squared."
            ),
            "16 times": "The area is 4 times as large, and the liquid moves 4 times as fast.",
        },
        right="16 times",
    ),
    ask(
        "29.viscosity",
        "In laminar pipe flow, you make the liquid three times as viscous and keep the pressure "
        "drop. What happens to the stress on the wall?",
        {
            "It triples": (
                "It would if the velocity stayed the same. But the liquid slows to a third, and "
                "the two changes cancel."
            ),
            "It falls to a third": (
                "The velocity does. But the stress is the viscosity times the velocity gradient, "
                "and the viscosity has tripled."
            ),
            "It does not change": (
                "The wall must hold back the whole push of the pressure, whatever the liquid is."
            ),
        },
        right="It does not change",
    ),
    ask(
        "29.gravity",
        "Water runs straight down a narrow tube 1 m long, helped by a drop in p of 10 kPa. About "
        "what share of the flow is due to gravity?",
        {
            "1 %": (
                "There is little water in a narrow tube, but a pressure does not depend on the "
                "width. It is ρgh."
            ),
            "10 %": (
                "A metre of water is a tenth of an atmosphere. But here it is to be compared "
                "with 10 kPa, and not with 100."
            ),
            "50 %": "A metre of water gives 9.81 kPa, which is about as much as the drop.",
        },
        right="50 %",
    ),
]
