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
# # Sheet 44b · Unsteady and turbulent flow
#
# This sheet goes with [lesson 4b](../notebooks/04b_lecture44_unsteady_and_turbulent_flow.ipynb). <span class="screen">Put your ID between the quotes below **before you start**, since it sets your numbers. Then, for each exercise, run the cell that shows your numbers, replace the `...` with your working, and run your cell and the check. The numbers of exercise 1 are in `given_1`, in SI, and so on. You can also answer on the card that appears under a check: it writes the answer into your cell. [Start here](../notebooks/00_start_here.ipynb) shows the ways to write an answer, and how to hand in.</span>

# %%
from tp_core import Worksheet

sheet = Worksheet("44b", student="")

# %% [markdown]
# ## 44b.1 The pulse in a carotid artery
#
# *Difficulty: easy*
#
# Before you model the flow in a patient's carotid artery, you want to know whether a parabola will do. What is its Womersley number, a **pure number**? <span class="screen">The table shows beats a minute, but `given_1.frequency` is in SI: beats a second.</span>

# %%
given_1 = sheet.given("44b.1")

# %% [markdown] tags=["solution"]
# The Womersley number is $\alpha = R\sqrt{\omega\rho/\mu}$. It takes the radius, and the angular frequency: each beat is $2\pi$ radians. The result is well above 1, so a parabola will not do for the pulse.

# %% tags=["solution"]
from math import pi, sqrt

omega = 2 * pi * given_1.frequency
answer_1 = given_1.diameter / 2 * sqrt(omega * given_1.density / given_1.viscosity)
print(f"{answer_1:.3g}")

# %%
sheet.check("44b.1", answer_1)

# %% [markdown]
# ## 44b.2 Find the error
#
# *Difficulty: medium*
#
# The transcript of lecture 44 gives this table for turbulent flow in a smooth pipe. One entry is wrong.
#
# | Quantity | Entry |
# |:--|:--|
# | $\bar v_z/\bar v_\mathrm{max}$ | $(1 - r/R)^{1/2}$ |
# | $v_\mathrm{avg}/\bar v_\mathrm{max}$ | about 4/5 |
# | $-\Delta P$ | in proportion to $Q^{7/4}$ |
#
# Which argument finds the error and mends it? <span class="screen">Run the check and choose on its card, or type its letter in the cell.</span>
#
# - **A.** That profile averages to 2/3 of its maximum, so the 4/5 should be 2/3.
# - **B.** That profile averages to 8/15 of its maximum, so the 4/5 should be 8/15.
# - **C.** That profile averages to 2/3 of its maximum, so its exponent should be 1/7.
# - **D.** That profile averages to 8/15 of its maximum, so its exponent should be 1/7.
# - **E.** That profile does average to about 4/5, but the drop should go as $Q^2$.

# %% [markdown] tags=["solution"]
# Averaged over the area, $(1 - r/R)^m$ gives $2/[(m + 1)(m + 2)]$. For $m = 1/2$ that is 8/15, or 0.533, so the first two rows disagree. (2/3 is the average along a radius, which ignores the larger area of the outer rings.)
#
# Which row is at fault? 0.533 is barely above the laminar 1/2, yet eddies flatten a profile a great deal. So keep the 4/5. The exponent 1/7 gives 49/60, or 0.817, which agrees with it.

# %% tags=["solution"]
answer_2 = "D"

# %%
sheet.check("44b.2", answer_2)

# %% [markdown]
# ## 44b.3 How hard can the pump rinse?
#
# *Difficulty: medium*
#
# A brewery rinses a long, smooth, level line with water. In a test you measure the pressure drop at one flow rate. The power that the water takes from the pump is the drop times the flow rate. What flow rate does the pump give at full power, in **m³/h**? Use the Blasius law, and neglect fittings.

# %%
given_3 = sheet.given("44b.3")

# %% [markdown] tags=["solution"]
# The test is turbulent, so $-\Delta P \propto Q^{7/4}$, and the power $W = (-\Delta P)\,Q$ goes as $Q^{11/4}$. The constant belongs to the line and the water, and cancels between the two runs:
#
# $$Q_2 = Q_1\left(\frac{W_2}{W_1}\right)^{4/11}.$$
#
# The new Reynolds number is still below $10^5$, so the Blasius law holds for both.

# %% tags=["solution"]
from math import pi

test_power = given_3.pressure_drop * given_3.flow_rate
flow = given_3.flow_rate * (given_3.power / test_power) ** (4 / 11)
reynolds = 4 * given_3.density * flow / (pi * given_3.diameter * given_3.viscosity)
answer_3 = flow * 3600
print(f"{answer_3:.3g} m³/h, at Re {reynolds:.0f}")

# %%
sheet.check("44b.3", answer_3)

# %% [markdown]
# ## 44b.4 Reynolds stress behind a heart valve
#
# *Difficulty: medium*
#
# A test rig holds an artificial heart valve open in a steady stream. A laser probe downstream reads $v_z$ and $v_r$ together, with $v_r$ positive towards the wall. The jet is spreading, so the mean of $v_r$ is not zero.
#
# Take these four synthetic readings as the whole record, and use plain averages. What is the Reynolds stress $\bar\tau_{rz}^{(t)}$, in **Pa**? It is positive when $z$-momentum is carried towards the wall.

