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
# # 1 · Laminar flow through a pipe
#
# A patient needs blood quickly. The bag hangs 1 m above the arm and drains into a vein through a cannula, a thin tube 32 mm long whose bore (inside diameter) is 0.6 mm. You could raise the bag to 2 m, or change to a cannula with a bore of 0.8 mm. **Which helps more?**
#
# <span class="screen">Press the button below, or choose **Run ▸ Run All Cells**. Until you do, the sliders and moving scenes are still pictures.</span>

# %%
from tp_core import start_lesson

start_lesson()

# %% [markdown]
# This lesson takes about 85 minutes. After it, you will be able to:
#
# - derive the velocity profile in a pipe from the momentum balance;
# - predict the flow rate from the pressure drop, gravity included;
# - find the shear stress on the wall;
# - tell when these results stop being true.
#
# This lesson follows lecture 29 of G. K. Suraishkumar's *Transport Phenomena in Biological Systems* (IIT Madras, NPTEL), and keeps its equation numbers.

# %%
import sympy as sp

from tp_core import explorers, predict
from tp_core.physics import pipe
from tp_core.units import show

# %%
predict("29.bag")

# %% [markdown]
# Before any algebra, here is the flow that we are going to describe. Change the radius, and watch the liquid.

# %%
explorers.moving_liquid()

