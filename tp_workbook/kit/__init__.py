"""What explorers are built from: a plot, a scene, some controls, and a panel that joins them."""

from tp_workbook.kit.controls import Control, log_slider, menu, player, scene_time, slider, switch
from tp_workbook.kit.explorer import Explorer, Readout
from tp_workbook.kit.panel import Panel
from tp_workbook.kit.plot import BLACK, BLUE, GREEN, GREY, ORANGE, PALE, PURPLE, RED, Plot
from tp_workbook.kit.scene import Scene
from tp_workbook.kit.stage import NARROW, Stage, Wash, pace

__all__ = [
    "BLACK",
    "BLUE",
    "GREEN",
    "GREY",
    "NARROW",
    "ORANGE",
    "PALE",
    "PURPLE",
    "RED",
    "Control",
    "Explorer",
    "Panel",
    "Plot",
    "Readout",
    "Scene",
    "Stage",
    "Wash",
    "log_slider",
    "menu",
    "pace",
    "player",
    "scene_time",
    "slider",
    "switch",
]
