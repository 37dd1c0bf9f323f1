from jupyter_client.manager import run_kernel

COUNT = """
import gc, ipywidgets, matplotlib.figure
gc.collect()
kinds = (matplotlib.figure.Figure, ipywidgets.FloatSlider)
print([sum(type(thing) is kind for thing in gc.get_objects()) for kind in kinds], end="")
"""


def test_running_a_cell_again_frees_its_last_explorer_and_no_other():
    printed = []
    with run_kernel() as kernel:
        for code in ["from tp_core import explorers\nexplorers.gravity_share()"] + [
            "explorers.pipe_profile()"
        ] * 4:
            kernel.execute_interactive(code, output_hook=lambda message: None)
        kernel.execute_interactive(COUNT, output_hook=lambda m: printed.append(m["content"]))
    # One figure from each cell, with their two and three sliders.
    assert [content["text"] for content in printed if "text" in content] == ["[2, 5]"]
