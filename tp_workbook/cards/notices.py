"""Boxes and buttons in plain HTML. They need no widget, and so no time to load."""

from tp_workbook.cells.running import server_lacks_the_workbook

GREEN, AMBER, GREY = "#009E73", "#E69F00", "#888888"
# MathJax would take the dollar signs in a student's text for mathematics.
NO_MATHS = "mathjax_ignore tex2jax_ignore"


def box(content: str, colour: str, css_class: str = "tp-box") -> str:
    """HTML set off by a bar and a tint, which read on a light or a dark page."""
    style = (
        f"border-left: 4px solid {colour}; background: {colour}22; padding: 7px 12px; "
        "border-radius: 4px; max-width: 900px; margin: 2px 0; box-sizing: border-box"
    )
    return f'<div class="{css_class} {NO_MATHS}" style="{style}">{content}</div>'


def server_notice() -> str:
    """What to install and where, if the workbook is in the kernel's environment alone."""
    if not server_lacks_the_workbook():
        return ""
    return box(
        "<b>The workbook is not installed where Jupyter runs.</b> So cards and scenes may not "
        "work, and no copies of your answers are kept. Stop Jupyter. In the environment that you "
        "start it from, go to the course folder and run <code>python -m pip install -e .</code> "
        "Or open the course with <code>python start.py</code>. On a hub, ask its administrator.",
        AMBER,
    )


def command_button(label: str, command: str) -> str:
    """A button for one of JupyterLab's commands. Say which menu does the same, for other pages."""
    style = (
        "font: inherit; font-weight: 600; color: #fff; background: #0b63b0; border: 0; "
        "border-radius: 4px; padding: 4px 12px; margin: 4px 8px 2px 0; cursor: pointer"
    )
    return (
        f'<button type="button" data-commandlinker-command="{command}" '
        f'data-lm-suppress-shortcuts="true" style="{style}">{label}</button>'
    )


def run_all_button(label: str = "Run all cells") -> str:
    button = command_button(label, "notebook:run-all-cells")
    return f"{button} or choose <b>Run ▸ Run All Cells</b>."
