"""29.3: Reading the subscripts."""

from tp_workbook.marking import Choice

PROBLEM = Choice(
    id="29.3",
    title="Reading the subscripts",
    difficulty=1,
    right="C",
    wrong={
        "A": "That stress needs v_z to change as you go round the pipe. Does it?",
        "B": "The fluid is fastest on the axis, but stress follows the slope of the profile, "
        "not its height.",
        "D": "That stress needs v_z to change along the pipe. What does fully developed mean?",
        "E": "A uniform stress belongs to a straight-line profile. This one is curved.",
    },
    hints=[
        "Here v_z is the only velocity. So a stress whose second subscript is z exists only if "
        "v_z changes in the direction of the first.",
        "Sketch the parabola. Where is it steepest, and where is it flat?",
    ],
    takeaway="So the cells that line a vessel bear the largest stress in the whole flow.",
)
