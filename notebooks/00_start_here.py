# ---
# jupyter:
#   jupytext:
#     cell_metadata_filter: tags,-all
#     formats: ipynb,py:percent
#     notebook_metadata_filter: tp_workbook,-jupytext.text_representation.jupytext_version
#     text_representation:
#       extension: .py
#       format_name: percent
#       format_version: '1.3'
#   kernelspec:
#     display_name: Python 3 (ipykernel)
#     language: python
#     name: python3
# ---

# %% [markdown]
# # Start here
#
# How fast will a drip run? What pump does a cleaning line need? This workbook teaches you to answer such questions from the physics of flowing liquids. You need calculus, and enough Python to write a formula.

# %%
from tp_core import explorers, progress, start_lesson

start_lesson()
explorers.moving_liquid()

# %% [markdown]
# Use the first slider to halve the radius. The flow falls to one sixteenth, and lesson 1 shows why.
#
# > **On Binder?** A session is discarded after about ten idle minutes, with all your work in it. <span class="screen">See *Save and hand in*, below, before you begin a sheet.</span>
#
# ## The route
#
# Read a lesson, and then work its sheet. <span class="screen">When you open a lesson, choose **Run ▸ Run All Cells**: until then its *explorers*, the pictures with sliders, are only stills.</span> Where a lesson asks you to *predict*, choose before you look: it is not marked. Each lesson marks places to stop, so that no part takes more than about 50 minutes.
#
# | Lesson | What you will be able to find | Minutes | Sheet |
# |:--|:--|--:|:--|
# | [1 · Laminar flow through a pipe](01_lecture29_laminar_pipe_flow.ipynb) | the flow and stress in a needle or a vessel | 85 | [29](../exercises/01_lecture29_laminar_pipe_flow.ipynb) |
# | [2 · The friction factor](02_lecture38_friction_factor.ipynb) | the pressure drop at any speed, in any duct | 80 | [38](../exercises/02_lecture38_friction_factor.ipynb) |
# | [3 · A piping network](03_lecture39_piping_network.ipynb) | the power for a line with fittings and branches | 100 | [39](../exercises/03_lecture39_piping_network.ipynb) |
# | [4a · Capillaries, Couette flow and dimensions](04a_lecture44_capillary_and_couette_flow.ipynb) | how far a liquid wicks, and the shear on cells | 100 | [44a](../exercises/04a_lecture44_capillary_and_couette_flow.ipynb) |
# | [4b · Unsteady and turbulent flow](04b_lecture44_unsteady_and_turbulent_flow.ipynb) | how a flow starts, pulses and swirls | 130 | [44b](../exercises/04b_lecture44_unsteady_and_turbulent_flow.ipynb) |
# | [4c · Bernoulli at work](04c_lecture44_bernoulli_applications.ipynb) | pump work, settling speeds, and the drop in a packed bed | 110 | [44c](../exercises/04c_lecture44_bernoulli_applications.ipynb) |
# | [5 · Navier–Stokes and boundary conditions](05_lecture19_navier_stokes.ipynb) | the profile in a new shape of channel | 85 | [19](../exercises/05_lecture19_navier_stokes.ipynb) |
#
# [The laboratory](../exercises/06_laboratory.ipynb) has five experiments, one for each lecture. You take readings on a rig of your own, and fit them to find a property that is hidden from you.
#
# <span class="screen">[The review](06_review.ipynb) deals a few mixed questions, and brings back what you missed. Ten minutes of it, twice a week, is a good habit.</span>
#
# A sheet is named after its lecture. Lectures 29, 38, 39 and 44 are from G. K. Suraishkumar's *Transport Phenomena in Biological Systems* (IIT Madras, NPTEL). Lecture 19 is from the course *Impact of Flow of Fluids in Food Processing and Preservation*. You can follow the lessons without the videos. If you do use them, indented notes mark the slips in each lecture's written *transcript*.