# %% [markdown]
# ## The set-up
#
# A liquid of density $\rho$ runs down a pipe of radius $R$ and length $L$. We make the pipe vertical so that gravity, $g$, stays in the problem. We measure $z$ **downward** from the inlet, $r$ out from the axis, and the angle $\theta$ around it. The velocity has the components $v_z$, $v_r$ and $v_\theta$ in those directions, the pressure is $p$, and the time is $t$.
#
# ![A vertical pipe of radius R and length L. z points down from the inlet and r out from the axis. The velocity is zero at the wall and greatest on the axis.](figures/01_pipe.svg)
#
# Layers of liquid that slide past each other rub. The force on each unit of area between them is the **shear stress**. The change in velocity for each metre across the layers is the velocity gradient, or **shear rate**.
#
# The **viscosity** $\mu$ is the shear stress divided by the shear rate. A liquid is *Newtonian* if $\mu$ is the same at any shear rate. For water, $\mu$ is about 1 mPa·s.
#
# Newton's second law for a unit volume of the liquid, along $z$, is the equation of motion. We take it as our starting point, for constant $\rho$ and $\mu$:
#
# $$\underbrace{\rho\left(\frac{\partial v_z}{\partial t} + v_r\frac{\partial v_z}{\partial r} + \frac{v_\theta}{r}\frac{\partial v_z}{\partial \theta} + v_z\frac{\partial v_z}{\partial z}\right)}_{\text{mass} \times \text{acceleration}} = \underbrace{-\frac{\partial p}{\partial z} + \rho g}_{\text{pressure, weight}} {}+ \text{viscous force},$$
#
# $$\text{viscous force} = \mu\left[\frac{1}{r}\frac{\partial}{\partial r}\left(r\frac{\partial v_z}{\partial r}\right) + \frac{1}{r^2}\frac{\partial^2 v_z}{\partial \theta^2} + \frac{\partial^2 v_z}{\partial z^2}\right].$$
#
# Most of it vanishes, for reasons that we can name:
#
# | We assume that the flow is | which means | and removes |
# |:--|:--|:--|
# | steady | nothing changes with time | $\partial v_z/\partial t$ |
# | laminar, along the pipe | layers slide without mixing: $v_r = v_\theta = 0$ | the terms in $v_r$ and $v_\theta$ |
# | symmetric about the axis | nothing depends on $\theta$ | $\partial^2 v_z/\partial\theta^2$ |
# | fully developed | far from the inlet, the profile has stopped changing | $\partial v_z/\partial z$ and $\partial^2 v_z/\partial z^2$ |
#
# The whole left side has gone. No part of the liquid accelerates, so the forces on it balance:
#
# $$0 = -\frac{\partial p}{\partial z} + \rho g + \frac{\mu}{r}\frac{\partial}{\partial r}\left(r\frac{\partial v_z}{\partial r}\right).$$
#
# ## From the balance to the profile
#
# ### Step 1: combine gravity with the pressure
#
# Pressure and weight both push along $z$, so we join them in one **modified pressure**,
#
# $$P = p - \rho g z, \qquad\text{for which}\qquad \frac{\partial P}{\partial z} = \frac{\partial p}{\partial z} - \rho g.$$
#
# In a liquid at rest, $p$ rises with depth by exactly $\rho g z$, and $P$ is the same everywhere. So $P$ is the part of the pressure that is left over to drive a flow. The balance becomes
#
# $$\frac{\mu}{r}\frac{\partial}{\partial r}\left(r\frac{\partial v_z}{\partial r}\right) = \frac{\partial P}{\partial z}. \tag{3.4.2-7}$$
#
# > Notes like this one compare the lesson with the lecture's written transcript, and you can skip them if you are not watching the lecture. The transcript at first reads $P = p + \rho g z$. With $z$ downward the sign must be minus, as it is later in the lecture.
#
# ### Step 2: each side is a constant
#
# Nothing moves across the pipe, and gravity has no part across it, so no pressure difference can act across it either: $P$ depends on $z$ alone. By our assumptions $v_z$ depends on $r$ alone. The derivatives are ordinary ones:
#
# $$\frac{\mu}{r}\frac{d}{dr}\left(r\frac{dv_z}{dr}\right) = \frac{dP}{dz}. \tag{3.4.2-8}$$
#
# Move along the pipe at a fixed $r$. The left side cannot change, so neither can the right. Now move across the pipe at a fixed $z$. The right side cannot change, so neither can the left. Both sides are one and the same constant, $C_1$.
#
# ### Step 3: the pressure falls in a straight line
#
# Integrating $dP/dz = C_1$ gives $P = C_1 z + C_2$. Call its values at the inlet and the outlet $P_0$ and $P_L$. Putting $z = 0$ gives ${C_2 = P_0}$, and then $z = L$ gives $C_1 = (P_L - P_0)/L$:
#
# $$P = \frac{\Delta P}{L}\,z + P_0, \qquad \Delta P = P_L - P_0. \tag{3.4.2-12}$$
#
# **Mind the sign.** $\Delta P$ is outlet minus inlet, so it is negative when the liquid flows forward. The *pressure drop* is $-\Delta P$, and that is what the code calls `pressure_drop`.
#
# ### Step 4: the profile is flat on the axis
#
# The left side of 3.4.2-8 equals the same constant, $\Delta P/L$. Multiply both by $r/\mu$ and integrate, which brings in a new constant:
#
# $$\frac{d}{dr}\left(r\frac{dv_z}{dr}\right) = \frac{\Delta P}{\mu L}\,r \qquad\Longrightarrow\qquad r\frac{dv_z}{dr} = \frac{\Delta P}{2\mu L}\,r^2 + C_{2a}.$$
#
# Put $r = 0$. The slope $dv_z/dr$ is finite there, so the left side is zero, and $C_{2a} = 0$. Dividing by $r$ leaves
#
# $$\frac{dv_z}{dr} = \frac{\Delta P}{2\mu L}\,r. \tag{3.4.2-13}$$
#
# The slope is zero on the axis, as symmetry demands: the profile must look the same from every side.
#
# ### Step 5: no slip at the wall
#
# Integrate once more:
#
# $$v_z = \frac{\Delta P}{4\mu L}\,r^2 + C_3. \tag{3.4.2-14}$$
#
# A liquid that touches a solid moves with that solid. This is the **no-slip condition**. Our wall is at rest, so $v_z = 0$ at $r = R$.
#
# That makes $C_3 = -\Delta P R^2/(4\mu L)$. Put it into 3.4.2-14, and take it out as a factor:
#
# $$v_z = \frac{(-\Delta P)R^2}{4\mu L}\left[1 - \left(\frac{r}{R}\right)^2\right]. \tag{3.4.2-15}$$
#
# This is a parabola. The bracket is largest on the axis, where it is 1, so
#
# $$v_\mathrm{max} = \frac{(-\Delta P)R^2}{4\mu L}. \tag{3.4.2-16}$$
#
# SymPy, a Python library that works with symbols, can check our algebra. We put the profile into the left side of 3.4.2-8, and should get $\Delta P/L$ back.

# %%
r, R, L, mu, delta_P = sp.symbols(r"r R L mu {\Delta}P")
v_z = -delta_P * R**2 / (4 * mu * L) * (1 - (r / R) ** 2)

sp.simplify(mu / r * sp.diff(r * sp.diff(v_z, r), r))

