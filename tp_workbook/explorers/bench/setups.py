"""The lines that the bench can start from: the lecture's, and three challenges."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from tp_workbook.explorers.bench.line import (
    LIQUIDS,
    MAIN,
    PIPE,
    PUMP,
    TANK,
    VALVE,
    Bench,
    Item,
    pipe,
)
from tp_workbook.explorers.bench.solving import Solution

Goal = Callable[[Bench, Solution], bool]
CLEANER, COLD_WATER, HOT_WATER = LIQUIDS


@dataclass(frozen=True)
class Setup:
    """A challenge has `goals`, by their words, and a `lesson` for when all of them are met."""

    task: str
    bench: Bench
    goals: Mapping[str, Goal] = field(default_factory=dict)
    lesson: str = ""

    def progress(self, bench: Bench, solution: Solution) -> dict[str, bool]:
        """Whether each goal is met. The rules on what must stay are listed only once broken."""
        if not self.goals:
            return {}
        start, has_tanks = self.bench, len(bench.of_kind(TANK)) == 2
        length, bore = _pipes(start, sum, "length"), _pipes(start, max, "bore")
        lift = _lift(start)
        level = f"at least {lift:g} m above" if lift > 0 else f"at most {-lift:g} m below"
        rules = {
            f"No pipe wider than {bore:g} mm": _pipes(bench, max, "bore") <= bore,
            f"At least {length:g} m of pipe": _pipes(bench, sum, "length") >= length - 1e-6,
            f"Two tanks, the second's surface {level} the first's": has_tanks
            and _lift(bench) >= lift - 1e-6,
            start.liquid: bench.liquid == start.liquid,
        }
        met = {words: goal(bench, solution) for words, goal in self.goals.items()}
        return met | {words: False for words, is_kept in rules.items() if not is_kept}


def _pipes(bench: Bench, combine: Callable[..., float], setting: str) -> float:
    return combine(item.values[setting] for item in bench.of_kind(PIPE))


def _lift(bench: Bench) -> float:
    """From one tank's surface to the other's."""
    first, last = bench.of_kind(TANK)
    return _pipes(bench, sum, "rise") + last.values["level"] - first.values["level"]


def _delivers(litres: float) -> dict[str, Goal]:
    words = f"At least {litres} L/s, with no boiling"
    return {words: lambda _, solved: solved.flow >= litres / 1000 and not solved.trouble}


def _between_tanks(liquid: str, depth: float, *items: Item) -> Bench:
    ends = Item(TANK, {"level": depth}), Item(TANK, {"level": 1})
    return Bench(liquid, (ends[0], *items, ends[1]), gauge=4)


def _pump() -> Item:
    return Item(PUMP, {"speed": 100, "shutoff": 250, "most": 12})


LECTURE = "The lecture's line"
SETUPS = {
    LECTURE: Setup(
        "",
        Bench(
            CLEANER,
            (
                Item(MAIN, {"pressure": 1.527}),
                pipe(50, 288.9),
                Item(VALVE, {"opening": 100}),
                *(Item("elbow_90") for _ in range(2)),
                pipe(20, 193.7, rise=-0.5),
                *(Item("elbow_45") for _ in range(2)),
                Item(MAIN, {"pressure": 0}),
            ),
            gauge=12,
            height=5,
        ),
    ),
    "Challenge 1: gravity alone": Setup(
        "This line drains too slowly, and there is no money for a pump. The fall fixes the total "
        "loss, so find where it is spent.",
        _between_tanks(
            COLD_WATER,
            1.5,
            pipe(8, 40, rise=-1.5),
            Item("elbow_90"),
            Item("globe_valve"),
            pipe(2, 25),
            Item("elbow_90"),
            pipe(5, 40),
        ),
        {
            **_delivers(2.2),
            "A valve, and no pump": lambda bench, _: (
                bool(bench.of_kind(VALVE, "globe_valve")) and not bench.of_kind(PUMP)
            ),
        },
        "The largest steps in the energy line showed what to change.",
    ),
    "Challenge 2: the least power": Setup(
        "This line delivers what the fermenter needs, but wastes most of its power.",
        _between_tanks(
            COLD_WATER,
            1,
            _pump(),
            pipe(10, 52),
            Item(VALVE, {"opening": 9}),
            pipe(30, 52, rise=6),
        ),
        {
            **_delivers(3.5),
            "At most 380 W to the liquid": lambda _, solved: (
                solved.numbers.get("Power to the liquid", (0,))[0] <= 380
            ),
        },
        "A valve turns spare pressure into heat. A slower pump never makes that pressure.",
    ),
    "Challenge 3: hot water": Setup(
        "The pump is strong enough, and yet this line of hot water cannot work.",
        _between_tanks(
            HOT_WATER, 1, pipe(12, 52, rise=4), Item("elbow_90"), _pump(), pipe(20, 52, rise=2)
        ),
        _delivers(7),
        "On its inlet side, a pump can lower the pressure only until the liquid boils.",
    ),
}
