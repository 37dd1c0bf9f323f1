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
# # Sheet 44c · Bernoulli at work
#
# This sheet goes with [lesson 4c](../notebooks/04c_lecture44_bernoulli_applications.ipynb). <span class="screen">Put your ID between the quotes below **before you start**, since it sets your numbers. Then, for each exercise, run the cell that shows your numbers, replace the `...` with your working, and run your cell and the check. The numbers of exercise 1 are in `given_1`, in SI, and so on. You can also answer on the card that appears under a check: it writes the answer into your cell. [Start here](../notebooks/00_start_here.ipynb) shows the ways to write an answer, and how to hand in.</span>
#
# Take ${g = 9.81}$ m/s², and the atmosphere as 101.3 kPa.

# %%
from tp_core import Worksheet

sheet = Worksheet("44c", student="")

# %% [markdown]
# ## 44c.1 Air through a bin of soybeans
#
# *Difficulty: medium*
#
# A fan dries soybeans by blowing air through them in a round bin. Treat the beans as spheres and the air's density as constant, and use the constants 150 and 1.75. What power must the fan give to the air to drive it through the beans, in **W**?

# %%
given_1 = sheet.given("44c.1")

# %% [markdown] tags=["solution"]
# The superficial velocity is $Q$ over the area of the empty bin. It makes $\mathrm{Re}_p$ a few hundred at most, between the two limits, so we need both terms of the Ergun equation:
#
# $$f_p = \frac{150}{\mathrm{Re}_p} + 1.75, \qquad -\Delta p = f_p\,\rho v_0^2\,\frac{L}{D_p}\,\frac{1 - \varepsilon}{\varepsilon^3}.$$
#
# The power given to the air is $(-\Delta p)\,Q$. The drop is under 3 % of an atmosphere, so a constant density is fair.

# %% tags=["solution"]
from math import pi

v0 = given_1.flow_rate / (pi * given_1.diameter**2 / 4)
solid = 1 - given_1.voidage
reynolds = given_1.density * v0 * given_1.particle_diameter / (given_1.viscosity * solid)
packing = given_1.depth / given_1.particle_diameter * solid / given_1.voidage**3
drop = (150 / reynolds + 1.75) * given_1.density * v0**2 * packing
answer_1 = drop * given_1.flow_rate
print(f"{answer_1:.0f} W, with a drop of {drop:.0f} Pa at Re_p {reynolds:.0f}")

# %%
sheet.check("44c.1", answer_1)

# %% [markdown]
# ## 44c.2 What a pump does
#
# *Difficulty: easy*
#
# A pump drives milk steadily along a level pipe, which has the same bore on both sides of it. One gauge sits just before the pump, and one just after. Which statement about the milk between the gauges is true? <span class="screen">Run the check and choose on its card, or type its letter in the cell.</span>
#
# - **A.** It speeds up, because the pump's work becomes kinetic energy.
# - **B.** It only warms up, because the pump's work all becomes heat.
# - **C.** Its pressure rises, and $\hat W_s$ in equation 3.9-5 is positive.
# - **D.** Its pressure rises, and $\hat W_s$ in equation 3.9-5 is negative.
# - **E.** Its pressure stays the same, because the flow is steady.

# %% [markdown] tags=["solution"]
# The same flow passes through the same area, so $\Delta v^2 = 0$. The pipe is level, so $\Delta z = 0$. The pump's own losses are counted in its efficiency, and there is almost no pipe between the gauges. Equation 3.9-5 is left with $\Delta p/\rho = -\hat W_s$. Work is done *on* the milk, so $\hat W_s$ is negative and the pressure rises.

# %% tags=["solution"]
answer_2 = "D"

# %%
sheet.check("44c.2", answer_2)

# %% [markdown]
# ## 44c.3 A pump for a jet of milk
#
# *Difficulty: medium*
#
# A pump draws milk from a wide, open tank and sends it along a pipe. The pipe ends in a smooth nozzle, from which a jet shoots into the gas space of a closed vessel. The nozzle loses no energy, and $\sum K$ applies at the pipe's velocity. What power must reach the pump's shaft, in **kW**?

# %%
given_3 = sheet.given("44c.3")

# %% [markdown] tags=["solution"]
# Put section 1 at the tank's surface, where $p_1 = 0$ gauge and $v_1 \approx 0$. Put section 2 in the jet, which is at the vessel's pressure. The kinetic term takes the *jet's* velocity $v_2$, but friction acts at the *pipe's* velocity $v$:
#
# $$-\hat W_s = \frac{p_2}{\rho} + \frac{v_2^2}{2} + g\,\Delta z + \left(4f\frac{L}{D} + \sum K\right)\frac{v^2}{2}.$$
#
# Multiply by the mass flow rate $\rho Q$, and divide by the efficiency.

# %% tags=["solution"]
from math import pi

