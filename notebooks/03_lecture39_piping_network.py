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
# # 3 · A piping network
#
# A bioprocess plant must move 50 litres of cleaning liquid a second through 70 m of pipe, past a valve, round four elbows and into a narrower pipe. Someone has to order the pump. **What pressure does the line need, and how much power?**
#
# <span class="screen">Press the button below, or choose **Run ▸ Run All Cells**. Until you do, the sliders and moving scenes are still pictures.</span>

# %%
from tp_core import start_lesson

start_lesson()

# %% [markdown]
# This lesson takes about 100 minutes. After it, you will be able to:
#
# - turn a pipe's trade size into its bore;
# - add up the losses in walls, valves, bends and changes of size;
# - find the pressure drop and the power for a given flow, and the flow for a given drop;
# - do the same for a line between two tanks;
# - match a pump to a line, and share a flow between branches.
#
# This lesson follows lecture 39 of G. K. Suraishkumar's *Transport Phenomena in Biological Systems* (IIT Madras, NPTEL), and works its example.

# %%
from math import pi

import sympy as sp

from tp_core import explorers, predict
from tp_core.physics import fittings, friction, network, pumps
from tp_core.physics.piping import Fluid, Pipe, Pipeline, Tank
from tp_core.units import show

# %%
predict("39.two_pipes")

# %% [markdown]
# ## The line
#
# ![The line starts at point 1, 5 m above the ground, as 50 m of 12-inch pipe with a gate valve and two 90-degree elbows. It contracts into 20 m of 8-inch pipe with two 45-degree elbows, and ends at point 2, 4.5 m above the ground.](figures/03_line.svg)
#
# The flow is $Q = 0.05$ m³/s. The liquid has density $\rho = 870$ kg/m³ and viscosity $\mu = 1.375$ mPa·s. Both pipes are schedule 80 wrought iron, with roughness $k = 4.6 \times 10^{-5}$ m. In this lesson $z$ is no longer the distance along the pipe, but the height, measured **upward** from the ground. Also, $v$ is short for the mean velocity $v_\mathrm{avg}$.
#
# ### Step 1: from trade size to bore
#
# A "12-inch" pipe is not 12 inches across. The **nominal size** is a name that fixes the outside diameter, so that parts fit together. The **schedule** fixes the wall's thickness: a higher number withstands more pressure, and leaves a smaller bore. The flow depends only on the bore $D$, which we look up in a table.

# %%
for size, schedule in [(12, 40), (12, 80), (8, 80)]:
    bore = fittings.inside_diameter(nominal_size=size, schedule=schedule)
    show(f"{size} inch, schedule {schedule}", bore, "mm", digits=4)

# %% [markdown]
# Twelve inches would be 304.8 mm, and the schedule 80 bore is 5 % less. That matters, because the wall loss at a given flow is nearly proportional to $1/D^5$. Tables differ in the last digit, so we keep the lecture's 288.9 mm and 193.7 mm.
#
# ### Step 2: the same flow passes every section
#
# The flow is steady and the liquid is incompressible, so $Q = v_1A_1 = v_2A_2$, where $A = \pi D^2/4$.

# %%
Q, rho, mu, k = 0.05, 870, 1.375e-3, 4.6e-5
D1, L1, D2, L2 = 0.2889, 50, 0.1937, 20

A1, A2 = pi * D1**2 / 4, pi * D2**2 / 4
v1, v2 = Q / A1, Q / A2
show("Velocity in the 12-inch pipe", v1, "m/s")
show("Velocity in the 8-inch pipe", v2, "m/s")

