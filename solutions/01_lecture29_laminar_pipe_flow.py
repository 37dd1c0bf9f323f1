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
# # Sheet 29 · Laminar flow through a pipe
#
# This sheet goes with [lesson 1](../notebooks/01_lecture29_laminar_pipe_flow.ipynb). <span class="screen">Put your ID between the quotes below **before you start**, since it sets your numbers. Then, for each exercise, run the cell that shows your numbers, replace the `...` with your working, and run your cell and the check. The numbers of exercise 1 are in `given_1`, in SI, and so on. You can also answer on the card that appears under a check: it writes the answer into your cell. [Start here](../notebooks/00_start_here.ipynb) shows the ways to write an answer, and how to hand in.</span>

# %%
from tp_core import Worksheet

sheet = Worksheet("29", student="")

# %% [markdown]
# ## 29.1 Flow through a needle
#
# *Difficulty: easy*
#
# A syringe pushes a protein solution through a horizontal needle. Take the flow as laminar and fully developed. What is the flow rate, in **mL/min**? Afterwards, work out Re to confirm that the flow is laminar.

# %%
given_1 = sheet.given("29.1")

# %% [markdown] tags=["solution"]
# The needle is horizontal, so gravity does nothing and the drop is $-\Delta P$. The Hagen–Poiseuille equation takes the *radius*:
#
# $$Q = \frac{\pi R^4(-\Delta P)}{8\mu L}, \qquad R = \frac{D}{2}.$$
#
# It gives m³/s. There are $10^6$ mL in a cubic metre, and 60 s in a minute. The density is needed only for the Reynolds number, which is far below 2100.

# %% tags=["solution"]
from math import pi

radius = given_1.diameter / 2
flow = pi * radius**4 * given_1.pressure_drop / (8 * given_1.viscosity * given_1.length)
reynolds = given_1.density * flow / (pi * radius**2) * given_1.diameter / given_1.viscosity
answer_1 = flow * 1e6 * 60
print(f"{answer_1:.3g} mL/min, at Re {reynolds:.0f}")

# %%
sheet.check("29.1", answer_1)

# %% [markdown]
# ## 29.2 The velocity profile
#
# *Difficulty: easy*
#
# Write a function that returns the velocity $v_z$ at a distance `r` from the axis, in fully developed laminar flow. Every argument is one number in SI, and the result is in **m/s**. `pressure_drop` is inlet minus outlet. Write the formula yourself, without `pipe.velocity`.
#
# The check draws your function in mm/s from the axis to the wall, which is the plot that the lecture sets as homework. Move the sliders: which of them change the *shape* of the curve?

# %%
given_2 = sheet.given("29.2")

# %% [markdown] tags=["solution"]
# Equation 3.4.2-15 is a height times a shape. The height is $v_\mathrm{max} = (-\Delta P)R^2/(4\mu L)$, and `pressure_drop` is already $-\Delta P$. The shape, $1 - (r/R)^2$, is 1 on the axis and 0 at the wall. Against $r/R$, no slider changes it.


# %% tags=["solution"]
def answer_2(r, radius, length, pressure_drop, viscosity):
    v_max = pressure_drop * radius**2 / (4 * viscosity * length)
    return v_max * (1 - (r / radius) ** 2)


# %%
sheet.check("29.2", answer_2)

# %% [markdown]
# ## 29.3 Reading the subscripts
#
# *Difficulty: easy*
#
# Culture medium flows steadily down a long, straight tube. The flow is laminar and fully developed. Which statement about the viscous stresses is true? <span class="screen">Run the check and choose on its card, or type its letter in the cell.</span>
#
# - **A.** $\tau_{\theta z}$ is not zero, because the wall is curved.
# - **B.** $\tau_{rz}$ is largest on the axis, where the medium moves fastest.
# - **C.** $\tau_{rz}$ is largest at the wall, where the medium is at rest.
# - **D.** $\tau_{zz}$ is not zero, because the medium moves along $z$.
# - **E.** $\tau_{rz}$ is the same at every $r$, because the flow is steady.