v = given_3.flow_rate / (pi * given_3.diameter**2 / 4)
v_jet = given_3.flow_rate / (pi * given_3.nozzle_diameter**2 / 4)
loss = (4 * given_3.fanning * given_3.length / given_3.diameter + given_3.fittings) * v**2 / 2
work_in = given_3.pressure / given_3.density + v_jet**2 / 2 + 9.81 * given_3.rise + loss
answer_3 = work_in * given_3.density * given_3.flow_rate / given_3.efficiency / 1000
print(f"{answer_3:.3g} kW, to supply {work_in:.0f} J/kg")

# %%
sheet.check("44c.3", answer_3)

# %% [markdown]
# ## 44c.4 Reading an angiogram
#
# *Difficulty: medium*
#
# A radiologist reports a stenosis by the fraction of the *diameter* that has been lost: `narrowing` is 0 for a healthy artery, and 0.7 for a severe case. Write a function that returns the gauge pressure in the throat, in **Pa**. Treat the stenosis as a sudden contraction in a level artery, with the lesson's loss coefficient. Every argument is one number in SI, and `velocity` is the mean velocity upstream. Write the balance yourself, without `stenosis.throat_pressure`.
#
# The check draws your function in mmHg, so you can see where the pressure starts to fall quickly.

# %%
given_4 = sheet.given("44c.4")

# %% [markdown] tags=["solution"]
# If a fraction $s$ of the diameter is lost, then $A_2/A_1 = (1 - s)^2$, and the mass balance gives $v_2 = v_1A_1/A_2$. Equation 3.9-5, with the contraction's loss at the throat's velocity, gives
#
# $$p_2 = p_1 - \rho\left[\frac{v_2^2 - v_1^2}{2} + 0.4\left(1 - \frac{A_2}{A_1}\right)\frac{v_2^2}{2}\right].$$
#
# The fall grows roughly as $(1 - s)^{-4}$, so little happens until half of the diameter has gone.


# %% tags=["solution"]
def answer_4(narrowing, upstream_pressure, velocity, density):
    area_left = (1 - narrowing) ** 2
    v_throat = velocity / area_left
    loss = 0.4 * (1 - area_left) * v_throat**2 / 2
    return upstream_pressure - density * ((v_throat**2 - velocity**2) / 2 + loss)


# %%
sheet.check("44c.4", answer_4)

# %% [markdown]
# ## 44c.5 Which globules reach the cream?
#
# *Difficulty: medium*
#
# Fresh milk stands in a pan, to a depth $h$, for a time $t$. Its fat globules, of density $\rho_p$, start evenly spread through skim milk of a greater density $\rho$ and viscosity $\mu$. They rise one by one, in creeping flow. Above what diameter has *every* globule reached the top?
#
# <span class="screen">Type an expression on the card, or in quotes in the cell, written like `"sqrt(2*mu*t/rho)"`.</span> Use `g` as a symbol.

# %%
given_5 = sheet.given("44c.5")

# %% [markdown] tags=["solution"]
# The last globule of any size to arrive is the one that starts at the bottom, so it needs a speed of at least $h/t$. Fat is lighter than skim milk, so Stokes' law for the *upward* speed has $\rho - \rho_p$:
#
# $$\frac{h}{t} = \frac{gD^2(\rho - \rho_p)}{18\mu} \qquad\Longrightarrow\qquad D = \sqrt{\frac{18\mu h}{(\rho - \rho_p)\,g\,t}}.$$
#
# For 0.1 m of milk left for 12 hours, with $\mu = 2$ mPa·s and $\rho - \rho_p = 110$ kg/m³, this is about 9 µm. Real raw milk creams faster, because its globules cluster.

# %% tags=["solution"]
answer_5 = "sqrt(18*mu*h/((rho - rho_p)*g*t))"

# %%
sheet.check("44c.5", answer_5)

# %% [markdown]
# ## 44c.6 A bead that floats
#
# *Difficulty: hard*
#
# A brewer holds yeast in gel beads. Trapped carbon dioxide makes one bead lighter than the still wort (unfermented beer) around it, and it leaves the bottom of the fermenter. How long does it take to reach the surface, in **s**? Neglect the moment that it spends speeding up.
#
# <span class="screen">Read $f$ from the lesson's drag curve, or call `settling.friction_factor(reynolds)` after `from tp_core.physics import settling`. Iterate yourself, without `settling.terminal_velocity`, and keep going until your speed changes by less than 1 %.</span> An answer within 5 % is right.

# %%
given_6 = sheet.given("44c.6")

# %% [markdown] tags=["solution"]
# For a rising sphere, equation 3.9.2-3 gives the speed
#
# $$|v_t| = \sqrt{\frac{4gD}{3f}\,\frac{\rho - \rho_p}{\rho}},$$
#
# but $f$ depends on that speed through Re. Start from any guess, and go round until it settles. Re comes out at a few tens: too high for Stokes' law, and too low for $f = 0.44$. The time is the depth over the speed.