# %% [markdown]
# ## The flow rate
#
# ### Step 6: average over the area
#
# Cut the cross-section into thin rings. A ring of radius $r$ has area $2\pi r\,dr$, so the slow rings near the wall count for more than the fast ones near the axis:
#
# $$v_\mathrm{avg} = \frac{1}{\pi R^2}\int_0^R v_z\,2\pi r\,dr = \frac{2v_\mathrm{max}}{R^2}\int_0^R\left(r - \frac{r^3}{R^2}\right)dr = \frac{2v_\mathrm{max}}{R^2}\left(\frac{R^2}{2} - \frac{R^2}{4}\right),$$
#
# $$v_\mathrm{avg} = \frac{v_\mathrm{max}}{2} = \frac{(-\Delta P)R^2}{8\mu L}. \tag{3.4.2-17}$$
#
# ### Step 7: multiply by the area
#
# The volume that passes each second is $Q = \pi R^2 v_\mathrm{avg}$. This is the **Hagen–Poiseuille equation**:
#
# $$Q = \frac{\pi R^4(-\Delta P)}{8\mu L}. \tag{3.4.2-18}$$
#
# SymPy gets the same by adding up the rings directly.

# %%
sp.integrate(v_z * 2 * sp.pi * r, (r, 0, R))

# %% [markdown]
# Now some numbers: water in a tube of radius 1 mm and length 1 m, with a drop of 100 Pa. The functions in `pipe` take and return SI values, and `show` prints one in any unit that you name. Writing `**tube` hands a function all four named values at once.

# %%
tube = {"radius": 1e-3, "length": 1.0, "pressure_drop": 100.0, "viscosity": 1e-3}

show("Velocity on the axis", pipe.max_velocity(**tube), "mm/s")
show("Flow rate", pipe.flow_rate(**tube), "mL/min")

# %% [markdown]
# The water on the axis covers 25 mm each second, and the tube delivers 2.36 mL, half a teaspoon, each minute.
#
# Whether the layers stay laminar depends on the **Reynolds number**, which compares the liquid's inertia with its viscosity. With $D$ for the diameter,
#
# $$\mathrm{Re} = \frac{\rho\,v_\mathrm{avg}D}{\mu}.$$
#
# The lectures write it $N_\mathrm{Re}$. Pipe flow stays laminar below about 2100, and this tube is at 25.

# %%
predict("29.radius")

# %% [markdown]
# Move the slider to see. (Click its handle, and the arrow keys move it a step at a time.)
#
# **In the scene.** The dots are *tracers*, specks that move with the liquid. They do not move at the wall, and are fastest on the axis. So a straight line of dye is drawn out into the parabola. Each scene says how its speed compares with real time, and has a button to pause it.

# %%
explorers.flow_against_radius()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The flow grows **16 times**, from 5.89 to 94.2 mL/min. The area is 4 times as large. The liquid also moves 4 times as fast, because most of it is now further from the wall that holds it back. The same rule works in reverse: a vessel that loses just 16 % of its radius loses half of its flow.
#
# </details>

# %% [markdown]
# ***
#
# **A good place to stop.** You are about 50 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## The shear stress
#
# ### Step 8: decide which stresses exist
#
# Cells on a vessel's wall do not feel the velocity. They feel the drag of the passing liquid, the shear stress $\tau$. To find it, go back to the equation of motion. Its viscous force is the difference between the stresses on opposite faces of a small element:
#
# $$0 = -\frac{\partial p}{\partial z} + \rho g - \left[\frac{1}{r}\frac{\partial}{\partial r}(r\tau_{rz}) + \frac{1}{r}\frac{\partial\tau_{\theta z}}{\partial\theta} + \frac{\partial\tau_{zz}}{\partial z}\right]. \tag{3.4.2-19}$$
#
# The acceleration on the left is zero, as before. Read each $\tau$ by its subscripts. The **second** is the direction of the force, which in this equation is always $z$. The **first** says which surface the force acts on: $\tau_{rz}$ acts on a surface of constant $r$.
#
# In our flow $v_z$ is the only velocity. So each of these three stresses exists only if $v_z$ changes in the direction of its first subscript:
#
# | Stress | Does $v_z$ change as you move | Result |
# |:--|:--|:--|
# | $\tau_{rz}$ | from the axis to the wall? Yes. | it stays |
# | $\tau_{\theta z}$ | round the pipe? No: the flow is symmetric. | zero |
# | $\tau_{zz}$ | along the pipe? No: it is fully developed. | zero |
#
# This test is only for the stresses of the $z$ equation. Stresses are **symmetric**, so $\tau_{zr}$ equals $\tau_{rz}$, and is not zero either. It belongs to the equation along $r$.
#
# ### Step 9: the stress is linear in $r$
#
# One stress is left (3.4.2-20). With $P$ in place of pressure and weight, and $dP/dz = \Delta P/L$ from step 3,
#
# $$\frac{1}{r}\frac{d}{dr}(r\tau_{rz}) = -\frac{\Delta P}{L}. \tag{3.4.2-21}$$
#
# Multiply by $r$ and integrate: $r\tau_{rz} = -\Delta P\,r^2/(2L) + C'$. The stress is finite on the axis, so putting $r = 0$ gives $C' = 0$, and
#
# $$\tau_{rz} = \frac{-\Delta P}{2L}\,r. \tag{3.4.2-23}$$
#
# The stress is zero on the axis and greatest at the wall, where it is $\tau_w = (-\Delta P)R/(2L)$.
#
# > The transcript reads $\tau_{rz} = -\Delta P\,r/(2L) + C'$ for 3.4.2-22. The last term should be $C'/r$, but it is zero either way.
#
# Newton's law of viscosity is $\tau_{rz} = -\mu\,dv_z/dr$. The minus sign makes $\tau_{rz}$ the forward drag of the faster, inner liquid on the liquid outside it. So it is also the $z$-momentum that passes outward through a unit area each second. The law should give the same stress from our profile:

# %%
-mu * sp.diff(v_z, r)

# %%
predict("29.viscosity")

# %% [markdown]
# Change the viscosity, and watch the velocity as well as the stress.
#
# **In the scene.** The dye is stretched most near the wall, where the layers slide past each other fastest. That is where the stress is greatest. Drag the probe from the axis to the wall, to read both.

# %%
explorers.pipe_profile()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The velocity falls to a third, and **the stress does not change**. The wall has to hold back the whole push on the liquid, ${(-\Delta P)\pi R^2 = \tau_w\,2\pi RL}$, whatever the liquid is. Viscosity only decides how fast the liquid must move to produce that stress. Had you kept the *flow rate* fixed, the drop and the stress would both have tripled.
#
# </details>
#
# ## What gravity adds
#
# A gauge reads $p$, not $P$. From $P = p - \rho g z$, the drop that drives the flow is
#
# $$-\Delta P = (p_0 - p_L) + \rho g h,$$
#
# where $p_0$ and $p_L$ are the pressures at the inlet and the outlet, and $h$ is how far the outlet lies below the inlet. For our vertical pipe $h = L$. In a sloping or coiled tube, only the part of the weight that points along the tube drives the flow, and it adds up to $\rho g h$ again, with $h$ the vertical fall. Friction still acts along the whole length $L$.

# %%
predict("29.gravity")

# %% [markdown]
# Then turn the tube to point straight up, a slope of −90°.
#
# **In the scene.** A piece of the tube is drawn under the sliders. Point it upward and lower the drop, and the tracers stop, and then run backwards.

# %%
explorers.gravity_share()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The weight of a metre of water gives 9.81 kPa, so gravity supplies **about half** of the flow. Pointing up, the weight cancels nearly all of the 10 kPa, and the flow almost stops. The two parts simply add, because $Q$ is proportional to $-\Delta P$.
#
# </details>
#
# ## Back to the patient
#
# We treat blood as Newtonian, with $\rho = 1050$ kg/m³ and $\mu = 4$ mPa·s, and suppose that the wide tubing from the bag resists much less than the cannula does. A *gauge* pressure is measured from the atmosphere's, so $p_0 = 0$ at the top of the liquid. In the vein, $p_L$ is about 1300 Pa (10 mmHg). `modified_pressure_drop` takes $p_0 - p_L$ and adds $\rho g h$.

# %%
for bore, height in [(0.6e-3, 1.0), (0.6e-3, 2.0), (0.8e-3, 1.0)]:
    drop = pipe.modified_pressure_drop(pressure_drop=0 - 1300, density=1050, fall=height)
    flow = pipe.flow_rate(radius=bore / 2, length=0.032, pressure_drop=drop, viscosity=4e-3)
    show(f"{bore * 1000} mm bore, bag at {height} m", flow, "mL/min")

# %% [markdown]
# Doubling the height roughly doubles the flow, from 13.4 to 28.8 mL/min. A bore just a third wider triples it, to 42.4 mL/min. **Change the cannula.**
#
# ## Where the formula fails
#
# Should we believe those figures? We assumed that the flow is laminar and fully developed. The liquid enters with an almost flat profile, and as a rough rule the parabola forms over an **entrance length**
#
# $$L_e = D\,(0.6 + 0.056\,\mathrm{Re}).$$
#
# Test both assumptions in the wider cannula, for blood and then for saline, which flows much like water.