# %% [markdown]
# The liquid speeds up from 0.763 to 1.70 m/s, so each kilogram ends with five times the kinetic energy that it began with.
#
# > The transcript gives the smaller area as 0.0297 m²; it is 0.02947 m². It also once gives the density as 70, though all its arithmetic uses 870 kg/m³.
#
# ### Step 3: balance the energy between 1 and 2
#
# Start from the engineering Bernoulli equation of lesson 2. Each term is an energy for one kilogram, and $\Delta$ means outlet minus inlet:
#
# $$\frac{\Delta p}{\rho} + \frac{\Delta (v^2)}{2} + g\,\Delta z + \widehat{FL} + \hat W_s = 0.$$
#
# There is no pump *between* 1 and 2, so the shaft work $\hat W_s$ is zero. This time the speed and the height both change, so their terms stay. Move the pressure term to the other side:
#
# $$\frac{p_1 - p_2}{\rho} = \underbrace{\frac{v_2^2 - v_1^2}{2}}_{\text{speeding up}} + \underbrace{g(z_2 - z_1)}_{\text{lifting}} + \underbrace{\widehat{FL}}_{\text{friction}}.$$
#
# The drop $p_1 - p_2$ is the lecture's $-\Delta p$, and the code's `pressure_drop`. Only the heights of the two ends appear. Where the line dips, the liquid gains energy going down, and loses the same amount coming up.
#
# Writing $v^2/2$ with the mean velocity assumes a nearly flat profile, as in turbulent flow. We now know everything on the right except the friction loss $\widehat{FL}$.
#
# ## The losses
#
# ### Step 4: give every part a loss coefficient
#
# A bend or a valve throws the flow into eddies, whose kinetic energy ends as heat. So we measure its loss as a multiple of the kinetic energy. The multiple is the **loss coefficient** $K$, the lecture's $K_f$ (not the roughness, small $k$):
#
# $$\widehat{FL} = K\,\frac{v^2}{2}.$$
#
# A straight pipe fits the same pattern. By lesson 2's equation 3.9.1-8, a length $L$ has $K = 4fL/D$, with $f$ the Fanning factor. The others are measured:
#
# | Fitting | $K$ | Name in code |
# |:--|--:|:--|
# | gate valve, wide open | 0.2 | `"gate_valve"` |
# | 45° elbow | 0.4 | `"elbow_45"` |
# | 90° elbow | 0.9 | `"elbow_90"` |
# | tee | 1.8 | `"tee"` |
# | 180° bend | 2.2 | `"bend_180"` |
# | globe valve, wide open | 15 | `"globe_valve"` |
#
# An open gate valve leaves a straight passage. A globe valve sends the liquid round two sharp turns and through a narrow seat, even when it is open.
#
# ### Step 5: a sudden change of size
#
# ![In a sudden contraction the stream narrows inside the small pipe and then spreads. In a sudden expansion a jet enters the large pipe, with eddies in the corners; a dashed control volume runs from the step to where the jet fills the pipe.](figures/03_size_change.svg)
#
# Call the larger pipe $a$ and the smaller one $b$, whichever comes first. **Both coefficients go with $v_b$, the velocity in the smaller pipe.**
#
# The expansion's loss can be derived from a balance of momentum. The result is
#
# $$\widehat{FL} = \frac{(v_b - v_a)^2}{2}.$$
#
# <details><summary>The algebra: the loss in a sudden expansion (you can skip this on a first reading)</summary><blockquote>
#
# Take the liquid in the dashed box, and neglect the drag of its short wall. The jet enters straight, so the pressure does not vary sideways. The corners therefore share the jet's pressure $p_b$, which pushes on the whole left face, of area $A_a$. On the right face, $p_a$ pushes back.
#
# The net force equals the mass flow, $\rho A_av_a$, times the change in velocity:
#
# $$(p_b - p_a)A_a = \rho A_av_a(v_a - v_b) \qquad\Longrightarrow\qquad \frac{p_b - p_a}{\rho} = v_a(v_a - v_b).$$
#
# Put that into step 3's balance, written from $b$ to $a$ with no change of height:
#
# $$\widehat{FL} = v_a(v_a - v_b) - \frac{v_a^2 - v_b^2}{2} = \frac{(v_b - v_a)^2}{2}.$$
#
# </blockquote></details>
#
# Step 2 gives $v_a = v_bA_b/A_a$. Let SymPy put that in, and divide by $v_b^2/2$ to get $K$.

# %%
A_a, A_b, v_b = sp.symbols("A_a A_b v_b", positive=True)
v_a = v_b * A_b / A_a
loss = (v_b - v_a) ** 2 / 2

sp.factor(loss / (v_b**2 / 2))

