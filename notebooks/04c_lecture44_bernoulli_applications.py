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
# # 4c · Bernoulli at work
#
# A dairy recovers a valuable protein, lactoferrin, from whey, the liquid left from making cheese. It pumps 2 L/s out of an open tank, through a column of small beads that catch the protein, and up into a closed vessel. The whey still holds a little fat, which can clog the column. There is a spare pump whose motor can give it 750 W. **Is that pump enough, and must the fat be removed first?**
#
# <span class="screen">Press the button below, or choose **Run ▸ Run All Cells**. Until you do, the sliders and moving scenes are still pictures.</span>

# %%
from tp_core import start_lesson

start_lesson()

# %% [markdown]
# This lesson takes about 110 minutes. After it, you will be able to:
#
# - size a pump from an energy balance;
# - find the pressure in a narrowed artery or a valve, and tell when vapour forms;
# - predict how fast a sphere sinks or rises, whatever its size;
# - find the pressure drop across a packed bed, and the power that it costs.
#
# This lesson follows the last part of lecture 44 of G. K. Suraishkumar's *Transport Phenomena in Biological Systems* (IIT Madras, NPTEL), and keeps its equation numbers. That lecture is a review, so we supply the steps that it leaves out.

# %%
from math import pi

import sympy as sp

from tp_core import explorers, predict
from tp_core.physics import bernoulli, friction, packed_bed, settling, stenosis
from tp_core.physics.constants import ATMOSPHERE, GRAVITY
from tp_core.units import show, to_si

# %%
predict("44c.throat")

# %% [markdown]
# ## Bernoulli's equation with a pump
#
# Leave the column out for now. Whey of density $\rho$ and viscosity $\mu$ flows steadily at a rate $Q$ from section 1, the tank's surface, to section 2, the end of the pipe. At each section it has a pressure $p$, a mean velocity $v_\mathrm{avg}$, which we shorten to $v$, and a height $z$. Here $z$ points **upward**, and $\Delta$ means outlet minus inlet, so $\Delta v^2$ is $v_2^2 - v_1^2$.
#
# ![A pump draws whey from an open tank, whose surface is section 1, and sends it through a valve and two elbows to section 2, the pipe's end in a closed vessel, a height Δz above.](figures/04c_pump.svg)
#
# ### Step 1: follow one kilogram
#
# A kilogram brings kinetic energy $v_1^2/2$ and potential energy $gz_1$ into the line. Its volume is $1/\rho$, so the liquid behind does work $p_1/\rho$ in pushing it in. It takes the same three kinds of energy out at section 2.
#
# On the way, friction turns an amount $\widehat{FL}$ into heat, and the liquid does **shaft work** $\hat W_s$ on any machine that it meets. A hat means "for each kilogram". In steady flow no energy collects in the line, so
#
# $$\frac{p_1}{\rho} + \frac{v_1^2}{2} + gz_1 = \frac{p_2}{\rho} + \frac{v_2^2}{2} + gz_2 + \widehat{FL} + \hat W_s.$$
#
# Gather the terms on one side, and this is the **engineering Bernoulli equation** that lessons 2 and 3 took as given, in J/kg:
#
# $$\frac{\Delta p}{\rho} + \frac{\Delta v^2}{2} + g\,\Delta z + \widehat{FL} + \hat W_s = 0. \tag{3.9-5}$$
#
# **Mind the sign.** $\hat W_s$ is work done *by* the liquid, as when it turns a turbine. The lecture writes the height as $x$.
#
# ### Step 2: assume a flat profile
#
# We gave every kilogram the kinetic energy $v^2/2$. In truth the fast liquid near the axis carries more energy, and more of it passes each second.
#
# Where the local velocity is $u$, a mass $\rho u$ crosses a unit area each second, with $u^2/2$ in each kilogram. So the true flow of kinetic energy is the area average of $\rho u^3/2$, and ours is $\rho v^3/2$. SymPy finds their ratio for the parabola of lesson 1 and the turbulent 1/7 profile of lesson 4b.

# %%
s = sp.symbols("s", positive=True)  # distance from the wall over R, so r/R = 1 - s
ring = 2 * (1 - s)  # a ring's share of the area is this times ds