# %% [markdown] tags=["solution"]
# These are the stresses of the $z$ equation, and $v_z$ is the only velocity. So each of them needs $v_z$ to *change* in the direction of its first subscript. Here $v_z$ changes with $r$ only, which rules out A and D. The remaining stress is $\tau_{rz} = -\mu\,dv_z/dr$. (Stresses are symmetric, so $\tau_{zr}$ equals $\tau_{rz}$, and is not zero either. It acts in the $r$ equation.) The parabola is flat on the axis and steepest at the wall, so the stress is largest where the velocity is smallest.

# %% tags=["solution"]
answer_3 = "C"

# %%
sheet.check("29.3", answer_3)

# %% [markdown]
# ## 29.4 Where to put the probe
#
# *Difficulty: easy*
#
# A flow meter measures the velocity at one point of a laminar pipe flow. You want it to read the mean velocity $v_\mathrm{avg}$ directly. At what distance from the axis must it sit?
#
# <span class="screen">Type an expression on the card, or in quotes in the cell, written like `"3*R/5"` or `"R*sqrt(2/7)"`. Use whichever of the symbols below you need.</span>

# %%
given_4 = sheet.given("29.4")

# %% [markdown] tags=["solution"]
# The local velocity is $v_\mathrm{max}[1 - (r/R)^2]$, and the mean is $v_\mathrm{max}/2$. Set them equal, and $v_\mathrm{max}$ cancels:
#
# $$1 - \left(\frac{r}{R}\right)^2 = \frac{1}{2} \qquad\Longrightarrow\qquad r = \frac{R}{\sqrt{2}} \approx 0.71R.$$
#
# This circle also divides the cross-section into two equal areas.

# %% tags=["solution"]
answer_4 = "R/sqrt(2)"

# %%
sheet.check("29.4", answer_4)

# %% [markdown]
# ## 29.5 A narrowed vessel
#
# *Difficulty: medium*
#
# Plaque reduces the radius of one stretch of a small horizontal artery by the percentage below. The rest keeps its healthy radius. The tissue downstream still needs the same flow as before. What pressure drop along the **whole** vessel is now needed, in **mmHg**?
#
# Treat blood as Newtonian, and the flow in each part as laminar and fully developed. One mmHg is 133.3 Pa.

# %%
given_5 = sheet.given("29.5")

# %% [markdown] tags=["solution"]
# The two parts are in series: they carry the same $Q$, and their drops add. By equation 3.4.2-18, each drop is $8\mu Q/\pi$ times that part's $L/R^4$.
#
# Let the narrowed part be a fraction $x$ of the length, and let it lose a fraction $s$ of its radius. Divide by the drop along the healthy vessel, and $\mu$, $Q$ and $R$ all cancel:
#
# $$\frac{\text{new drop}}{\text{healthy drop}} = (1 - x) + \frac{x}{(1 - s)^4}.$$

# %% tags=["solution"]
x = given_5.narrowed_length / given_5.length
ratio = (1 - x) + x / (1 - given_5.narrowing) ** 4
answer_5 = ratio * given_5.healthy_drop / 133.3  # Pa to mmHg
print(f"{answer_5:.3g} mmHg, or {ratio:.2f} times the healthy drop")

# %%
sheet.check("29.5", answer_5)

# %% [markdown]
# ## 29.6 A drip line
#
# *Difficulty: medium*
#
# Saline runs from a soft bag, at atmospheric pressure, down a slack fine-bore tube and into a vein. The tube is longer than the fall, and all the resistance is in it. Take the flow as laminar and fully developed. What is the flow rate, in **mL/min**? Take ${g = 9.81}$ m/s².

# %%
given_6 = sheet.given("29.6")

# %% [markdown] tags=["solution"]
# Put $z = 0$ at the liquid's surface, where the gauge pressure is zero, so $P_0 = 0$. The vein lies a height $h$ below, so $P_L = p_\mathrm{vein} - \rho g h$. The drop that drives the flow is
#
# $$-\Delta P = \rho g h - p_\mathrm{vein}.$$
#
# Gravity acts through the fall $h$, but friction acts along the tube's whole length $L$. The Reynolds number confirms that the flow is laminar.