# %% [markdown]
# That is the first formula below. The second comes from experiment. Speeding up wastes little, so a contraction loses energy mainly where the narrowed stream spreads out again.
#
# $$K_\text{expansion} = \left(1 - \frac{A_b}{A_a}\right)^2, \qquad K_\text{contraction} = 0.4\left(1 - \frac{A_b}{A_a}\right).$$
#
# The pressure *rises* through an expansion, in spite of the loss, because the liquid slows down.
#
# ### Step 6: add the losses, pipe by pipe
#
# Losses are energies, so they add. Coefficients add only where they share a velocity, so each pipe gets a bracket of its own, with $\sum K$ for its fittings:
#
# $$\widehat{FL} = \left(4f_1\frac{L_1}{D_1} + \sum K_1\right)\frac{v_1^2}{2} + \left(4f_2\frac{L_2}{D_2} + \sum K_2\right)\frac{v_2^2}{2}.$$
#
# The valve and the 90° elbows are in the first pipe. The 45° elbows and the contraction count with the second.

# %%
sum_K1 = 0.2 + 2 * 0.9
sum_K2 = 2 * 0.4 + 0.4 * (1 - A2 / A1)
print(f"Sum of K: {sum_K1:.2f} in the 12-inch pipe, {sum_K2:.2f} in the 8-inch pipe")

# %% [markdown]
# ### Step 7: a friction factor for each pipe
#
# Each pipe has its own $\mathrm{Re} = \rho vD/\mu$ and its own $k/D$, and so its own place on the friction chart. `friction.fanning` reads the chart for us, by Colebrook's equation.

# %%
Re1, Re2 = rho * v1 * D1 / mu, rho * v2 * D2 / mu
f1, f2 = friction.fanning(Re1, k / D1), friction.fanning(Re2, k / D2)

print(f"12 inch: Re = {Re1:.3g}, {friction.regime(Re1)}, k/D = {k / D1:.2e}, f = {f1:.5f}")
print(f" 8 inch: {friction.regime(Re2)}, k/D = {k / D2:.2e}, f = {f2:.5f}")

# %% [markdown]
# Both flows are far above Re 4000, so they are turbulent, as steps 3 and 4 assumed. The lecture reads 0.0045 and 0.00445 from a printed chart, within about 3 % of these.
#
# > The second Reynolds number is left for you. Exercise 39.2 asks you to judge the value that the transcript gives.
#
# ## The answer
#
# ### Step 8: the pressure drop
#
# We now have every term on the right of step 3's balance. Add them up, and multiply by $\rho$.

# %%
terms = {
    "Speeding up": (v2**2 - v1**2) / 2,
    "Lifting": 9.80665 * (4.5 - 5),
    "12-inch wall": 4 * f1 * L1 / D1 * v1**2 / 2,
    "12-inch fittings": sum_K1 * v1**2 / 2,
    "8-inch wall": 4 * f2 * L2 / D2 * v2**2 / 2,
    "8-inch fittings": sum_K2 * v2**2 / 2,
}
for name, energy in terms.items():
    show(name, energy, "J/kg")

drop = rho * sum(terms.values())
show("Pressure drop", drop, "Pa", digits=4)

# %% [markdown]
# Friction takes 5.51 J from each kilogram, and nearly three quarters of that is lost in the short, narrow pipe. Speeding up takes 1.15 J more. The half-metre fall gives back 4.90 J, and the pressure must supply the rest: a drop of 1527 Pa.
#
# > The transcript's sum has $9.8(45 - 5)$ for $9.8(4.5 - 5)$. It also shows $f = 0.0045$ in the 8-inch term, whose value there, 2.65, comes from 0.00445.
#
# ### Step 9: the pumping power
#
# A pump before point 1 has to provide that drop. Suppose that it takes the liquid in at the same pressure as the outlet, $p_2$. It must then raise the pressure by $p_1 - p_2$.
#
# A pascal is a joule for each cubic metre. So the pump gives each cubic metre an energy $p_1 - p_2$, and $Q$ cubic metres pass each second:
#
# $$\text{pumping power} = (p_1 - p_2)\,Q.$$

# %%
show("Pumping power", drop * Q, "W")

