"""The predictions of lesson 5."""

from tp_workbook.practice.predictions import ask

PREDICTIONS = [
    ask(
        "19.terms",
        "The Navier–Stokes equation along a pipe has terms for inertia, pressure, weight and "
        "viscosity. For steady, laminar, fully developed flow in a level pipe, which are left?",
        {
            "Inertia and pressure": (
                "That is Bernoulli's case. Here each bit of liquid keeps its speed, so inertia "
                "has nothing to do."
            ),
            "Pressure and viscosity": (
                "The push of the pressure balances the drag of the neighbouring layers."
            ),
            "Inertia, pressure and viscosity": (
                "A moving liquid has momentum, but the inertia terms are its change, and that is "
                "zero."
            ),
            "None": "The acceleration is zero, but the forces are not. They balance.",
        },
        right="Pressure and viscosity",
    ),
    ask(
        "19.wire",
        "A wire is stretched along the axis of a honey line. Its radius is a hundredth of the "
        "pipe's. At the same pressure drop, about how much does the flow fall?",
        {
            "0.01 %": (
                "That is the area that it blocks. But it also stops the honey that touches it."
            ),
            "1 %": (
                "That is the wall that it adds. But that wall lies where the honey was fastest, "
                "and its drag spreads far."
            ),
            "20 %": (
                "No slip brings the fastest honey to rest, and viscosity spreads the effect "
                "outward."
            ),
        },
        right="20 %",
    ),
    ask(
        "19.grid",
        "You solve the flow in an annulus with central differences, and go from 16 intervals to "
        "32. The error falls to what part of its old size?",
        {
            "A half": (
                "That is a first-order method. In a central difference, the errors in h cancel."
            ),
            "A quarter": "The error goes as h², so the method is of second order.",
            "An eighth": (
                "The error holds the third derivative, but it is multiplied by h², and not h³."
            ),
        },
        right="A quarter",
    ),
    ask(
        "19.blood",
        "The shear rate in a sample of blood rises ten times, from 12 to 124 s⁻¹. About how much "
        "does its viscosity fall?",
        {
            "5 %": (
                "Blood is nearly Newtonian only in fast flow. In slow flow its red cells stick "
                "together."
            ),
            "45 %": (
                "Faster shear separates the stacks of red cells, but the cells and the plasma "
                "remain."
            ),
            "90 %": (
                "Then the stress would not rise at all. Blood thins, but not in inverse "
                "proportion to the rate."
            ),
        },
        right="45 %",
    ),
    ask(
        "19.puree",
        "A shear-thinning purée flows along a pipe. How fast is its centre, compared with that "
        "of a Newtonian liquid at the same flow rate?",
        {
            "Faster": (
                "It is thinnest where it is sheared most, and that is at the wall, not where it "
                "is fastest."
            ),
            "Slower": "Most of the sliding happens near the wall, so the profile is blunter.",
            "Just as fast": (
                "The centre moves at twice the mean only in a parabola, and that needs a "
                "constant viscosity."
            ),
        },
        right="Slower",
    ),
]