for name, profile in [("Laminar", 1 - (1 - s) ** 2), ("Turbulent", s ** sp.Rational(1, 7))]:
    mean = sp.integrate(sp.expand(profile * ring), (s, 0, 1))
    mean_cube = sp.integrate(sp.expand(profile**3 * ring), (s, 0, 1))
    show(f"{name}: true kinetic energy over ours", float(mean_cube / mean**3))

# %% [markdown]
# In turbulent flow the true term is only 6 % larger than ours. In laminar flow it is twice ours, but slow flows seldom have enough kinetic energy for that to matter.
#
# ### Step 3: add up the friction
#
# Wherever layers of liquid slide over each other, the viscous stress turns mechanical energy into heat. This is **viscous dissipation**. The heat made in a unit volume each second is the stress times the shear rate. Add it up over the liquid's volume $V$, and divide by the mass that passes each second, $\dot m = \rho Q$:
#
# $$\widehat{FL} = -\frac{1}{\dot m}\int_V(\boldsymbol\tau : \nabla\mathbf{v})\,dV.$$
#
# The colon means "multiply each stress by its own velocity gradient, and add the products". In lesson 1's laminar pipe, with its $z$ along the axis, there is only one product, and $-\tau_{rz}\,dv_z/dr = \mu\,(dv_z/dr)^2$. A square is never negative, so friction can only remove mechanical energy.
#
# <details><summary>The algebra: the integral for a laminar pipe (you can skip this on a first reading)</summary><blockquote>
#
# In a level pipe, lesson 1's equation 3.4.2-13 gives $dv_z/dr = \Delta p\,r/(2\mu L)$. A thin shell has the volume ${dV = 2\pi rL\,dr}$. So the heat made each second is
#
# $$\int_0^R\mu\left(\frac{\Delta p\,r}{2\mu L}\right)^2 2\pi rL\,dr = \frac{\pi R^4(\Delta p)^2}{8\mu L} = (-\Delta p)\,Q.$$
#
# The last step uses the Hagen–Poiseuille equation. Divide by $\rho Q$, and $\widehat{FL} = -\Delta p/\rho$, which is lesson 2's equation 3.9.1-1.
#
# </blockquote></details>
#
# In turbulent flow we do not know the gradients, so we cannot do this integral, and we use measured coefficients instead. From lessons 2 and 3, a pipe of length $L$ and bore $D$, with fittings whose loss coefficients are $K$, loses
#
# $$\widehat{FL} = \left(4f\frac{L}{D} + \sum K\right)\frac{v^2}{2}.$$
#
# The Fanning factor $f$ is $16/\mathrm{Re}$ in laminar flow. In turbulent flow it comes from the friction chart, given $\mathrm{Re} = \rho vD/\mu$ and the relative roughness. Our line is 30 m of smooth tube with a bore of 35 mm. It has an entrance (a contraction from a wide tank, ${K = 0.4}$), a gate valve (0.2) and two elbows (0.9 each).

# %%
whey = {"density": 1025, "viscosity": 1.2e-3}
flow, bore = 2e-3, 0.035
speed = flow / (pi * bore**2 / 4)

wall_loss = friction.loss(velocity=speed, diameter=bore, length=30, **whey)
loss = wall_loss + (0.4 + 0.2 + 2 * 0.9) * speed**2 / 2
show("Velocity", speed, "m/s")
show("Friction loss", loss, "J/kg")

# %% [markdown]
# ### Step 4: from work to power
#
# Solve 3.9-5 for the shaft work, and its size $|\hat W_s|$ is the energy that passes between the pump and each kilogram. Multiply by the $\rho Q$ kilograms that pass each second, and you have lesson 3's pumping power. Only a fraction $\eta$ of the power at the pump's shaft, its **efficiency**, reaches the liquid. So
#
# $$\text{pump power} = \frac{|\hat W_s|\,\rho Q}{\eta}.$$
#
# The pipe ends 6 m above the tank's surface, the vessel is at 50 kPa gauge, and $\eta$ is 60 %. The tank is so wide that $v_1 \approx 0$. In code, `pressure_drop` is always $p_1 - p_2$, which here is negative.