# %%
for liquid, rho, viscosity in [("Blood", 1050, 4e-3), ("Saline", 1000, 1e-3)]:
    drop = pipe.modified_pressure_drop(pressure_drop=0 - 1300, density=rho, fall=1.0)
    v_avg = pipe.mean_velocity(radius=0.4e-3, length=0.032, pressure_drop=drop, viscosity=viscosity)
    reynolds = pipe.reynolds(velocity=v_avg, diameter=0.8e-3, density=rho, viscosity=viscosity)
    entrance = pipe.entrance_length(diameter=0.8e-3, reynolds=reynolds)
    show(f"{liquid}, Re", reynolds)
    show(f"{liquid}, entrance length", entrance, "mm")

# %% [markdown]
# Blood is laminar, at Re 295, but its parabola takes 14 of the cannula's 32 mm to form. Some of the pressure goes into speeding the liquid up there, so our figures are somewhat high, though the wider cannula is still the better choice. For saline the formula contradicts both of its own assumptions: it gives Re 4250, and an entrance six times as long as the cannula.
#
# We also assumed that blood is Newtonian. That is fair in a fast flow like this one, but slow blood is more viscous. [Lesson 5](05_lecture19_navier_stokes.ipynb) has an optional section that shows the measurements.
#
# Now try the formula on a factory's water line, 50 mm in bore and 10 m long, with a modest drop of 10 kPa.

# %%
v_avg = pipe.mean_velocity(radius=0.025, length=10.0, pressure_drop=10e3, viscosity=1e-3)

show("Predicted mean velocity", v_avg, "m/s")
show("Re", pipe.reynolds(velocity=v_avg, diameter=0.05, density=1000, viscosity=1e-3))

# %% [markdown]
# It predicts 78 m/s, the speed of a racing car. A real, smooth line gives about 2.4 m/s. Our algebra is sound, but at such a Reynolds number the smooth layers do not survive. The flow is **turbulent**, full of swirls called *eddies*, and we need another way to find its friction. That is the next lesson.
#
# ## Summary
#
# For steady, laminar, fully developed flow of a Newtonian liquid in a round pipe:
#
# - The drop in $P = p - \rho g z$ drives the flow. $P$ falls linearly along the pipe.
# - The liquid does not slip at the wall. The profile is a parabola, and $v_\mathrm{avg} = v_\mathrm{max}/2$.
# - $Q = \pi R^4(-\Delta P)/(8\mu L)$: twice the radius gives 16 times the flow.
# - The shear stress rises linearly from zero on the axis to $\tau_w = (-\Delta P)R/(2L)$.
# - Before you trust a result, check that $\mathrm{Re} < 2100$ and that $L$ is well over the entrance length.
#
# **Now try** [sheet 29](../exercises/01_lecture29_laminar_pipe_flow.ipynb). In the [laboratory](../exercises/06_laboratory.ipynb), experiment lab.1 has you measure a viscosity with a narrow tube. **Next:** [2 · The friction factor](02_lecture38_friction_factor.ipynb).
#
# ## Symbols
#
# | Symbol | Meaning | SI unit |
# |:--|:--|:--|
# | $C_1$, $C_2$, $C_{2a}$, $C_3$, $C'$ | constants of integration | |
# | $D$, $R$, $L$ | the pipe's diameter, radius and length | m |
# | $g$ | acceleration of gravity | m/s² |
# | $h$ | how far the outlet lies below the inlet | m |
# | $L_e$ | entrance length | m |
# | $p$ | pressure | Pa |
# | $P$ | modified pressure, $p - \rho gz$ | Pa |
# | $\Delta P$ | $P_L - P_0$, outlet minus inlet; the drop is $-\Delta P$ | Pa |
# | $Q$ | flow rate | m³/s |
# | $r$, $z$ | distance from the axis, and along the pipe | m |
# | $\mathrm{Re}$ | Reynolds number | none |
# | $t$ | time | s |
# | $v_r$, $v_\theta$, $v_z$ | components of the velocity | m/s |
# | $v_\mathrm{avg}$, $v_\mathrm{max}$ | mean velocity, and velocity on the axis | m/s |
# | $\theta$ (theta) | angle round the axis | rad |
# | $\mu$ (mu) | viscosity | Pa·s |
# | $\rho$ (rho) | density | kg/m³ |
# | $\tau_{rz}$, $\tau_w$ (tau) | shear stress, and its value at the wall | Pa |