# %% [markdown]
# **With the lecture's $K$ values, the line needs 1.53 kPa and 76 W.** That is the power that the liquid receives. A pump that is 70 % efficient would take $76/0.7 \approx 110$ W at its shaft.
#
# ### Why the lecture gets 1.63 kPa
#
# The lecture rounds each term, takes $g = 9.8$ m/s², and reads $f$ from the chart. The cell repeats its sum, first as it stands and then without the rounding.

# %%
rounded = rho * (1.154 - 4.9 + 0.91 + 0.582 + 2.65 + 1.474)
losses = (4 * 0.0045 * L1 / D1 + sum_K1) * v1**2 / 2
losses += (4 * 0.00445 * L2 / D2 + sum_K2) * v2**2 / 2
unrounded = rho * ((v2**2 - v1**2) / 2 + 9.8 * (4.5 - 5) + losses)

for name, value in [("Lecture", rounded), ("Not rounded", unrounded), ("Colebrook", drop)]:
    print(f"{name:12} {value:.1f} Pa  {value * Q:.1f} W")

# %% [markdown]
# The lecture's drop is 100 Pa above ours. Rounding explains 17 Pa of that, the value of $g$ explains 3 Pa, and the chart readings explain 80 Pa.
#
# Why does a small change in $f$ matter so much? The drop is the difference between two larger amounts: the line uses 6.66 J/kg, and the fall supplies 4.90 J/kg. So 100 Pa is only 2 % of the losses, but it is 6.5 % of the drop. We shall see next that the $K$ values are far less certain than this.
#
# ***
#
# **A good place to stop.** You are about 35 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Change the line
#
# `Pipeline` does steps 2 to 9 for any list of pipes, in SI units, and adds the loss at each change of size itself. A fitting is a name from the table, or a $K$ of your own. `rise` is how much higher a pipe ends than it starts.

# %%
cleaner = Fluid(density=870, viscosity=1.375e-3)
wide = Pipe(length=50, diameter=D1, roughness=k, fittings=["gate_valve", "elbow_90", "elbow_90"])
narrow = Pipe(length=20, diameter=D2, roughness=k, fittings=["elbow_45", "elbow_45"], rise=-0.5)
line = Pipeline([wide, narrow])

show("Pressure drop", line.pressure_drop(flow_rate=0.05, fluid=cleaner), "Pa", digits=4)

# %% [markdown]
# It agrees with our sum. To see where the energy goes, ask for the `energy_balance`. It holds the terms of step 8 in J/kg, with one value of `walls` and one of `fittings` for each pipe.

# %%
balance = line.energy_balance(flow_rate=0.05, fluid=cleaner)

show("Speeding up", balance.kinetic, "J/kg")
show("Lifting", balance.elevation, "J/kg")
show("Both walls", sum(balance.walls), "J/kg")
show("Valve and elbows", sum(balance.fittings), "J/kg")
show("Contraction", sum(balance.size_changes), "J/kg")

# %% [markdown]
# ### How certain is the answer?
#
# The valve and the elbows take 1.73 J/kg, which is about as much as the whole drop. Suppose that their $K$ values are 25 % too high, or 25 % too low.
#
# The kind of elbow matters too. The lecture calls its elbows *flanged*, which means bolted to the pipe. Darby's correlation, in the `fluids` library, gives about 0.3 for a flanged 90° elbow of this size, and about 0.2 for a standard 45° one. We try all three cases.

# %%
cases = {
    "Every K 25 % lower": (0.75 * 2.0, 0.75 * 0.8),
    "Every K 25 % higher": (1.25 * 2.0, 1.25 * 0.8),
    "Flanged elbows": (0.2 + 2 * 0.3, 2 * 0.2),
}
for name, (K1, K2) in cases.items():
    first = Pipe(length=50, diameter=D1, roughness=k, fittings=[K1])
    second = Pipe(length=20, diameter=D2, roughness=k, fittings=[K2], rise=-0.5)
    show(name, Pipeline([first, second]).pressure_drop(flow_rate=0.05, fluid=cleaner), "kPa")

# %% [markdown]
# An error of 25 % puts the drop anywhere from 1.15 to 1.90 kPa, and flanged elbows halve it. So the honest answer is **about 1.5 kPa, and perhaps much less**. Order the pump for the high end, 2 kPa, which gives the liquid 100 W. Its shaft needs more than that. On the sheet, use the lecture's $K$ values.
#
# ### Another valve, or another flow