# %%
ends = {"pressure_drop": 0 - 50e3, "inlet_velocity": 0, "outlet_velocity": speed, "rise": 6}
work = bernoulli.shaft_work(**ends, friction_loss=loss, density=1025)
line_power = bernoulli.pump_power(shaft_work=work, flow_rate=flow, density=1025, efficiency=0.6)

show("Size of the shaft work", abs(work), "J/kg")
show("Pump power", line_power, "W")

# %% [markdown]
# The pump must give each kilogram 152 J: 49 for pressure, 2 for speed, 59 for height and 42 for friction. That takes 519 W.

# %%
predict("44c.power")

# %% [markdown]
# Then set the rise and the pressure to zero, for a level line into an open vessel.

# %%
explorers.pump_work(in_symbols=False)

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The power grows **2.5 times**, from 205 to 519 W. Most of the work goes into height and pressure, which cost the same for each kilogram at any flow, so their power only doubles. Set the rise and the pressure to zero, and the factor is **7**. Friction is then almost all that is left: the loss for each kilogram grows about as $Q^{7/4}$, and there are twice as many kilograms.
#
# </details>
#
# ## A narrowed artery
#
# Plaque, a fatty deposit, can narrow a short stretch of an artery. This is a **stenosis**. Blood at a gauge pressure $p_1$ and velocity $v_1$ passes from the full area $A_1$ into the narrowest part, or *throat*, of area $A_2$. How low does the pressure in the throat fall? The same question arises in every partly closed valve.
#
# ![An artery narrows from area A1 at section 1 to A2 at section 2, and widens again before section 3, with eddies behind the plaque. A graph below shows the pressure lowest in the throat, and only partly recovered beyond it.](figures/04c_stenosis.svg)
#
# ### Step 5: the blood speeds up
#
# The same flow passes both sections, so $v_1A_1 = v_2A_2$. Call the area ratio $a = A_1/A_2$. Then $v_2 = a\,v_1$.
#
# ### Step 6: the pressure falls
#
# Take the flow as steady and the artery as level and rigid. There is no pump between 1 and 2, and we neglect wall friction over so short a length. That leaves the loss of a sudden contraction, which by lesson 3 has $K = 0.4(1 - A_2/A_1)$ at the *throat's* velocity. Equation 3.9-5 becomes
#
# $$\frac{p_2 - p_1}{\rho} + \frac{v_2^2 - v_1^2}{2} + 0.4\left(1 - \frac{1}{a}\right)\frac{v_2^2}{2} = 0.$$
#
# Put in $v_2 = a\,v_1$. The kinetic term is $a^2 - 1$ times $v_1^2/2$, and the loss is $0.4a^2 - 0.4a$ times the same, so
#
# $$p_1 - p_2 = \frac{\rho v_1^2}{2}\left(1.4a^2 - 0.4a - 1\right).$$
#
# At section 3, beyond the throat, the blood has slowed to $v_1$ again, but its jet has broken into eddies, with the loss of a sudden expansion, ${K = (1 - 1/a)^2}$. Between sections 1 and 3 the kinetic terms cancel and the two losses remain:
#
# $$p_1 - p_3 = \left[0.4\left(1 - \frac{1}{a}\right) + \left(1 - \frac{1}{a}\right)^2\right]\frac{\rho v_2^2}{2}.$$

# %%
predict("44c.stenosis")

# %% [markdown]
# Then take two thirds of the diameter, so that $a = 9$.
#
# **In the scene.** As you narrow the artery, the tracers speed up in the throat. Drag the probe along it to read the pressure, which falls there, and recovers only in part. It regains 53 % of its fall at $a = 2$, 30 % at 4, and 15 % at 9. The eddies are only an illustration.