# %% [markdown]
# ## Your progress
#
# This table is read from the sheets that you have saved in the `exercises` folder.

# %%
progress()

# %% [markdown]
# ## Try a check
#
# Click a code cell and press **Shift+Enter** to run it. A sheet begins like this. On a real one, put your student ID between the quotes first, since it gives you your own numbers.

# %%
from tp_core import Worksheet

sheet = Worksheet("practice", student="")

# %% [markdown]
# Water runs through a garden hose. What is its mean velocity, in **m/s**?
#
# The `given` cell shows the numbers. In your code they are always in SI, whatever unit the table shows.

# %%
given_1 = sheet.given("practice.1")

# %% [markdown] tags=["solution"]
# The flow rate is the mean velocity times the area of the cross-section, so $v_\mathrm{avg} = Q/(\pi D^2/4)$.

# %% tags=["solution"]
from math import pi

area = pi * given_1.diameter**2 / 4
answer_1 = given_1.flow_rate / area

# %%
sheet.check("practice.1", answer_1)

# %% [markdown]
# **Now get it wrong.** Delete the `/ 4`, run that cell, and read the advice. Under the verdict is a *card*. Move its sliders, and press its hint button. Then type `99.5 cm/s` in its box and press **Enter**. The card asks before it sets your working aside, and **Undo** brings it back.
#
# A check says **Not attempted**, **Not yet** or **Right**. You can try as often as you like, and hints cost nothing. If you are stuck on a number, press **Work it in steps**. It asks for one quantity at a time, and needs no Python. **Try another** gives the same question with other numbers, and is not marked. The worked solution opens after the steps, the last hint or a right answer, unless your instructor has withheld it.
#
# ## How to answer
#
# Your answer is whatever is in the code cell above the check. The card writes it there for you, or you can type it in place of the `...`. Add lines or cells above it for your working.
#
# | Kind | On the card | In the cell |
# |:--|:--|:--|
# | A number | Type it, with a unit if you like. The box is also a calculator: try `12 L/min / (pi * (8 mm)^2)`. Three significant figures are enough. | Your working, or `1.63`, or `"1630 Pa"` |
# | An expression | Type it, and see it typeset. Any equivalent form is right. | `"R^2/(4*mu)"`, or built with SymPy |
# | A choice | Choose, or tick all that apply. Then press **Check**. | `"B"` or `"B, D"` |
# | Dimensionless groups | Step the powers until M, L and T are zero. | `["L/D", "rho*v*D/mu"]` |
# | A design | Tune the sliders, and press **Take this design**. | `{"radius": "0.4 mm"}` |
# | A function | It is plotted against the physics. | `return 2 * radius**2`, using the function's arguments, in SI |
#
# **Watch the units.** A bare number is read in the unit that the question names in bold. The given numbers are in SI, so your formula gives an SI result. If the question asks for mL/min, convert your `flow`, or attach its unit: `answer_1 = f"{flow} m^3/s"`.
#
# Outside quotes, Python needs `**` for a power, `*` for every product, round brackets only, and a point for decimals. `from math import pi, sqrt, log` brings in the usual functions, and `log` is the natural one.
#
# From the keyboard, **Tab** takes you into the card of the selected cell, and **Esc** takes you out.
#
# ## Save and hand in
#
# 1. Save with **Ctrl+S** (**Cmd+S** on a Mac). When you come back, choose **Run ▸ Run All Cells**, because Python will have forgotten your variables.
# 2. When you have finished, press **Restart, run all and save**, under the scoreboard at the end of the sheet. The scoreboard then shows what will be marked. Leave the check cells in place.
# 3. Hand in the file that the scoreboard names.
#
# **On Binder**, saving is not enough, because the whole machine is thrown away. Press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.
#
# **Next:** [1 · Laminar flow through a pipe](01_lecture29_laminar_pipe_flow.ipynb).