# %%
predict("39.globe")

# %% [markdown]
# Then, with the gate valve back, halve the flow to 25 L/s. Does the drop fall to a half, or to a quarter, or do something else?
#
# **In the scene.** The tracers speed up in the narrow pipe. The colour shows lesson 1's modified pressure, which is $p + \rho gz$ now that $z$ points upward. Orange is high and blue is low. With the globe valve, look for a sudden change of colour.

# %%
explorers.pipeline_terms()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The power rises **more than threefold**, from 76.3 to 264 W. That one valve loses more than all 70 m of wall.
#
# At half the flow the drop is **negative**, −2.73 kPa. The kinetic term and the losses fall to about a quarter, but gravity's 4.90 J/kg does not depend on the flow, and it is now more than enough. A 12-inch second pipe has much the same effect at the full flow.
#
# </details>
#
# ### The flow for a given drop
#
# Often the pressures are fixed, and the flow is the unknown. That is harder, because $v$ depends on $f$, and $f$ depends on $v$. By hand you guess $f$, solve step 3's balance for $v$, find a better $f$, and repeat until $v$ settles. `flow_rate` does the search for you.

# %%
for pressure_drop in [1527, 0, -6000]:
    flow = line.flow_rate(pressure_drop=pressure_drop, fluid=cleaner)
    show(f"With a drop of {pressure_drop} Pa", flow, "L/s")

# %% [markdown]
# The first figure takes us back to 50 L/s. With equal pressures at both ends, gravity alone drives 42.7 L/s. The fall supplies 4.27 kPa, so an outlet pressure 6 kPa above the inlet's pushes the liquid *backwards*. The contraction then acts as an expansion, and every loss still opposes the flow.
#
# ## From one tank to another
#
# Most lines start and end in vessels. Then put points 1 and 2 on the two liquid **surfaces**, where you know the pressure and the height. A wide tank's surface hardly moves, so $v_1 = v_2 = 0$, and step 3's term for speeding up is zero.
#
# ![Two open tanks joined by a level pipe. Point 1 is the surface of the first, 3 m above the pipe, and point 2 is the surface of the second, 1 m above it. The entrance has K = 0.4. The pipe narrows from 50 mm to 35 mm, and its exit has K = 1.](figures/03_tanks.svg)
#
# A tank is like a very large pipe, with $A_b/A_a \approx 0$ in step 5. So the **entrance** is a contraction with $K = 0.4$. The **exit** is an expansion with $K = 1$: the jet loses all its kinetic energy in the tank. Each goes with the velocity in its own pipe.
#
# Give `Pipeline` a `Tank` at each end, and it does all of this. `level` is the height of the surface above the pipe's end. Both of these tanks are open to the air, so $p_1 - p_2 = 0$.

# %%
water = Fluid(density=1000, viscosity=1e-3)
pipes = [Pipe(length=10, diameter=0.05), Pipe(length=5, diameter=0.035)]
transfer = Pipeline(pipes, inlet=Tank(level=3), outlet=Tank(level=1))

flow = transfer.flow_rate(pressure_drop=0, fluid=water)
balance = transfer.energy_balance(flow_rate=flow, fluid=water)
show("Flow rate", flow, "L/s")
show("Lifting", balance.elevation, "J/kg")
show("All the losses", balance.friction_loss, "J/kg")
show("  of which the entrance and the exit", sum(balance.tank_ends), "J/kg")