# %%
explorers.stenosis_pressure()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# With half of the diameter gone, the throat is still at **92.9 mmHg**. With two thirds gone it is at **61.1 mmHg**, so the fall is more than five times as large. It grows nearly as $a^2$, the inverse *fourth* power of the throat's diameter. It also grows as $v_1^2$, which is why a stenosis that causes no pain at rest can hurt during exercise.
#
# </details>
#
# ### Step 7: the narrowing that reaches a given pressure
#
# To find the $a$ that brings the throat down to a chosen $p_2$, call the fall in pressure $X$ times $\rho v_1^2/2$. Step 6's equation for $p_1 - p_2$ is then a quadratic:
#
# $$1.4a^2 - 0.4a - (1 + X) = 0, \qquad X = \frac{2(p_1 - p_2)}{\rho v_1^2}.$$
#
# One root is negative, and cannot be a ratio of areas. The other is
#
# $$\frac{A_1}{A_2} = \frac{0.4 + \sqrt{0.16 + 5.6\,(1 + X)}}{2.8}.$$
#
# > The transcript has $2P_2/(P_1v_1^2)$ in place of $X$ under this root. That cannot be right, since it is not dimensionless.
#
# SymPy puts our root back into $1.4a^2 - 0.4a - 1$, and should get $X$.

# %%
X = sp.symbols("X", positive=True)
a = (4 + sp.sqrt(16 + 560 * (1 + X))) / 28  # top and bottom times 10, to keep it exact

sp.expand((14 * a**2 - 4 * a - 10) / 10)

# %% [markdown]
# When the pressure falls far enough, bubbles of vapour form, and then collapse violently downstream. This is **cavitation**. The lecture takes $p_2 \le 0$ gauge as the test for it. Strictly, vapour forms only when the *absolute* pressure (gauge plus 101.3 kPa) falls to the **vapour pressure**, which is 6.28 kPa at body temperature. Compare the two.

# %%
artery = {"upstream_pressure": to_si("100 mmHg", "Pa"), "velocity": 0.3, "density": 1060}

for name, lowest in [("zero gauge", 0), ("the vapour pressure", 6280 - ATMOSPHERE)]:
    show(f"Area ratio at {name}", stenosis.critical_area_ratio(throat_pressure=lowest, **artery))

# %% [markdown]
# The throat reaches zero gauge at a ratio of 14.3, when 74 % of the diameter has gone. No vapour forms there, but a soft artery can collapse, since the pressure outside it is then the greater.
#
# Vapour needs a ratio of 40.4, and **an artery cannot get there at this flow**. We have kept $v_1$ fixed, whatever pressure that needs downstream. At a ratio of 14.3, $p_3$ is already down to 9.5 mmHg, about the pressure in a vein. A tighter throat would need something downstream to suck the blood through, and nothing does. In the body the flow falls instead.
#
# Valves in a pumped line do cavitate, above all with hot liquids, whose vapour pressure is high.
#
# Treat these figures as estimates. Real flow pulses, plaque is not a sharp step, the $K$ values belong to turbulent flow, and blood is only roughly Newtonian.
#
# ***
#
# **A good place to stop.** You are about 50 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## A sphere that sinks or rises
#
# Fat globules rise through whey, and yeast sinks through beer. Take a rigid sphere of diameter $D = 2R$ and density $\rho_p$, alone in a wide tank of still fluid. It speeds up until the drag $F_k$ balances the other forces, and then keeps that **terminal velocity**, $v_t$.
#
# ![Two spheres in a fluid. On the dense one, weight acts down while buoyancy and drag act up, and it sinks. On the light one, buoyancy acts up while weight and drag act down, and it rises.](figures/04c_sphere.svg)
#
# ### Step 8: balance the forces
#
# Weight pulls down. Buoyancy, the weight of the displaced fluid, pushes up. A sinking sphere's drag makes up the difference:
#
# $$F_k = \tfrac{4}{3}\pi R^3\rho_p\,g - \tfrac{4}{3}\pi R^3\rho\,g. \tag{3.9.2-2}$$
#
# ### Step 9: give the sphere a friction factor
#
# As in lesson 2's equation 3.9.1-5, we write the force as an area, times the kinetic energy in a unit volume, times a factor $f$. The area is now that of the sphere's outline, seen from the direction of the flow:
#
# $$F_k = \left(\pi R^2\right)\left(\tfrac{1}{2}\rho v_t^2\right)f. \tag{3.9.2-1}$$
#
# The lecture reuses the letter, but **this $f$ is not a pipe's**. Other books call it the drag coefficient, $C_D$. Set the two expressions for $F_k$ equal, cancel $\pi R^2$, and put $R = D/2$:
#
# $$f = \frac{4}{3}\,\frac{gD}{v_t^2}\left(\frac{\rho_p - \rho}{\rho}\right). \tag{3.9.2-3}$$
#
# For a rising sphere the drag points down, and the same equation holds with $\rho - \rho_p$. The code counts downward as positive, so it gives a rising sphere a negative $v_t$. If the densities are equal, the sphere stays where it is.
#
# ### Step 10: find $f$ from the drag curve
#
# Experiments show that $f$ depends only on $\mathrm{Re} = \rho|v_t|D/\mu$, with the *fluid's* density. The curve below is a fit to many measurements (Barati, Neyshabouri and Ahmadi, 2014), taken from the `fluids` library. Move the slider to read it.