# %% tags=["solution"]
from math import pi

drop = given_6.density * 9.81 * given_6.height - given_6.vein_pressure
radius = given_6.diameter / 2
flow = pi * radius**4 * drop / (8 * given_6.viscosity * given_6.length)
reynolds = given_6.density * flow / (pi * radius**2) * given_6.diameter / given_6.viscosity
answer_6 = flow * 1e6 * 60
print(f"{answer_6:.3g} mL/min, at Re {reynolds:.0f}")

# %%
sheet.check("29.6", answer_6)

# %% [markdown]
# ## 29.7 A capillary viscometer
#
# *Difficulty: medium*
#
# In a glass viscometer, a fixed volume of liquid drains under its own weight through a vertical capillary, with both ends open to the air. The liquid's level falls between the same two marks in every run. You time water, and then a sugar syrup, and both flows are laminar. You are not told the capillary's size. What is the syrup's viscosity, in **mPa·s**?

# %%
given_7 = sheet.given("29.7")

# %% [markdown] tags=["solution"]
# Both ends are at atmospheric pressure, so only weight drives the flow: $-\Delta P = \rho g h$. A volume $V$ drains in a time $t$, so equation 3.4.2-18 reads
#
# $$\frac{V}{t} = \frac{\pi R^4\rho g h}{8\mu L} \qquad\Longrightarrow\qquad \frac{\mu}{\rho t} = \frac{\pi R^4 g h}{8LV}.$$
#
# The head $h$ falls during a run, but through the same values for both liquids. So the right side belongs to the glassware alone, and $\mu/(\rho t)$ is the same for syrup and water.

# %% tags=["solution"]
constant = given_7.water_viscosity / (given_7.water_density * given_7.water_time)
answer_7 = constant * given_7.density * given_7.time * 1000  # Pa·s to mPa·s
print(f"{answer_7:.3g} mPa·s")

# %%
sheet.check("29.7", answer_7)

# %% [markdown]
# ## 29.8 A channel for endothelial cells
#
# *Difficulty: hard*
#
# Endothelial cells line a round, horizontal channel, and you want them to feel the stress that they would in an artery. Choose the radius (0.15 to 1 mm) and the flow rate (0.5 to 30 mL/min) so that:
#
# - the wall shear stress is within 5 % of the target;
# - the pressure drop is no more than the seals allow;
# - the flow is laminar;
# - the entrance length, ${D\,(0.6 + 0.056\,\mathrm{Re})}$, is at most a third of the channel.
#
# Use the fully developed formulas for the stress and the drop. Run the check to get the sliders. When every constraint is met, press **Take this design**, which writes it into your answer cell. Any design that works is right, and a little algebra finds one sooner than trial and error does.

# %%
given_8 = sheet.given("29.8")

# %% [markdown] tags=["solution"]
# The force balance $\tau_w = (-\Delta P)R/(2L)$ shows that the seals set a *smallest* radius, $R = 2L\tau_w/(-\Delta P)_\mathrm{max}$.
#
# Eliminating $\Delta P$ with equation 3.4.2-18 gives $Q = \pi R^3\tau_w/(4\mu)$. At a fixed stress, then, Re grows as $R^2$ and the entrance length nearly as $R^3$, so a wide channel fails too. Take a radius a tenth above the smallest, and the flow that goes with it.

# %% tags=["solution"]
from math import pi

radius = 1.1 * 2 * given_8.length * given_8.target_stress / given_8.max_drop
flow = pi * radius**3 * given_8.target_stress / (4 * given_8.viscosity)
answer_8 = {"radius": f"{radius * 1e3:.3f} mm", "flow_rate": f"{flow * 6e7:.2f} mL/min"}
print(answer_8)

# %%
sheet.check("29.8", answer_8)

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