# %% [markdown]
# The 2 m between the surfaces supplies 19.6 J/kg, and the flow grows until the losses use exactly that much.
#
# **Count the jet's kinetic energy once.** If point 2 is in the pipe, or in a jet that leaves into the air, that energy is the $v_2^2/2$ of step 3: leave out `outlet`. If point 2 is a tank's surface, it is the exit loss. A `Tank` adds its own loss, so do not also list its entrance or exit among the `fittings`.
#
# ***
#
# **A good place to stop.** You are about 55 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Going further: a pump meets a line
#
# The lecture gives the flow and asks for the pressure. A real pump cannot deliver any flow that we choose, so the pump and the line decide the flow together.
#
# ![A pump draws from an open tank. From point 1, just after the pump, 40 m of 2-inch pipe with a throttle valve and two elbows climbs 6 m to point 2, which is open to the air above a fermenter.](figures/03_pump.svg)
#
# A centrifugal pump gives its highest pressure, $p_0$, against a closed valve. The pressure falls as the flow grows, and reaches zero at $Q_\mathrm{max}$. A parabola is a fair fit to this **pump curve**.
#
# The tank's surface is about level with the pump, so we take the pump's pressure as the gauge pressure at point 1. That neglects the $\rho v^2/2$ needed to set the liquid moving, which is under 4 % of it here. (To count it, give the line `inlet=Tank(entrance=0)`. A plain `Tank()` adds the entrance's $K = 0.4$ as well.)
#
# The line has one bore, lifts the liquid by $h$, and ends in the open air. Step 3 with $v = Q/A$ gives what it needs, its **system curve**:
#
# $$p_\text{pump} = p_0\left[1 - \left(\frac{Q}{Q_\mathrm{max}}\right)^2\right], \qquad p_\text{line} = \rho gh + \rho\left(4f\frac{L}{D} + \sum K\right)\frac{Q^2}{2A^2}.$$
#
# If the pump gives more than the line needs, the liquid speeds up. If it gives less, the liquid slows. The flow settles where the two are equal, at the **operating point**.

# %%
bore = fittings.inside_diameter(nominal_size=2, schedule=40)
riser = Pipe(length=40, diameter=bore, roughness=k, fittings=["elbow_90", "elbow_90"], rise=6)
pump = pumps.Pump(shutoff_pressure=250e3, max_flow_rate=0.012)

point = pumps.operating_point(pump=pump, line=Pipeline([riser]), fluid=water)
show("Flow rate", point.flow_rate, "L/s")
show("Pressure at point 1", point.pressure_rise, "kPa")

# %% [markdown]
# With no throttling, this "250 kPa, 12 L/s" pump delivers 7.27 L/s at 158 kPa. To get less, you can close the valve a little, which raises its $K$, or slow the pump. Every velocity inside a pump scales with its speed $N$, and pressure is proportional to velocity squared. These are the **affinity laws**: $Q_\mathrm{max} \propto N$ and $p_0 \propto N^2$.

# %%
predict("39.half_speed")

# %% [markdown]
# Then find two ways to get about 3.7 L/s. Which takes less power: the valve, or a slower pump?
#
# **In the scene.** As you close the valve, the tracers slow down, and more of the change in colour (pressure) happens at the valve.

# %%
explorers.pump_and_line()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# At half speed the flow **almost stops**: 0.942 L/s. The pump's highest pressure is now 62.5 kPa, and the 6 m lift takes 58.8 kPa of that before anything moves. Set the lift to zero, and half the speed does give about half the flow.
#
# With the 6 m lift, a valve at $K = 94$ gives 3.73 L/s for 842 W. Opening it and running at 66 % speed gives 3.67 L/s for 314 W. **Slowing the pump** takes less power, because a valve works by turning the spare pressure into heat.
#
# </details>
#
# ## Build a line
#
# The bench below opens on the lecture's line. The orange **energy line** shows the energy of the liquid as a height, or *head*: $z + p/(\rho g) + v^2/(2g)$. It slopes down along each pipe, steps down at each fitting, and jumps up at a pump. The gap between it and the pipe is mostly pressure, so where it passes below the pipe, the liquid is below atmospheric pressure.
#
# Close the valve, drag the gauge past it, or add a pump. Then choose a challenge under **Start from**.

# %%
explorers.pipe_bench()