# %%
explorers.sphere_drag()

# %% [markdown]
# | Range | What happens | $f$ |
# |:--|:--|:--|
# | Re below about 0.1 | the fluid creeps round, and viscosity makes the drag | $24/\mathrm{Re}$ |
# | 0.1 to 1000 | inertia grows, and a wake forms | read the curve |
# | 1000 to $2\times10^5$ (Newton's range) | low pressure in a wide wake makes the drag | about 0.44 |
# | near $3\times10^5$ (the drag crisis) | the layer at the surface turns turbulent, and the wake narrows | falls to about 0.1 |
#
# How close is the curve to a real experiment? Roos and Willmarth made 122 measurements of the drag on spheres, which come to us from Andrew Trettel's collection. Compare them with the curve, and then choose each of the two simple laws from the menu.

# %%
explorers.measured_drag()

# %% [markdown]
# The curve's typical error is about 7 % over all the points, and it is larger at high Re. Above Re 1000 the points scatter more, and the curve is also 6 to 8 % too low on average. So do not trust a calculated drag to better than that. The first row's ${f = 24/\mathrm{Re}}$ gives too little drag even for the slowest of these spheres, at Re 5.
#
# The table's first row comes from theory. Stokes solved the equation of motion without its inertia, and found $F_k = 3\pi\mu Dv_t$. In 3.9.2-1 that makes $f = 24/\mathrm{Re}$. SymPy puts this into 3.9.2-3 and solves for $v_t$.

# %%
v_t, D, g, mu, rho, rho_p = sp.symbols("v_t D g mu rho rho_p")
balance = sp.Eq(24 * mu / (rho * v_t * D), 4 * g * D * (rho_p - rho) / (3 * v_t**2 * rho))

sp.factor(sp.solve(balance, v_t)[0])

# %% [markdown]
# Take the minus sign into the bracket, and this is **Stokes' law**:
#
# $$v_t = \frac{gD^2(\rho_p - \rho)}{18\mu}.$$
#
# Try it on a fat globule of 3 µm and 920 kg/m³ in our whey. In a centrifuge, the acceleration of the spinning bowl takes the place of $g$.

# %%
globule = {"diameter": 3e-6, "particle_density": 920, **whey}

show("In a tank", settling.stokes_velocity(**globule), "mm/h")
show("At 5000 g", settling.stokes_velocity(**globule, acceleration=5000 * GRAVITY), "mm/s")

# %% [markdown]
# The minus signs say that it rises. At 1.54 mm an hour, it would need nearly a month to climb a metre. In the centrifuge it covers 2.15 mm each *second*, and Re is still below 0.01, so Stokes' law holds.
#
# ### Step 11: beyond Stokes' law, iterate
#
# For a larger sphere we need $v_t$ to find $f$, and $f$ to find $v_t$. So guess a speed, read $f$ at its Re, and let 3.9.2-3 give a better one:
#
# $$v_t = \sqrt{\frac{4gD}{3f}\,\frac{\rho_p - \rho}{\rho}}.$$
#
# Repeat until the speed changes by less than 1 %. Here is a grain of sand, of 0.5 mm and 2500 kg/m³, washed off vegetables into water, with Stokes' law as the first guess.

# %%
sand = {"diameter": 0.5e-3, "particle_density": 2500, "density": 998, "viscosity": 1e-3}
guess = settling.stokes_velocity(**sand)

