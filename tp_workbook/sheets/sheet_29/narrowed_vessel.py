"""29.5: A narrowed vessel."""

from tp_workbook.marking import Ask, Bound, Decide, Mistake, Number, Step, Vary

PROBLEM = Number(
    id="29.5",
    title="A narrowed vessel",
    difficulty=2,
    givens=[
        Vary("length", "Length of the whole vessel", "mm", 80, 120, 5),
        Vary("narrowed_length", "Length of the narrowed part", "mm", 20, 35, 1),
        Vary("narrowing", "Loss of radius in that part", "%", 25, 40, 1),
        Vary("healthy_drop", "Drop along the healthy vessel", "mmHg", 2, 5, 0.1),
    ],
    unit="mmHg",
    steps=[
        Step("left", "fraction of the radius left", "", lambda g: 1 - g.narrowing),
        Step(
            "steeper",
            "ratio of the pressure gradients",
            "",
            lambda g: g.left**-4,
            "At a fixed Q, how does the drop for each metre depend on R?",
        ),
        Step("share", "narrowed share of the length", "", lambda g: g.narrowed_length / g.length),
        Step("rest", "healthy share of the length", "", lambda g: 1 - g.share),
        Step("wide_length", "healthy length", "mm", lambda g: g.length - g.narrowed_length),
        Step(
            "gradient", "healthy drop for each metre", "Pa/m", lambda g: g.healthy_drop / g.length
        ),
        Step(
            "wide_drop", "healthy part's drop", "mmHg", lambda g: g.healthy_drop * g.rest, term=True
        ),
        Step(
            "narrow_drop",
            "drop along the narrowed part",
            "mmHg",
            lambda g: g.healthy_drop * g.share * g.steeper,
            "How do its length and its radius compare with the healthy vessel's?",
            term=True,
        ),
        Step(
            "ratio", "ratio of the new drop to the old", "", lambda g: g.rest + g.share * g.steeper
        ),
    ],
    solve=lambda g: g.wide_drop + g.narrow_drop,
    ask="The two parts are end to end. What is the same in both, and what adds?",
    bounds=[
        Bound(
            "A narrowed vessel cannot need less than the healthy one.", low=lambda g: g.healthy_drop
        )
    ],
    mistakes=[
        Mistake(
            "whole vessel narrowed",
            "You have the vessel narrow from end to end. How much of it is?",
            lambda g: 1,
            "share",
        ),
        Mistake(
            "area for R⁴",
            "You have scaled by the area. What power of R does Q carry in laminar flow?",
            lambda g: g.left**-2,
            "steeper",
        ),
        Mistake(
            "loss taken for what is left",
            "Is the percentage the radius that is lost, or the radius that remains?",
            lambda g: g.narrowing,
            "left",
        ),
        Mistake(
            "narrowed part counted twice",
            "You have kept the whole healthy vessel. How much of the length is still healthy?",
            lambda g: 1,
            "rest",
        ),
        Mistake(
            "rise for the new drop",
            "That is how much the drop has risen. What does the question ask for?",
            lambda g: g.answer - g.healthy_drop,
        ),
    ],
    wrong_models=[
        Mistake(
            "narrowing eases the flow",
            "Your narrow part resists less than it did. Does a thin tube need more drop, or less?",
            lambda g: g.left**4,
            "steeper",
        ),
        Mistake(
            "parts in parallel",
            "You have put the two parts side by side. Does all the blood pass through both?",
            lambda g: 1 / (1 / g.wide_drop + 1 / g.narrow_drop),
        ),
    ],
    symbols={"n": "narrowing", "−ΔP₀": "healthy_drop", "L_n": "narrowed_length"},
    route=[
        Decide(
            "The two parts are end to end. What is the same in both?",
            {
                "The flow rate": "",
                "The pressure drop": "All the blood passes through both parts. What does that fix?",
                "The mean velocity": "The area is smaller. Can the blood keep its speed?",
            },
            "The flow rate",
        ),
        Ask("left", "x", "1 − n"),
        Ask("steeper", "s", "1 / x⁴", note="At a fixed Q, the drop for each metre goes as 1/R⁴."),
        Ask("narrow_drop", "−ΔP_n", "(−ΔP₀) × (L_n / L) × s"),
        Ask("wide_drop", "−ΔP_h", "(−ΔP₀) × (L − L_n) / L"),
        Ask("answer", "−ΔP", "(−ΔP_n) + (−ΔP_h)"),
    ],
    hints=[
        "Treat it as two pipes end to end. What is the same in both, and what adds?",
        "At fixed Q and μ, how does a pipe's drop depend on its length and its radius?",
        "Write each part's drop as a multiple of the healthy vessel's, and the unknowns cancel.",
    ],
    takeaway="Each millimetre of the narrow stretch costs as much as several healthy ones.",
)