# %% [markdown]
# **Show as Python** gives the code for whatever you have built, so you can carry on in a cell of your own.
#
# ***
#
# **A good place to stop.** You are about 70 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Going further: branches
#
# In a single line, every pipe carries the same flow and the drops add. Where pipes branch, two rules take over:
#
# 1. **Mass.** At a junction, or *node*, the flows in equal the flows out.
# 2. **Energy.** A node has one pressure. So all routes between two nodes have the same drop.
#
# We neglect the changes of kinetic energy at the nodes, which is fair when the branches are long and thin.
#
# ![A parent artery carries flow Q0 from the inlet to a fork. Two branches of different diameters carry Q1 and Q2 from the fork to outlets at the same pressure.](figures/03_vessel.svg)
#
# Flow in a small artery is laminar. Take the blood as Newtonian and the vessels as level. Lesson 1 then gives each one a drop of $\mathcal{R}Q$, where $\mathcal{R} = 128\mu L/(\pi D^4)$ is its **resistance**. The two rules read
#
# $$Q_0 = Q_1 + Q_2, \qquad p_\text{fork} - p_\text{out} = \mathcal{R}_1Q_1 = \mathcal{R}_2Q_2.$$
#
# Solve the second for $Q_1$ and $Q_2$ and add them: $Q_0 = (p_\text{fork} - p_\text{out})(1/\mathcal{R}_1 + 1/\mathcal{R}_2)$. Then add the drop in the parent vessel, $\mathcal{R}_0Q_0$:
#
# $$p_\text{in} - p_\text{out} = \left(\mathcal{R}_0 + \frac{1}{1/\mathcal{R}_1 + 1/\mathcal{R}_2}\right)Q_0, \qquad \frac{Q_1}{Q_2} = \frac{\mathcal{R}_2}{\mathcal{R}_1}.$$
#
# These are the rules for electrical resistors. In the explorer the parent is 20 mm long and 1 mm across, each branch is 15 mm long, and $\mu = 3.5$ mPa·s.

# %%
predict("39.fork")

# %% [markdown]
# Narrow branch 2 from 0.8 to 0.4 mm. Does its own flow fall 16-fold?
#
# **In the scene.** Compare the speed of the tracers in the two branches as you narrow one.

# %%
explorers.branching_vessel()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# Branch 2's flow falls **12-fold**, from 2.20 to 0.182 mL/min, and branch 1's **rises** by a third, to 2.91 mL/min. Less blood passes through the parent, so less pressure is lost there, and the fork's pressure climbs from 191 to 253 Pa above the outlet's. That helps both branches. The ratio of their flows is exactly 16, and stays so if you hold the total flow fixed instead.
#
# </details>
#
# ### Turbulent branches
#
# The two rules hold in turbulent flow too, but the resistor formulas do not, because the loss is now nearly proportional to $v^2$. Give each of two parallel branches a total $K_\text{tot} = 4fL/D + \sum K$. They start and end together, so their losses are equal:
#
# $$K_\text{tot,1}\frac{v_1^2}{2} = K_\text{tot,2}\frac{v_2^2}{2} \qquad\Longrightarrow\qquad \frac{Q_1}{Q_2} = \frac{A_1v_1}{A_2v_2} = \frac{A_1}{A_2}\sqrt{\frac{K_\text{tot,2}}{K_\text{tot,1}}}.$$
#
# A branch with four times the $K_\text{tot}$ runs at half the velocity, not a quarter.
#
# ## Going further: a loop
#
# Add a cross-link, and no such formula is enough. The drawing shows a level *manifold*, a set of pipes that shares out a cleaning liquid. No two of its pipes are simply in series or in parallel, and we do not know which way the link will flow.
#
# ![A feed runs from the supply S to node A. A north main with a valve leads to node B, and a south main to node C. A cross-link joins B and C, and each of them feeds a spray ball.](figures/03_manifold.svg)
#
# Count the unknowns: six flows, and the pressures at A, B and C. There are also nine equations: an energy balance for each pipe, and a mass balance at each of those nodes.
#
# `network.solve` solves them together. Give it each branch's start, end and pipe. You need only guess the direction, because a negative flow means one that runs from end to start. Also give at least one known pressure: here 250 kPa gauge at S, and zero in the air. We take the pipes as smooth, and neglect the losses at the junctions.

# %%
spray = Pipe(length=3, diameter=0.025, fittings=[12])  # this K includes the jets' kinetic energy
manifold = {
    "feed": ("S", "A", Pipe(length=15, diameter=0.05)),
    "north main": ("A", "B", Pipe(length=10, diameter=0.04, fittings=["gate_valve"])),
    "south main": ("A", "C", Pipe(length=25, diameter=0.04)),
    "cross-link": ("B", "C", Pipe(length=8, diameter=0.04)),
    "north spray": ("B", "air", spray),
    "south spray": ("C", "air", spray),
}
flows, pressures = network.solve(manifold, fluid=water, pressures={"S": 250e3, "air": 0})
for name, flow in flows.items():
    show(name, flow, "L/s")