# %%
given_4 = sheet.given("44b.4")

# %% [markdown] tags=["solution"]
# The stress is $\bar\tau_{rz}^{(t)} = \rho\,\overline{v_r'v_z'}$. Subtract each component's mean to get its fluctuations, multiply the two reading by reading, and average.
#
# Readings 1 and 2 (fast and outward, slow and inward) give large positive products. Readings 3 and 4 give smaller negative ones. On balance, momentum travels towards the wall.

# %% tags=["solution"]
import numpy as np

axial = np.array([given_4.vz1, given_4.vz2, given_4.vz3, given_4.vz4])
radial = np.array([given_4.vr1, given_4.vr2, given_4.vr3, given_4.vr4])
products = (axial - axial.mean()) * (radial - radial.mean())
answer_4 = given_4.density * products.mean()
print(f"{answer_4:.3g} Pa")

# %%
sheet.check("44b.4", answer_4)

# %% [markdown]
# ## 44b.5 When to trust the flow meter
#
# *Difficulty: medium*
#
# A valve opens, and a constant pressure drop starts clear apple juice moving from rest in a long tube. The flow stays laminar. You may log the meter once the **flow rate** falls short of its final value by no more than the percentage below. How long must you wait, in **s**?

# %%
given_5 = sheet.given("44b.5")

# %% [markdown] tags=["solution"]
# The shortfall is $32\sum e^{-b_j^2t^*}/b_j^4$, with $t^* = \nu t/R^2$. By the time it is down to a few per cent, only the term in $b_1 = 2.405$ is left. Set that equal to the allowed shortfall $x$:
#
# $$\frac{32}{b_1^4}\,e^{-b_1^2t^*} = x \qquad\Longrightarrow\qquad t = \frac{R^2}{\nu}\,\frac{1}{b_1^2}\ln\frac{32}{b_1^4\,x}.$$
#
# $t^*$ comes out above 0.5, where the second term is under $10^{-8}$, so we were right to drop it.

# %% tags=["solution"]
from math import log

first_zero = 2.405
scaled_time = log(32 / first_zero**4 / given_5.shortfall) / first_zero**2
answer_5 = scaled_time * given_5.density * (given_5.diameter / 2) ** 2 / given_5.viscosity
print(f"{answer_5:.3g} s, at t* = {scaled_time:.2f}")

# %%
sheet.check("44b.5", answer_5)

# %% [markdown]
# ## 44b.6 Eddy viscosity from a measured profile
#
# *Difficulty: hard*
#
# To predict how fast a dose of acid mixes into a milk line, you need the eddy viscosity well away from the wall. Measurements there follow the logarithmic law, ${\bar v_z = (v_*/\kappa_\mathrm{K})\ln s + \text{constant}}$, where $\kappa_\mathrm{K}$ is a constant, $R$ is the line's radius, ${s = R - r}$, and ${v_* = \sqrt{\tau_w/\rho}}$.
#
# What eddy viscosity $\mu^{(t)}$ makes this profile carry the true total stress at each $s$? Do not assume a mixing length, do not assume ${s \ll R}$, and do not neglect $\mu$. <span class="screen">Type an expression on the card, or in quotes in the cell, with `v_star` for $v_*$ and `kappa` for $\kappa_\mathrm{K}$, written like `"mu + rho*v_star*R/kappa"`.</span>

# %%
given_6 = sheet.given("44b.6")

# %% [markdown] tags=["solution"]
# The force balance makes the total stress linear in $r$, so it is $\tau_w r/R = \rho v_*^2(1 - s/R)$. The slope of the measured profile is $d\bar v_z/ds = v_*/(\kappa_\mathrm{K} s)$. Viscosity and eddies carry the stress together:
#
# $$\rho v_*^2\left(1 - \frac{s}{R}\right) = \left(\mu + \mu^{(t)}\right)\frac{v_*}{\kappa_\mathrm{K} s} \qquad\Longrightarrow\qquad \mu^{(t)} = \rho\kappa_\mathrm{K} v_* s\left(1 - \frac{s}{R}\right) - \mu.$$
#
# This fails very near the wall and on the axis, where it turns negative: the logarithmic law does not hold there. It peaks at $s = R/2$, while the lesson's mixing-length model peaks at $2R/3$, because that model's profile is not quite logarithmic.

# %% tags=["solution"]
answer_6 = "rho*kappa*v_star*s*(1 - s/R) - mu"

# %%
sheet.check("44b.6", answer_6)

# %% [markdown]
# ## 44b.7 The flow through a graft
#
# *Difficulty: hard*
#
# Blood flows through a rigid bypass graft. The pressure drop **per metre**, $-\Delta P/L$, is `mean_drop` + `amplitude` × $\cos\omega t$, and `frequency` is in cycles a second. Write a function that returns the flow rate at a given `time`, in **m³/s**. The flow is laminar and fully developed, and the start-up is long past. Every argument is one number in SI, and the check draws your function in mL/min.
#
# After `from tp_core.physics import unsteady`, you may use `unsteady.amplitude_ratio(alpha)` for $M$ and `unsteady.phase_lag(alpha)` for $\delta$, which is in radians.