# %% tags=["solution"]
from tp_core.physics import settling

lightness = (given_6.density - given_6.particle_density) / given_6.density
speed = 0.01
for _ in range(15):
    reynolds = given_6.density * speed * given_6.diameter / given_6.viscosity
    f = settling.friction_factor(reynolds)
    speed = (4 * 9.81 * given_6.diameter * lightness / (3 * f)) ** 0.5
answer_6 = given_6.depth / speed
print(f"{answer_6:.3g} s, at {speed * 1000:.3g} mm/s and Re {reynolds:.0f}")

# %%
sheet.check("44c.6", answer_6)

# %% [markdown]
# ## 44c.7 Hot milk through a restriction
#
# *Difficulty: hard*
#
# Milk at about 75 °C leaves a pasteuriser along a level pipe, in which a pump holds the pressure constant. The pipe ends in a restriction: a narrow tube, from which a jet enters a vacuum vessel. As the pressure in the vessel is lowered, the flow rises. At what flow rate does vapour first form in the restriction, in **L/s**?
#
# The tube's entrance is well rounded, so the milk fills the tube, and its pressure is lowest at the far end. Take the velocity across the tube as uniform. The entrance and the tube's wall together lose as much as a sudden contraction would: ${K = 0.4(1 - A_2/A_1)}$, at the velocity in the tube.

# %%
given_7 = sheet.given("44c.7")

# %% [markdown] tags=["solution"]
# Vapour forms when the absolute pressure at the end of the tube reaches the vapour pressure $p_v$. The upstream pressure is gauge, so the fall that is available is $p_1 + p_\mathrm{atm} - p_v$. With $a = A_1/A_2$, the square of the ratio of the bores, the stenosis balance reads
#
# $$p_1 + p_\mathrm{atm} - p_v = \frac{\rho v_1^2}{2}\left(1.4a^2 - 0.4a - 1\right).$$
#
# Solve for $v_1$, and multiply by the pipe's area. The vessel is then well below atmospheric pressure. The rounded entrance matters: behind a sharp edge the stream narrows to a *vena contracta*, where it is faster and at a lower pressure, so vapour would form there at a smaller flow.

# %% tags=["solution"]
from math import pi, sqrt

fall = given_7.pressure + 101.3e3 - given_7.vapour_pressure
a = (given_7.diameter / given_7.throat_diameter) ** 2
v1 = sqrt(2 * fall / (given_7.density * (1.4 * a**2 - 0.4 * a - 1)))
answer_7 = v1 * pi * given_7.diameter**2 / 4 * 1000
print(f"{answer_7:.3g} L/s, at {a * v1:.3g} m/s in the tube")

# %%
sheet.check("44c.7", answer_7)

# %% [markdown]
# ## 44c.8 A column to capture a protein
#
# *Difficulty: hard*
#
# Whey flows down through a bed of soft beads, of cross-section $A$ and depth $L$. The liquid stays in the bed for a contact time $\varepsilon AL/Q$, and the protein needs about $D_p^2/(60D_e)$ to diffuse into a bead, where $D_e$ is its diffusivity there. Choose the column's diameter (0.3 to 1.2 m), the bed's depth (0.1 to 0.6 m) and the beads' diameter $D_p$ (50 to 300 µm) so that:
#
# - the bed's volume $AL$ is no more than you can afford;
# - the bed is at least 0.2 m deep, so that the liquid spreads evenly;
# - the contact time is at least 3 times the diffusion time;
# - the drop, by Ergun's equation, is no more than the beads can bear.
#
# Run the check to get the sliders. When every constraint is met, press **Take this design**, which writes it into your answer cell. Any design that works is right, and a little algebra finds one sooner than trial and error does.

# %%
given_8 = sheet.given("44c.8")

# %% [markdown] tags=["solution"]
# Here $\mathrm{Re}_p$ is below 1, so the drop is viscous and goes as $v_0L/D_p^2$. For a bed of volume $V$, $v_0 = QL/V$, so
#
# $$-\Delta p \propto \frac{QL^2}{VD_p^2}.$$
#
# We want a large, shallow bed of large beads. Take nearly all of the volume, and nearly the least depth. The contact time $\varepsilon V/Q$ then limits the beads to $D_p = \sqrt{20D_e\,\varepsilon V/Q}$, and we stay just below that.

# %% tags=["solution"]
from math import pi, sqrt

volume, depth = 0.96 * given_8.max_volume, 0.21
bead = 0.97 * sqrt(20 * given_8.diffusivity * given_8.voidage * volume / given_8.flow_rate)
answer_8 = {
    "diameter": f"{sqrt(4 * volume / (pi * depth)):.2f} m",
    "depth": f"{depth} m",
    "particle_diameter": f"{bead * 1e6:.0f} µm",
}
print(answer_8)

# %%
sheet.check("44c.8", answer_8)

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