# %% [markdown]
# Check node B: 3.33 L/s arrives, 2.71 leaves by the spray ball, and 0.62 by the link. The north main is the shorter one, so it carries more, and the link passes the surplus south.

# %%
predict("39.loop")

# %% [markdown]
# Set the north valve to $K = 2000$. Try it with the cross-link open, and then closed.
#
# **In the scene.** Watch the direction of the tracers in the cross-link.

# %%
explorers.cleaning_manifold()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# It loses only **about a tenth**, from 2.71 to 2.37 L/s, because the link reverses and feeds it from the south. With the link closed it gets just 0.603 L/s. Near $K = 7$ the valve makes up for the south main's extra 15 m: B and C are then at one pressure, and the link carries nothing. Ring mains protect a plant in this way, and the ring of arteries at the base of the brain does the same job.
#
# </details>
#
# ## Where the method fails
#
# - A tabulated $K$ is a typical value. Two makes of valve can differ widely, and fittings close together disturb each other. For a real design, use the maker's data and leave a margin.
# - The $K$ values and the flat profile belong to turbulent flow. In slow laminar flow a fitting's $K$ is larger, and depends on Re. `Pipeline` warns you when that happens.
# - The balance compares the two ends only. At a high point, or at a pump's inlet, the pressure may fall far enough for the liquid to boil.
# - A short line that widens can regain more pressure than it loses. One drop may then fit several flows, or none, and `flow_rate` tells you so.
#
# ## Summary
#
# - Look up the bore. A nominal size is only a name.
# - With no pump between 1 and 2, $(p_1 - p_2)/\rho = (v_2^2 - v_1^2)/2 + g(z_2 - z_1) + \widehat{FL}$.
# - Each pipe adds $(4fL/D + \sum K)\,v^2/2$ to $\widehat{FL}$, at its own velocity. A change of size counts with the smaller pipe.
# - Between two tanks, put 1 and 2 on the surfaces, where $v = 0$. The entrance has $K = 0.4$ and the exit $K = 1$.
# - A pump before point 1 gives the liquid the power $(p_1 - p_2)Q$. One between two tanks gives it $\rho Q\,(g\,\Delta z + \widehat{FL}) + (p_2 - p_1)Q$.
# - A pump runs where its curve crosses the line's.
# - In a network, the flows balance at every node, and all routes between two nodes have the same drop.
#
# **Now try** [sheet 39](../exercises/03_lecture39_piping_network.ipynb). In the [laboratory](../exercises/06_laboratory.ipynb), experiment lab.3 has you measure a valve's $K$. **Next:** [4a · Capillaries, Couette flow and dimensions](04a_lecture44_capillary_and_couette_flow.ipynb).
#
# ## Symbols
#
# | Symbol | Meaning | SI unit |
# |:--|:--|:--|
# | $A$, $D$, $L$ | a pipe's cross-section, bore and length | m², m, m |
# | subscripts $a$, $b$ | the larger and the smaller pipe at a change of size | |
# | $f$ | Fanning friction factor | none |
# | $\widehat{FL}$ | friction loss | J/kg |
# | $g$ | acceleration of gravity | m/s² |
# | $h$ | height through which a pump lifts the liquid | m |
# | $k$ | roughness | m |
# | $K$, $K_\text{tot}$ | loss coefficient of a fitting, and of a whole branch | none |
# | $N$ | a pump's speed | turns/s |
# | $p$ | pressure; the drop is $p_1 - p_2$ | Pa |
# | $p_0$, $Q_\mathrm{max}$ | a pump's highest pressure and highest flow | Pa, m³/s |
# | $Q$ | flow rate | m³/s |
# | $\mathcal{R}$ | laminar resistance: drop over flow rate | Pa·s/m³ |
# | $\mathrm{Re}$ | Reynolds number | none |
# | $v$ | mean velocity | m/s |
# | $\hat W_s$ | shaft work done by the liquid | J/kg |
# | $z$ | height, measured upward | m |
# | $\mu$ (mu) | viscosity | Pa·s |
# | $\rho$ (rho) | density | kg/m³ |
