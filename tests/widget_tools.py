"""Work a widget as a user would."""

import ipywidgets as widgets

from tp_workbook.kit import Scene


def descendants(widget):
    yield widget
    for child in getattr(widget, "children", ()):
        yield from descendants(child)


def stops(field):
    """The two ends of a slider, or every setting of anything else that can be set."""
    if isinstance(field, widgets.FloatLogSlider):
        return [field.base**field.min, field.base**field.max]
    if hasattr(field, "min"):
        return [field.min, field.max]
    if hasattr(field, "options"):
        return [option[1] if isinstance(option, tuple) else option for option in field.options]
    return [False, True] if isinstance(getattr(field, "value", None), bool) else []


def fields(widget):
    inputs = (part for part in descendants(widget) if isinstance(part, widgets.ValueWidget))
    return [part for part in inputs if stops(part)]


def appearance(widget):
    shown = (widgets.HTML, widgets.HTMLMath, widgets.Image)
    parts = list(descendants(widget))
    scripts = [part.script for part in parts if isinstance(part, Scene)]
    return [part.value for part in parts if isinstance(part, shown)] + scripts


def work_every_control(widget, check=lambda: None):
    """Take each control to its ends and back, and press each button. Each must show."""
    for field in fields(widget):
        start, seen = field.value, []
        for value in [*stops(field), start]:
            field.value = value
            check()
            seen.append(appearance(widget))
        assert any(view != seen[0] for view in seen), f"{field!r} changes nothing"
    for button in descendants(widget):
        if isinstance(button, widgets.Button):
            # click() only logs a handler's error, which would hide it from the test.
            for handler in button._click_handlers.callbacks:
                handler(button)
            check()