for attempt in range(1, 7):
    show(f"Guess {attempt}", guess, "mm/s")
    reynolds = 998 * guess * 0.5e-3 / 1e-3
    f = settling.friction_factor(reynolds)
    guess = (4 / 3 * GRAVITY * 0.5e-3 * (2500 - 998) / (998 * f)) ** 0.5

show("Converged", settling.terminal_velocity(**sand), "mm/s")

# %% [markdown]
# The grain sinks at about 72 mm/s. Stokes' law, at 205 mm/s, was nearly three times too fast.

# %%
predict("44c.settling")

# %% [markdown]
# **In the scene.** The outline beside your sphere obeys Stokes' law. The two stay level at 0.01 mm, but at 1 mm the outline is far faster.

# %%
explorers.settling_speed()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The cell does, from 0.00545 to 0.000545 mm/s. The berry slows only from **176 to 114 mm/s**. It starts in Newton's range, where $f$ is nearly constant and viscosity drops out of 3.9.2-3. There $v_t$ grows as $\sqrt{D}$, not as $D^2$, which is the bend in the curve.
#
# </details>

# %% [markdown]
# Now try 900 kg/m³: the sphere rises as fast as it sank at 1100. Then try 100 mm and 2500 kg/m³ at 1 mPa·s, which is at the edge of the drag crisis. In the crisis the drag *falls* as the speed rises, so three speeds can balance the forces. A sphere released from rest stops accelerating at the slowest, and that is the one shown.
#
# Crowded particles settle more slowly than a lone one. Large bubbles and drops deform, and very light spheres zigzag, so none of those follows this curve closely.
#
# ***
#
# **A good place to stop.** You are about 85 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## A packed bed
#
# Our column holds beads of diameter $D_p$, packed to a depth $L$ over a cross-section $A$. This is a porous medium, as in lesson 4a, but beds have their own names. The porosity $\varepsilon$ is called the **voidage**, and is about 0.4 for poured spheres. The superficial velocity $Q/A$ is written $v_0$ in place of $U$. It is the speed that the liquid would have in the empty column.
#
# Again we treat the gaps as a bundle of channels. This time we work out their size from that of the beads. We ignore their winding at first, and let experiments correct for it.
#
# ![A column of depth L packed with beads, with liquid entering at the superficial velocity. Beside it is the model: a block pierced by winding channels with the same void volume and wetted surface.](figures/04c_packed_bed.svg)
#
# ### Step 12: find the channels' speed and size
#
# Only a fraction $\varepsilon$ of the cross-section is open, so the liquid in the channels moves at $v = v_0/\varepsilon$.
#
# Their size is the hydraulic radius $r_H$ of lesson 2, the flow area over the wetted perimeter. Multiply both by the length, and it is the liquid's volume over the wetted surface. A unit volume of bed holds $\varepsilon$ of liquid and $1 - \varepsilon$ of beads. Each unit volume of beads has a surface $\pi D_p^2/(\pi D_p^3/6) = 6/D_p$. So
#
# $$r_H = \frac{\varepsilon}{(1 - \varepsilon)\,6/D_p} = \frac{\varepsilon D_p}{6(1 - \varepsilon)}.$$
#
# ### Step 13: treat them as pipes
#
# Between the bed's two ends, friction alone makes a drop $-\Delta p = \rho\,\widehat{FL}$. (Any change of height adds its own term to 3.9-5.) Use the pipe's loss from step 3, with $4r_H$ in place of $D$, and put in step 12's $v$ and $r_H$. The result has the form
#
# $$-\Delta p = f_p\,\rho v_0^2\,\frac{L}{D_p}\,\frac{1 - \varepsilon}{\varepsilon^3}.$$
#
# The **bed's friction factor** $f_p$ depends on the bed's own Reynolds number,
#
# $$\mathrm{Re}_p = \frac{\rho v_0D_p}{\mu(1 - \varepsilon)}.$$
#
# For slow flow through straight channels, the pipe's $f = 16/\mathrm{Re}$ becomes $f_p = 72/\mathrm{Re}_p$.
#
# <details><summary>The algebra: from a pipe's <i>f</i> to the bed's (you can skip this on a first reading)</summary><blockquote>
#
# In this calculation $f$ is a pipe's Fanning factor again. The drop is
#
# $$-\Delta p = \rho\,4f\,\frac{L}{4r_H}\,\frac{v^2}{2} = \rho fL\,\frac{6(1 - \varepsilon)}{\varepsilon D_p}\,\frac{v_0^2}{2\varepsilon^2} = 3f\,\rho v_0^2\,\frac{L}{D_p}\,\frac{1 - \varepsilon}{\varepsilon^3}.$$
#
# So $f_p = 3f$. The channels' Reynolds number is
#
# $$\mathrm{Re} = \frac{\rho v\,(4r_H)}{\mu} = \frac{\rho}{\mu}\,\frac{v_0}{\varepsilon}\,\frac{4\varepsilon D_p}{6(1 - \varepsilon)} = \frac{2}{3}\,\mathrm{Re}_p.$$
#
# Slow flow then has $f_p = 3 \times 16/(\tfrac{2}{3}\mathrm{Re}_p) = 72/\mathrm{Re}_p$.
#
# </blockquote></details>
#
# ### Step 14: let experiment set the constants
#
# Measurements confirm this form, but with about 150 in place of 72, because real channels wind and change in width. That is the **Kozeny–Carman equation**, for $\mathrm{Re}_p$ below about 10:
#
# $$-\Delta p = 150\,\frac{\mu v_0L}{D_p^2}\,\frac{(1 - \varepsilon)^2}{\varepsilon^3}.$$
#
# It is Darcy's law from lesson 4a, with the permeability worked out for beads. Many books give it with 180. This workbook uses Ergun's 150 throughout.
#
# In fast flow the channels act as very rough pipes, whose $f$ no longer depends on Re. Measurements tend towards $f_p = 1.75$. That limit is the **Burke–Plummer equation**:
#
# $$f_p = \frac{-\Delta p}{\rho v_0^2}\,\frac{D_p}{L}\,\frac{\varepsilon^3}{1 - \varepsilon} = 1.75. \tag{3.9.3-22}$$
#
# > The transcript reads "Blake-Plummer", and leaves out $D_p$. Without it, the left side is not dimensionless.
#
# Ergun (1952) found that the sum of the two fits his measurements, from slow flow to fast:
#
# $$f_p = \frac{150}{\mathrm{Re}_p} + 1.75. \tag{3.9.3-19}$$
#
# Written out, the **Ergun equation** is
#
# $$\frac{-\Delta p}{L} = \underbrace{150\,\frac{\mu v_0}{D_p^2}\,\frac{(1 - \varepsilon)^2}{\varepsilon^3}}_\text{viscous} + \underbrace{1.75\,\frac{\rho v_0^2}{D_p}\,\frac{1 - \varepsilon}{\varepsilon^3}}_\text{inertial}.$$
#
# The terms are equal at $\mathrm{Re}_p = 150/1.75 \approx 86$. The pump must make up the drop, so by step 4 the bed costs a power ${(-\Delta p)\,Q/\eta}$.

