"""What is on the bench, and the changes that can be made to it. Each change gives a new bench."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple

from tp_core import units
from tp_core.physics.piping import Fluid

ROUGHNESS = 4.6e-5  # m, of steel pipe
MOST_ITEMS = 16  # with the two ends. No more can be drawn.
PIPE, VALVE, PUMP, TANK, MAIN = "pipe", "valve", "pump", "tank", "main"


class Liquid(NamedTuple):
    fluid: Fluid
    vapour_pressure: float  # absolute


# In round figures. The lecture gives no vapour pressure, so its liquid has cold water's.
LIQUIDS = {
    "The lecture's cleaning liquid": Liquid(Fluid(density=870, viscosity=1.375e-3), 2300),
    "Water at 20 °C": Liquid(Fluid(density=998, viscosity=1e-3), 2300),
    "Water at 90 °C": Liquid(Fluid(density=965, viscosity=3.15e-4), 70_000),
}


class Setting(NamedTuple):
    """Its limits, and an item's value for it, are in `unit`."""

    label: str
    unit: str
    low: float
    high: float


class Kind(NamedTuple):
    name: str
    settings: Mapping[str, Setting] = {}


# A kind with no settings is a fitting, under its name in `fittings.FITTINGS`.
KINDS = {
    PIPE: Kind(
        "Pipe",
        {
            "length": Setting("Length", "m", 0.5, 500),
            "rise": Setting("Rise", "m", -100, 100),
            "bore": Setting("Bore", "mm", 15, 400),
        },
    ),
    "elbow_90": Kind("90° elbow"),
    "elbow_45": Kind("45° elbow"),
    "globe_valve": Kind("Globe valve"),
    VALVE: Kind("Gate valve", {"opening": Setting("Opening", "%", 0, 100)}),
    PUMP: Kind(
        "Pump",
        {
            "speed": Setting("Speed", "%", 10, 120),
            "shutoff": Setting("Top pressure", "kPa", 5, 1000),
            "most": Setting("Top flow", "L/s", 0.1, 1000),
        },
    ),
    TANK: Kind("Open tank", {"level": Setting("Depth above the pipe", "m", 0, 30)}),
    MAIN: Kind("End with no tank", {"pressure": Setting("Gauge pressure", "kPa", 0, 1000)}),
}
ENDS = {TANK: {"level": 0.5}, MAIN: {"pressure": 0.0}}  # each with the values that it starts with
_numbers = count()


@dataclass(frozen=True)
class Item:
    """One thing in the line. It keeps its `id` when it is changed or moved."""

    kind: str
    values: Mapping[str, float] = field(default_factory=dict)
    id: str = field(default_factory=lambda: f"item{next(_numbers)}")

    def si(self, name: str) -> float:
        """Without round-off, so that it reads well in the Python that the bench writes."""
        value = units.to_si(self.values[name], KINDS[self.kind].settings[name].unit)
        return float(f"{value:.12g}")


def pipe(length: float, bore: float, rise: float = 0) -> Item:
    """The bore is in mm."""
    return Item(PIPE, {"length": length, "rise": rise, "bore": bore})


@dataclass(frozen=True)
class Bench:
    """The first and the last of the `items` are the line's ends."""

    liquid: str
    items: tuple[Item, ...]
    gauge: float  # m along the pipes
    height: float = 0  # of the inlet, in m

    def of_kind(self, *kinds: str) -> list[Item]:
        return [item for item in self.items if item.kind in kinds]

    def place_of(self, id: str) -> int:
        if id not in (ids := [item.id for item in self.items]):
            raise ValueError("That part is no longer on the bench.")
        return ids.index(id)

    def pipe_for(self, place: int) -> Item:
        """The pipe whose velocity an item shares: the last one so far, or else the first."""
        so_far = [item for item in self.items[: place + 1] if item.kind == PIPE]
        return so_far[-1] if so_far else self.of_kind(PIPE)[0]

    def at_gauge(self) -> tuple[Item, float]:
        """The pipe that has the gauge, and how many metres along it that is."""
        left = self.gauge
        for each in self.of_kind(PIPE):
            if left <= each.values["length"] + 1e-9:
                return each, max(round(left, 6), 0.01)
            left -= each.values["length"]
        return each, each.values["length"]

    def with_values(self, id: str, **wanted: float) -> "Bench":
        """Each value is kept within its limits, and a pipe rises no more than its length."""
        item = self.items[self.place_of(id)]
        values = dict(item.values)
        for name, value in wanted.items():
            setting = KINDS[item.kind].settings[name]
            values[name] = min(max(round(value, 4), setting.low), setting.high)
        if item.kind == PIPE:
            values["rise"] = min(max(values["rise"], -values["length"]), values["length"])
        return self._with(replace(item, values=values))

    def with_typed(self, id: str, name: str, typed: str) -> "Bench":
        """Unlike a drag, a typed value that does not fit is refused."""
        item = self.items[self.place_of(id)]
        label, unit, low, high = KINDS[item.kind].settings[name]
        values = {**item.values, name: round(units.from_si(units.to_si(typed, unit), unit), 4)}
        if not low <= values[name] <= high:
            raise ValueError(f"{label} must be from {low:g} to {high:g} {unit}.")
        if item.kind == PIPE and abs(values["rise"]) > values["length"]:
            raise ValueError("A pipe cannot rise or fall by more than its length.")
        return self._with(replace(item, values=values))

    def with_other_end(self, id: str) -> "Bench":
        """A tank in place of a bare end, or the reverse."""
        kind = MAIN if self.items[self.place_of(id)].kind == TANK else TANK
        return self._with(Item(kind, ENDS[kind], id))

    def with_new(self, kind: str, place: int) -> "Bench":
        """A new item at this place, of a size that suits the pipe before it."""
        if len(self.items) >= MOST_ITEMS:
            raise ValueError("The bench is full. Remove a part first.")
        if kind == PUMP and self.of_kind(PUMP):
            raise ValueError("The bench has only one pump, and it is already in the line.")
        bore = self.pipe_for(place - 1).values["bore"]
        most = float(f"{0.004 * bore**2:.2g}")  # L/s, at about 5 m/s
        values: dict[str, Mapping[str, float]] = {
            PIPE: pipe(10, bore).values,
            VALVE: {"opening": 100},
            PUMP: {"speed": 100, "shutoff": 100, "most": most},
        }
        new = Item(kind, values.get(kind, {}))
        return replace(self, items=(*self.items[:place], new, *self.items[place:]))

    def without(self, id: str) -> "Bench":
        if [item.id for item in self.of_kind(PIPE)] == [id]:
            raise ValueError("A line needs one pipe at least.")
        return replace(self, items=tuple(i for i in self.items if i.id != id or i.kind in ENDS))

    def with_moved(self, id: str, place: int) -> "Bench":
        """The ends stay where they are."""
        items = list(self.items)
        item = items.pop(self.place_of(id))
        items.insert(min(max(place, 1), len(items) - 1), item)
        return self if item.kind in ENDS else replace(self, items=tuple(items))

    def _with(self, new: Item) -> "Bench":
        return replace(self, items=tuple(new if i.id == new.id else i for i in self.items))