# %%
given_7 = sheet.given("44b.7")

# %% [markdown] tags=["solution"]
# The momentum balance is linear, so each part of the drop drives its own flow and the two add. The steady part obeys Hagen–Poiseuille. The oscillating part is $M$ times what Hagen–Poiseuille would give, and comes $\delta$ late. The drops are per metre, so $L$ is already divided out:
#
# $$Q = \frac{\pi R^4}{8\mu}\left[\text{mean drop} + \text{amplitude}\times M\cos(\omega t - \delta)\right].$$

# %% tags=["solution"]
from math import cos, pi, sqrt

from tp_core.physics import unsteady


def answer_7(time, radius, mean_drop, amplitude, frequency, density, viscosity):
    omega = 2 * pi * frequency
    alpha = radius * sqrt(omega * density / viscosity)
    pulse = unsteady.amplitude_ratio(alpha) * cos(omega * time - unsteady.phase_lag(alpha))
    return pi * radius**4 / (8 * viscosity) * (mean_drop + amplitude * pulse)


# %%
sheet.check("44b.7", answer_7)

# %% [markdown]
# ## 44b.8 An artery on the bench
#
# *Difficulty: hard*
#
# You are growing endothelial cells in a long, rigid tube, and want them to feel an artery's pulse. The pump delivers culture medium as a steady flow plus a sine wave, and its peak flow is 1.5 times its mean. Choose the radius (0.5 to 2.5 mm), the frequency (0.5 to 3 Hz) and the mean flow rate (10 to 200 mL/min) so that:
#
# - the Womersley number is within 5 % of the target;
# - the wall shear stress, averaged over a cycle, is within 5 % of the target;
# - Re is at most 2100 at the peak of the flow;
# - the frequency is within the pump's limit.
#
# Run the check to get the sliders. When every constraint is met, press **Take this design**, which writes it into your answer cell. Any design that works is right.

# %%
given_8 = sheet.given("44b.8")

# %% [markdown] tags=["solution"]
# The oscillating part averages to zero, so the mean wall stress is that of the steady part, $\tau_w = 4\mu Q/(\pi R^3)$. At a fixed stress $Q \propto R^3$, and so $\mathrm{Re} \propto R^2$: we want a narrow tube.
#
# For a given $\alpha = R\sqrt{\omega\rho/\mu}$, the narrowest tube goes with the fastest pulse. So run the pump at its limit, take $R$ from $\alpha$, and then $Q$ from the stress.

# %% tags=["solution"]
from math import pi, sqrt

omega = 2 * pi * given_8.max_frequency
radius = given_8.target_womersley * sqrt(given_8.viscosity / (given_8.density * omega))
flow = pi * radius**3 * given_8.target_stress / (4 * given_8.viscosity)
answer_8 = {
    "radius": f"{radius * 1e3:.3f} mm",
    "frequency": f"{given_8.max_frequency:.2f} Hz",
    "flow_rate": f"{flow * 6e7:.1f} mL/min",
}
print(answer_8)

# %%
sheet.check("44b.8", answer_8)

# %% [markdown]
# ## 44b.9 Where the eddies take over
#
# *Difficulty: hard*
#
# Rinse water runs through a smooth dairy line. On the wall, viscosity carries all of the stress. At what distance from the wall do the eddies carry the share below, in **µm**?
#
# Use the Blasius friction factor, and Deissler's equation 3.8-19 with ${n_0 = 0.124}$. This close to the wall, the total stress is $\tau_w$. <span class="screen">Integrate it numerically yourself, without `turbulent.deissler`. Within 2 % is close enough.</span>

# %%
given_9 = sheet.given("44b.9")

# %% [markdown] tags=["solution"]
# In wall units the total stress is 1 and the viscous stress is $dv^+/ds^+$. The eddies carry the rest, so we want the place where the slope has fallen to 1 − share.
#
# Equation 3.8-19 gives the slope from $s^+$ and $v^+$. Start at the wall, where both are zero, and take small steps outwards until the slope is low enough. Then $s = s^+\nu/v_*$, where $v_* = \sqrt{\tau_w/\rho} = v_\mathrm{avg}\sqrt{f/2}$.

# %% tags=["solution"]
from math import exp, sqrt

s_plus, v_plus, slope, step = 0.0, 0.0, 1.0, 0.01
while slope > 1 - given_9.share:
    s_plus += step
    v_plus += slope * step
    eddies = 0.124**2 * v_plus * s_plus
    slope = 1 / (1 + eddies * (1 - exp(-eddies)))

nu = given_9.viscosity / given_9.density
f = 0.0791 * (given_9.velocity * given_9.diameter / nu) ** -0.25
v_star = given_9.velocity * sqrt(f / 2)
answer_9 = s_plus * nu / v_star * 1e6
print(f"{answer_9:.3g} µm, at s⁺ = {s_plus:.2f}")

# %%
sheet.check("44b.9", answer_9)

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