# %%
predict("44c.voidage")

# %% [markdown]
# **In the scene.** The tracers wind between the beads. On average they move at $v_0/\varepsilon$, faster than the liquid in an empty column.

# %%
explorers.bed_pressure_drop()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# It more than **triples**, from 0.86 to 2.77 kPa. The channels are narrower, and the liquid must also move faster through them: together these make $(1 - \varepsilon)^2/\varepsilon^3$. Now raise the velocity. The curve steepens from a slope of 1 to a slope of 2 as inertia takes over from viscosity.
#
# </details>

# %% [markdown]
# Ergun's equation starts to overstate the drop at $\mathrm{Re}_p \approx 700$, and should not be used beyond 2300. Books often recommend Burke–Plummer for $\mathrm{Re}_p$ above 1000, where it is within 8 % of Ergun. But it is only Ergun's second term, so it has the same upper limit. Beyond 2300, use a correlation made for that range, from `fluids.packed_bed`.
#
# Both assume rigid spheres of one size, in a column many beads wide. Soft beads flatten, and resist more than the equations say. An upward flow can lift the bed, and then the drop stops rising.
#
# ## Back to the dairy
#
# The column is 0.8 m across and 0.4 m deep, with beads of 0.2 mm. Its voidage is 0.38 when clean. Suppose that trapped fat would bring that down to 0.30. The bed is one more loss in series, so its power adds to the line's.

# %%
column = {"column_diameter": 0.8, "length": 0.4, "particle_diameter": 0.2e-3, **whey}

for name, voidage in [("clean", 0.38), ("clogged", 0.30)]:
    bed_power = packed_bed.pumping_power(flow_rate=flow, voidage=voidage, efficiency=0.6, **column)
    show(f"Drop in the {name} bed", bed_power * 0.6 / flow, "kPa")
    show("  power for the bed", bed_power, "W")
    show("  with the line", line_power + bed_power, "W")

# %% [markdown]
# With a clean bed the job takes 688 W, so **the 750 W pump is enough**, but only just. As in lesson 3, its curve must also reach the pressure needed at 2 L/s: $\rho|\hat W_s| = 156$ kPa for the line, plus 51 kPa for the bed.
#
# With a clogged bed the job takes 957 W, so **the fat must be removed first**. At 1.54 mm an hour a settling tank is too slow, and the dairy needs a centrifuge.
#
# ## Summary
#
# - Equation 3.9-5 balances pressure, speed, height, friction and shaft work. $\hat W_s$ is the work done by the liquid, and a pump takes a power $|\hat W_s|\,\rho Q/\eta$.
# - In a narrowing, the fall in pressure grows nearly as $(v_1A_1/A_2)^2$. Vapour forms when the *absolute* pressure reaches the vapour pressure.
# - A sphere's terminal velocity comes from 3.9.2-3 and the drag curve. Stokes' law is its slow end: check Re before you trust it.
# - Ergun's equation adds a viscous drop, proportional to $v_0$, and an inertial one, proportional to $v_0^2$. Both rise steeply as the voidage falls.
#
# **Now try** [sheet 44c](../exercises/04c_lecture44_bernoulli_applications.ipynb). In the [laboratory](../exercises/06_laboratory.ipynb), experiment lab.4 has you time a falling ball. **Next:** [5 · Navier–Stokes and boundary conditions](05_lecture19_navier_stokes.ipynb).
#
# ## Symbols
#
# | Symbol | Meaning | SI unit |
# |:--|:--|:--|
# | **All parts** | | |
# | $g$ | acceleration of gravity | m/s² |
# | $p$, $\Delta p$ | pressure, and outlet minus inlet | Pa |
# | $Q$, $v$ | flow rate; mean velocity | m³/s, m/s |
# | $\mu$ (mu), $\rho$ (rho) | the fluid's viscosity and density | Pa·s, kg/m³ |
# | **Pumps and narrowings** | | |
# | $a$ | area ratio, $A_1/A_2$ | none |
# | $D$, $L$, $z$ | a pipe's bore and length; height, measured upward | m |
# | $f$, $K$ | Fanning friction factor; loss coefficient | none |
# | $\widehat{FL}$, $\hat W_s$ | friction loss; shaft work done by the liquid | J/kg |
# | $\dot m$ | mass flow rate, $\rho Q$ | kg/s |
# | $u$, $V$ | velocity at one point; the liquid's volume | m/s, m³ |
# | $X$ | fall in pressure over $\rho v_1^2/2$ | none |
# | $\eta$ (eta) | a pump's efficiency | none |
# | $\boldsymbol\tau$ (tau), $\nabla\mathbf{v}$ | all the viscous stresses; all the velocity gradients | Pa, 1/s |
# | **A sphere** | | |
# | $D$, $R$, $\rho_p$ | its diameter, radius and density | m, m, kg/m³ |
# | $f$, $\mathrm{Re}$ | its friction factor (drag coefficient) and Reynolds number | none |
# | $F_k$, $v_t$ | drag; terminal velocity | N, m/s |
# | **A packed bed** | | |
# | $A$, $L$ | its cross-section and depth | m², m |
# | $D_p$, $r_H$ | a bead's diameter; the channels' hydraulic radius | m |
# | $f_p$, $\mathrm{Re}_p$ | its friction factor and Reynolds number | none |
# | $v_0$ | superficial velocity | m/s |
# | $\varepsilon$ (epsilon) | voidage | none |
