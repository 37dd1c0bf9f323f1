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
# # 5 · Navier–Stokes and boundary conditions
#
# A pasteuriser keeps milk hot by sending it through a long holding tube, and every drop must stay there for a set time. In a 1968 study, one such tube held water for 26 s, timed with a pulse of salt. It held condensed skim milk for only 17.2 s. **Why did the milk leave nine seconds sooner, and would another shape of tube hold it longer?**
#
# <span class="screen">Press the button below, or choose **Run ▸ Run All Cells**. Until you do, the sliders and moving scenes are still pictures.</span>

# %%
from tp_core import start_lesson

start_lesson()

# %% [markdown]
# This lesson takes about 85 minutes. After it, you will be able to:
#
# - simplify the Navier–Stokes equations, with a reason for each term that you remove;
# - fix the constants of integration from the boundary conditions, for a pipe and for other channels;
# - derive $f = 16/\mathrm{Re}$;
# - solve the same flow on a grid, and measure how wrong the grid is.
#
# This lesson follows lecture 19 of *Impact of Flow of Fluids in Food Processing and Preservation*, a different course from the earlier lessons. It reaches lesson 1's parabola by a second method, which also leads to other flows.

# %%
from math import pi

import sympy as sp

from tp_core import explorers, predict
from tp_core.physics import pipe
from tp_core.physics.axial_flow import AXIS, AxialFlow, Wall
from tp_core.units import show

# %%
predict("19.terms")

# %% [markdown]
# ## The set-up
#
# A liquid of constant density $\rho$ and viscosity $\mu$ flows along a horizontal pipe of radius $R$, diameter $D$ and length $L$. We measure $z$ along the axis, $r$ out from it, and the angle $\theta$ around it. The pressure $p$ is $P_\mathrm{in}$ at the inlet and $P_\mathrm{out}$ at the outlet: here a capital $P$ is a plain pressure, not lesson 1's modified one. The wall holds the liquid back with a shear stress $\tau_w$.
#
# ![A horizontal pipe of length L and radius R, with z along the axis, r out from it and θ around it. Pressure pushes on both ends and the wall drags backward. The velocity is zero at the wall and has no slope on the axis.](figures/05_pipe.svg)
#
# **Mind the sign.** This lecture subtracts the other way round from lecture 29:
#
# | | $\Delta P$ means | In forward flow it is | The code's `pressure_drop` is |
# |:--|:--|:--|:--|
# | Lecture 29 (lesson 1) | $P_L - P_0$, outlet minus inlet | negative | $-\Delta P$ |
# | Lecture 19 (this lesson) | $P_\mathrm{in} - P_\mathrm{out}$, inlet minus outlet | positive | $\Delta P$ |
#
# > The transcript moves between $x$ and $z$ for the distance along the pipe. They are the same, and we keep to $z$.
#
# ## Cross out what is zero
#
# The **Navier–Stokes equations** are Newton's second law for a unit volume of such a liquid. With velocity $\mathbf{v}$, time $t$ and the acceleration of gravity $\mathbf{g}$,
#
# $$\underbrace{\rho\left(\frac{\partial \mathbf{v}}{\partial t} + \mathbf{v}\cdot\nabla\mathbf{v}\right)}_{\text{inertia}} = \underbrace{-\nabla p}_{\text{pressure}} + \underbrace{\mu\nabla^2\mathbf{v}}_{\text{viscosity}} + \underbrace{\rho\,\mathbf{g}}_{\text{weight}}.$$
#
# That is three equations, one for each of the directions $r$, $\theta$ and $z$. Lesson 1's equation of motion was the one along $z$. The velocity's components are $v_r$, $v_\theta$ and $v_z$, and gravity's are $g_r$, $g_\theta$ and $g_z$. A fourth equation, **continuity**, says that what flows into a small volume also flows out: $\nabla\cdot\mathbf{v} = 0$.
#
# The symbol $\nabla$ is shorthand for derivatives in space, and the explorer below writes them all out: 34 terms. Nobody can solve these equations in general. The skill is to say what you know about one flow, and to cross out, or *strike*, the terms that this makes zero.
#
# Our flow is (1) steady, with (2) no radial flow and (3) no swirl round the axis. It is (4) the same at every angle, (5) fully developed and (6) horizontal. Only a laminar flow can be so orderly. The explorer has a seventh box, which we do not need for a pipe.

# %% [markdown]
# The first assumption is ticked already. Tick the other five one at a time. The numbers under a struck term say which assumptions removed it. Do the equations along $r$ and $\theta$ vanish altogether?

# %%
explorers.strike_terms()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# **Two terms** are left along $z$: the pressure's push and one viscous term. All the inertia has gone, because each bit of liquid keeps its own speed along its own straight line. Along $r$ and $\theta$ every velocity term goes, but **pressure and weight remain**. Those two equations say that the pressure is higher at the bottom of the pipe than at the top, just as if the liquid were at rest.
#
# Now untick 5, *fully developed*, and look at continuity. It has one term left, and reads $\partial v_z/\partial z = 0$. That is exactly what "fully developed" means. So assumption 5 follows from 2 and 3: a profile cannot change along the pipe unless some liquid moves sideways.
#
# The same equations hold the flows of the earlier lessons:
#
# | For | tick |
# |:--|:--|
# | flow that starts from rest | 2 to 6, since it is not steady |
# | a duct that is not round | 1 to 6 except 4, since it changes with the angle |
# | a vertical pipe | 1 to 5 |
# | Couette flow | every box except 3 and 6, since it swirls, and lesson 4a's cup stands upright |
#
# </details>
#
# ## Integrate twice
#
# ### Step 1: the pressure gradient is a constant
#
# Along $z$ we are left with
#
# $$0 = -\frac{\partial p}{\partial z} + \frac{\mu}{r}\frac{\partial}{\partial r}\left(r\frac{\partial v_z}{\partial r}\right).$$
#
# The other two equations make $p$ vary over a cross-section by the liquid's weight alone, which is the same at every $z$. So $\partial p/\partial z$ does not depend on $r$ or $\theta$. It equals the viscous term, which does not depend on $z$.
#
# It is therefore one constant, the change in pressure over the length: $(P_\mathrm{out} - P_\mathrm{in})/L = -\Delta P/L$. Since $v_z$ depends on $r$ alone,
#
# $$\frac{1}{r}\frac{d}{dr}\left(r\frac{dv_z}{dr}\right) = -\frac{\Delta P}{\mu L}.$$
#
# > The transcript says that the equations along $r$ and $\theta$ "do not exist". It leaves gravity out, and they then read $\partial p/\partial r = \partial p/\partial\theta = 0$. They still matter: this step rests on them.
#
# ### Step 2: the general solution
#
# Multiply by $r$, integrate, and divide by $r$ again:
#
# $$r\frac{dv_z}{dr} = -\frac{\Delta P}{2\mu L}\,r^2 + C_1 \qquad\Longrightarrow\qquad \frac{dv_z}{dr} = -\frac{\Delta P}{2\mu L}\,r + \frac{C_1}{r}.$$
#
# The lecture finds $C_1$ at once. We keep it a little longer, and integrate again:
#
# $$\boxed{v_z = -\frac{\Delta P}{4\mu L}\,r^2 + C_1\ln\frac{r}{R} + C_2.}$$
#
# Writing $\ln(r/R)$ for $\ln r$ only moves a constant into $C_2$. It gives the logarithm a pure number to work on. Nothing so far has said where the walls are. SymPy confirms that this satisfies step 1 whatever $C_1$ and $C_2$ may be:

# %%
r, R, L, mu, rho, delta_P = sp.symbols(r"r R L mu rho {\Delta}P", positive=True)
C1, C2 = sp.symbols("C_1 C_2")
general = -delta_P * r**2 / (4 * mu * L) + C1 * sp.log(r / R) + C2

sp.simplify(sp.diff(r * sp.diff(general, r), r) / r)

# %% [markdown]
# ### Step 3: the axis fixes $C_1$
#
# Two constants need two facts about the edges of the flow: the **boundary conditions**. The first is symmetry. The profile looks the same from every side, so $dv_z/dr = 0$ at $r = 0$. But the term $C_1/r$ is infinite there, unless $C_1 = 0$.
#
# ### Step 4: the wall fixes $C_2$
#
# The second is the **no-slip condition**. The wall is at rest, so $v_z = 0$ at $r = R$:
#
# $$0 = -\frac{\Delta P R^2}{4\mu L} + C_2 \qquad\Longrightarrow\qquad C_2 = \frac{\Delta P R^2}{4\mu L}.$$
#
# On the axis $v_z = C_2$, so this constant is the largest velocity:
#
# $$v_z = v_\mathrm{max}\left[1 - \left(\frac{r}{R}\right)^2\right], \qquad v_\mathrm{max} = \frac{\Delta P R^2}{4\mu L}.$$
#
# This is lesson 1's equation 3.4.2-15, with $\Delta P$ where that had $-\Delta P$.
#
# > On its second pass through this step, the transcript calls the constant $C_1$. It is $C_2$.
#
# ### Step 5: average over the area
#
# Weight each ring by its area, $2\pi r\,dr$. From here on we shorten the mean velocity $v_\mathrm{avg}$ to $v$, as the lecture does:
#
# $$v = \frac{1}{\pi R^2}\int_0^R v_z\,2\pi r\,dr = \frac{2v_\mathrm{max}}{R^2}\int_0^R\left(r - \frac{r^3}{R^2}\right)dr = \frac{2v_\mathrm{max}}{R^2}\left(\frac{R^2}{2} - \frac{R^2}{4}\right) = \frac{v_\mathrm{max}}{2}.$$
#
# So $v = \Delta P R^2/(8\mu L)$. Put $R = D/2$ and solve for the drop. This is the **Hagen–Poiseuille equation** again:
#
# $$\Delta P = \frac{32\mu vL}{D^2}.$$
#
# ## The Fanning friction factor
#
# Steps 6 to 8 retrace lesson 2 in this lecture's notation. On the sheet you will follow them for a new shape.
#
# ### Step 6: drag over wetted area
#
# The liquid does not accelerate, so the wall's drag equals the pressure's push, $\Delta P_f\,\pi R^2$. The subscript marks the drop that is due to friction, which in our level pipe is all of it. Spread that force over the wetted area, $2\pi RL$, to get the wall stress (the lecture's $\tau_s$):
#
# $$\tau_w = \frac{\Delta P_f\,\pi R^2}{2\pi RL} = \frac{\Delta P_f\,D}{4L}.$$
#
# The **Fanning friction factor** compares this stress with $\rho v^2/2$, the density times what the lecture calls the velocity head:
#
# $$f = \frac{\tau_w}{\rho v^2/2} = \frac{\Delta P_f\,D}{2L\rho v^2}.$$
#
# ### Step 7: the drop from $f$
#
# Solve that for the drop:
#
# $$\Delta P_f = \frac{2fL\rho v^2}{D} = 4f\rho\,\frac{L}{D}\,\frac{v^2}{2}.$$
#
# Steps 6 and 7 used a force balance and a definition, so they hold in turbulent flow too.
#
# ### Step 8: $f$ for laminar flow
#
# Only now use the parabola. Put step 5's drop into step 6, and recognise the Reynolds number, $\mathrm{Re} = \rho vD/\mu$:
#
# $$f = \frac{32\mu vL}{D^2}\cdot\frac{D}{2L\rho v^2} = \frac{16\mu}{\rho vD} = \frac{16}{\mathrm{Re}}.$$
#
# > The transcript reads $\Delta P_f = 2fL\rho v^2$, without the $D$, and then $f = \rho vD/\mu$, which is Re itself. Its closing lines have both right. It also says that the pipe's material changes the loss. That is so in turbulent flow only: there is no roughness in $16/\mathrm{Re}$.
#
# SymPy takes another route, with the stress from the slope at the wall, $\tau_w = -\mu\,dv_z/dr$. It should find that $f\,\mathrm{Re}$ is 16.

# %%
parabola = general.subs({C1: 0, C2: delta_P * R**2 / (4 * mu * L)})
v = sp.integrate(parabola * 2 * sp.pi * r, (r, 0, R)) / (sp.pi * R**2)
tau_w = -mu * sp.diff(parabola, r).subs(r, R)

sp.simplify(tau_w / (rho * v**2 / 2) * (rho * v * 2 * R / mu))

# %% [markdown]
# ***
#
# **A good place to stop.** You are about 40 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Change the boundaries
#
# The lecture ends there, but the boxed solution describes other flows too. Put something in the middle of the tube, out to a radius $\kappa R$. The **radius ratio** $\kappa$ lies between 0 and 1. The axis is no longer in the liquid, so nothing forces $C_1$ to be zero.
#
# ![Four channels side by side, each with its velocity profile and its two boundary conditions: a pipe, an annulus round a fixed rod, a rod that slides at velocity V, and a film that falls down the inside of a tube with air in the middle.](figures/05_boundaries.svg)
#
# All four have a fixed wall at $R$, where $\ln(r/R) = 0$. So $C_2$ is the pipe's in each case, and
#
# $$v_z = \frac{\Delta P}{4\mu L}\left(R^2 - r^2\right) + C_1\ln\frac{r}{R}.$$
#
# **An annulus**, as in a double-pipe heat exchanger. The liquid sticks to the inner wall too, so $v_z = 0$ at $r = \kappa R$. Using $\ln\kappa = -\ln(1/\kappa)$,
#
# $$0 = \frac{\Delta P R^2}{4\mu L}\left(1 - \kappa^2\right) + C_1\ln\kappa \qquad\Longrightarrow\qquad C_1 = \frac{\Delta P R^2}{4\mu L}\,\frac{1 - \kappa^2}{\ln(1/\kappa)}.$$
#
# **A moving wall**, as when a biscuit stick is drawn through a short tube full of chocolate. No slip now means that $v_z$ equals the rod's velocity $V$ at $r = \kappa R$. The 0 on the left above becomes $V$, which adds $V/\ln\kappa$ to $C_1$. With no pressure drop the rod alone drives the flow, and $v_z = V\ln(r/R)/\ln\kappa$.
#
# **A free surface**, as when juice runs down inside an evaporator's tube. Air hardly drags on a liquid, so the stress is zero at $r = \kappa R$, and so is $dv_z/dr$. Step 2's slope then gives $C_1 = \Delta P\,\kappa^2R^2/(2\mu L)$.
#
# That tube is vertical, with $z$ downward, and the pressure is the air's all the way. So weight drives the flow instead: write $\rho g$ in place of $\Delta P/L$.
#
# Finding constants is a job that SymPy does well. State the two conditions, here for the moving rod, and ask for $C_1$:

# %%
kappa, V = sp.symbols("kappa V", positive=True)
conditions = [sp.Eq(general.subs(r, R), 0), sp.Eq(general.subs(r, kappa * R), V)]

sp.solve(conditions, [C1, C2])[C1].expand()

# %% [markdown]
# SymPy writes log for ln. The term in $V$ comes from the rod's motion, and the other two make up the annulus's $C_1$.

# %%
predict("19.wire")

# %% [markdown]
# Take $\kappa$ down to 0.01. Then try to make honey run both ways at once.
#
# **In the scene.** Look at the inner end of the dye. It stays fixed to a still rod, travels with a sliding one, and meets the air at a right angle. Drag the probe to each boundary, and see which of its readings is zero.

# %%
explorers.boundary_conditions()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The flow falls by **about 22 %**. The wire takes up almost no room, but it brings the fastest honey to a stop, and viscosity spreads the effect outward. $C_1$ shrinks only as $1/\ln(1/\kappa)$, so even a very thin wire matters. Replace the wire with a thread of air, and the flow is almost the pipe's again. So the loss came from the boundary condition, and not from the blockage.
#
# For flow both ways, set $\kappa = 0.2$, move the rod forward at 100 mm/s, and set the gradient to −20 kPa/m. The rod drags the honey beside it forward, while the pressure pushes the rest back. The equation is linear, so the two profiles simply add.
#
# </details>
#
# ## Solve it on a grid
#
# If the viscosity varied across the tube, as it does in a heater, we might not be able to do the integrals. A computer can still solve the equation, by **finite differences**. We try the method on the annulus, where we can check it.
#
# ### Step 9: replace slopes by differences
#
# Divide the gap into $N$ intervals of width $h = (R - \kappa R)/N$. Node $i$ lies at $r_i = \kappa R + ih$, for $i$ from 0 to $N$, and $v_i$ is short for $v_z$ there.
#
# ![Seven equally spaced nodes from the inner wall to the outer wall. Node i lies in a shaded ring whose two faces lie half a spacing to either side of it.](figures/05_grid.svg)
#
# Each node stands for a ring of liquid, with faces at $r_+ = r_i + h/2$ and $r_- = r_i - h/2$. The slope at the outer face is close to $(v_{i+1} - v_i)/h$, and at the inner face to $(v_i - v_{i-1})/h$. Step 1 asks how fast $r$ times the slope changes, so take the difference between the faces and divide by $h$:
#
# $$\frac{1}{r_i}\cdot\frac{1}{h}\left(r_+\frac{v_{i+1} - v_i}{h} - r_-\frac{v_i - v_{i-1}}{h}\right) = -\frac{\Delta P}{\mu L}.$$
#
# Multiply by $r_ih^2$ and collect terms, noting that $r_+ + r_- = 2r_i$. This is the **node equation**, a balance of the forces on one ring:
#
# $$r_-\,v_{i-1} - 2r_i\,v_i + r_+\,v_{i+1} = -\frac{\Delta P}{\mu L}\,r_ih^2.$$
#
# ### Step 10: the boundaries give the last two equations
#
# The $N - 1$ inner nodes each have such an equation. The boundary conditions supply the last two, $v_0 = 0$ and $v_N = 0$. That makes $N + 1$ linear equations for $N + 1$ velocities.
#
# With $N = 2$ you can solve them by hand. Both neighbours of the middle node are zero, so $v_1 = \Delta P\,h^2/(2\mu L)$. Take the explorer's honey: $\mu = 10$ Pa·s, $\Delta P/L = 20$ kPa/m, and walls at 4 and 20 mm. Then $h = 8$ mm and $v_1 = 64$ mm/s. In code, you describe a flow by its two boundaries:

# %%
rod, wall = Wall(radius=0.004), Wall(radius=0.020)
honey = AxialFlow(inner=rod, outer=wall, length=1.0, pressure_drop=20e3, viscosity=10.0)

show("Mid-gap, exact", honey.velocity(r=0.012), "mm/s", digits=4)
for N in (2, 4, 8, 16):
    radii, velocities = honey.on_grid(intervals=N)
    show(f"Mid-gap, {N} intervals", velocities[N // 2], "mm/s", digits=4)

# %% [markdown]
# The grid approaches 67.06 mm/s. Call its **error** the largest difference from the exact velocity at any node, as a percentage of $v_\mathrm{max}$. A method has **order** $q$ if the error is proportional to $h^q$, and so to $N^{-q}$. Divide one grid's error by another's and take logarithms:
#
# $$q = \frac{\ln(\text{coarse error}/\text{fine error})}{\ln(N_\text{fine}/N_\text{coarse})}.$$
#
# On logarithmic axes, the error against $N$ is a line of slope $-q$.

# %%
predict("19.grid")

# %% [markdown]
# Then find how many intervals the plain pipe needs, to get within 0.1 %.

# %%
explorers.grid_convergence()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The error falls to **a quarter**, from 0.152 % to 0.0386 %: the method is of second order. By Taylor's series, a difference taken across a face misses the true slope there by about $(h^2/24)\,d^3v_z/dr^3$. The terms in $h$ cancel, because the face is half-way between the nodes.
#
# The pipe is **exact on any grid**, even with two intervals, because a parabola's third derivative is zero. All of the annulus's error comes from its logarithm. This makes the pipe a poor test of a solver: it can never show you the order.
#
# </details>

# %% [markdown]
# ### Step 11: a node on a free surface
#
# In a falling film, node 0 lies on the free surface. Its velocity is unknown, so we cannot write $v_0 = 0$. It has only one neighbour, so we cannot use the node equation either. There are two ways to give it an equation.
#
# **Balance the forces on half a ring.** Node 0 stands for the liquid from the surface, at $r_0$, to the face at $r_+ = r_0 + h/2$. The drop pushes on the end of this half ring, of area $\pi(r_+^2 - r_0^2)$. The liquid outside drags on its outer face, of area $2\pi r_+L$. The air does not drag on its inner face. The two forces add up to zero:
#
# $$\Delta P\,\pi\left(r_+^2 - r_0^2\right) + \mu\,\frac{v_1 - v_0}{h}\,2\pi r_+L = 0.$$
#
# Divide by $2\pi\mu L/h$, and it looks like the node equation:
#
# $$r_+\,(v_1 - v_0) = -\frac{\Delta P}{\mu L}\,\frac{r_+^2 - r_0^2}{2}\,h.$$
#
# With $r_0 = 0$, the same equation serves for the axis of a pipe.
#
# **Copy the neighbour.** A quicker way to say "no slope" is $v_0 = v_1$. But that makes the slope zero half-way between the two nodes, and not at the surface. The boundary is misplaced by $h/2$, so the error is proportional to $h$.
#
# Compare the two films in the explorer's menu. At 16 intervals, the half ring's error is 0.0238 % and the copy's is 4.08 %. **One crude boundary makes the whole solution first order.**
#
# ## Back to the pasteuriser
#
# The study is by Dickerson, Scalzo, Read and Parker (*Journal of Dairy Science* 51, 1731), and its flow rate was 1130 L/h. We assume the rest: a bore of 35 mm, hot water at 977 kg/m³ and 0.39 mPa·s, and condensed milk at 1150 kg/m³ and 20 mPa·s.

# %%
flow_rate, bore = 1130e-3 / 3600, 0.035
mean = flow_rate / (pi * bore**2 / 4)

show("Re, water", pipe.reynolds(velocity=mean, diameter=bore, density=977, viscosity=0.39e-3))
show("Re, milk", pipe.reynolds(velocity=mean, diameter=bore, density=1150, viscosity=0.02))

# %% [markdown]
# On those figures the water is turbulent, and the milk laminar. A turbulent profile is nearly flat: its mean is about 0.817 of its peak (lesson 4b). We take each measured time to be that of the fastest liquid, so the tube's length is 26 s times the water's peak velocity.
#
# Now send the milk through it. For comparison, try an annulus with $\kappa = 0.5$ and the same length and open area, so that the mean velocity is the same. Flow is proportional to the drop, so we solve each for 1 Pa and scale up.

# %%
length = 26 * mean / 0.817
wide = bore / 2 / (1 - 0.5**2) ** 0.5  # the outer radius that keeps the open area
shapes = {
    "Pipe": (AXIS, Wall(radius=bore / 2)),
    "Annulus": (Wall(radius=wide / 2), Wall(radius=wide)),
}

show("Length", length, "m")
show("Mean hold", length / mean, "s")
for name, (inner, outer) in shapes.items():
    one_pascal = AxialFlow(inner=inner, outer=outer, length=length, pressure_drop=1, viscosity=0.02)
    drop = flow_rate / one_pascal.flow_rate
    show(f"{name}, Re", 1150 * mean * one_pascal.hydraulic_diameter / 0.02)
    show(f"{name}, shortest hold", length / (drop * one_pascal.max_velocity), "s")
    show(f"{name}, pressure drop", drop, "kPa")

# %% [markdown]
# On average both liquids stay for 31.8 s. But the milk on the axis moves at twice the mean, and is out in **15.9 s**, close to the 17.2 s that was measured. Our assumed figures chose the two regimes, but the time does not otherwise depend on them. **The milk leaves sooner because its profile is a parabola.**
#
# The annulus is laminar too. It has a wall where the pipe had its fastest milk, and it holds every drop for 21.1 s. That recovers only half of the lost time, at four and a half times the pressure drop and with another surface to clean. It is simpler to lengthen the pipe, and to size it for the fastest fluid.
#
# ### What the model leaves out
#
# Our figure is too short, which is the safe side for a pasteuriser. The same study timed cream and two ice-cream mixes in that tube at 21.9 to 23.5 s, well above our 15.9 s. Its authors still advise sizing for the fastest particle in laminar flow.
#
# The parabola takes over a metre to form, and bends stir the liquid: both slow the fastest milk. Many foods also become less viscous as they are sheared, which flattens the profile further. That is the subject of the next section.
#
# ## Optional: liquids that are not Newtonian
#
# This section takes about 20 minutes more, and no exercise depends on it.
#
# Every lesson has taken $\mu$ as a constant. That is true of water, milk, oil and clear syrup. It is not true of liquids that are crowded with cells, particles or long molecules, such as blood, yoghurt and fruit purée. Shear breaks up their clumps and lines up their particles, so the viscosity falls as the shear rate $\dot\gamma = |dv_z/dr|$ rises. They are called **shear-thinning**.
#
# Wells and Merrill measured this in blood. (Their figures come to us from Hernán Mella's collection.) Blood's *haematocrit* is the red cells' share of the volume, and 43 % is a normal value.

# %%
predict("19.blood")

# %%
explorers.measured_blood()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# It falls by **44 %**, from 11.1 to 6.25 mPa·s. At low shear rates the red cells stick together in stacks, and faster shear separates them. So a viscosity that was measured in fast flow underestimates the drop in slow flow.
#
# The last point is still well above the usual 3.5 to 4 mPa·s that we have used. The curve is nearly flat there, so faster shear would not close that gap: this sample reads high. Take the shape of the curve from it, and not the level.
#
# </details>
#
# The curve through the points is a **power law**:
#
# $$\mu = \mu_1\left(\frac{\dot\gamma}{1\ \mathrm{s^{-1}}}\right)^{n - 1}.$$
#
# Here $\mu_1$ is the viscosity at a shear rate of 1 s⁻¹. The **flow index** $n$ is 1 for a Newtonian liquid, and below 1 for a shear-thinning one. Books, and our code, write the law as $\tau = K\dot\gamma^n$, and call $K$ the *consistency*. Its unit is Pa·sⁿ, and its number is the same as that of $\mu_1$ in Pa·s.
#
# The stress in a pipe is still $\tau_w\,r/R$, because that came from a balance of forces alone. The stress is now proportional to $\dot\gamma^n$, so the slope of the profile is proportional to $r^{1/n}$. Integrate it with no slip at the wall, and divide by the mean $v$:
#
# $$\frac{v_z}{v} = \frac{3n + 1}{n + 1}\left[1 - \left(\frac{r}{R}\right)^{1 + 1/n}\right].$$
#
# The stress is proportional to the drop, so every shear rate is proportional to $\Delta P^{1/n}$. So is the flow rate: $Q \propto \Delta P^{1/n}$.

# %%
predict("19.puree")

# %% [markdown]
# Set $n = 0.3$. Does twice the drop give twice the flow?
#
# **In the scene.** Watch the shape of the dye's front as you lower $n$.

# %%
explorers.power_law_flow()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The centre is **slower**: 1.46 times the mean, in place of 2. The liquid is least viscous at the wall, where the stress is greatest, so most of the sliding happens there. Twice the drop gives $2^{1/0.3}$, or **ten times**, the flow, because faster flow thins the liquid further. In our holding tube, the fastest purée would stay for $31.8/1.46 = 21.8$ s.
#
# </details>
#
# A power law is only a fit, so do not use it outside the shear rates that were measured. It also leaves out the **yield stress** of a food like ketchup, which does not flow at all until the stress passes a certain value.
#
# ## Summary
#
# - Start from the full equations, and strike a term only when you can name the reason.
# - Steady, fully developed, laminar flow along a round duct has $v_z = -\Delta P\,r^2/(4\mu L) + C_1\ln(r/R) + C_2$, where $\Delta P$ is inlet minus outlet.
# - The boundaries choose the flow: no slip at a solid, and no slope on the axis or at a free surface.
# - In a pipe $C_1 = 0$, $v_\mathrm{max} = 2v$, $\Delta P = 32\mu vL/D^2$ and $f = 16/\mathrm{Re}$.
# - Test a numerical solution by refining its grid, on a problem that it cannot get exactly right.
#
# **Now try** [sheet 19](../exercises/05_lecture19_navier_stokes.ipynb). In the [laboratory](../exercises/06_laboratory.ipynb), experiment lab.5 has you find the speed of a hidden rod.
#
# ## The end of the course
#
# You began with a cannula and have ended in a dairy, with one balance of momentum all the way. Where the flow was orderly you solved it. Where it was not, you used a measured friction factor and a balance of energy. When you meet a flow that is not in these lessons, begin in the same way: draw it, find its Reynolds number, say what you assume and what holds at each boundary, and test the answer in a limit that you know.
#
# [Back to the start page](00_start_here.ipynb)
#
# ## Symbols
#
# | Symbol | Meaning | SI unit |
# |:--|:--|:--|
# | $C_1$, $C_2$ | constants of integration | m/s |
# | $D$, $R$, $L$ | the pipe's diameter, radius and length | m |
# | $f$, $\mathrm{Re}$ | Fanning friction factor; Reynolds number | none |
# | $\mathbf{g}$, $t$ | acceleration of gravity; time | m/s², s |
# | $h$, $N$ | width of a grid's intervals, and their number | m, none |
# | $K$, $n$ | consistency and flow index of a power-law liquid | Pa·sⁿ, none |
# | $p$, $P_\mathrm{in}$, $P_\mathrm{out}$ | pressure, and its values at the two ends | Pa |
# | $\Delta P$, $\Delta P_f$ | the drop, **inlet minus outlet**; the part due to friction | Pa |
# | $q$ | order of a numerical method | none |
# | $r$, $z$, $\theta$ (theta) | distance from the axis, and along it; angle round it | m, m, rad |
# | $r_i$, $r_+$, $r_-$ | radius of node $i$, and of its ring's two faces | m |
# | $\mathbf{v}$; $v_r$, $v_\theta$, $v_z$ | velocity, and its components | m/s |
# | $v$, $v_\mathrm{max}$, $v_i$ | mean velocity; greatest velocity; velocity at node $i$ | m/s |
# | $V$ | velocity of a moving rod | m/s |
# | $\dot\gamma$ (gamma dot) | shear rate | 1/s |
# | $\kappa$ (kappa) | inner radius over outer radius | none |
# | $\mu$ (mu), $\mu_1$ | viscosity, and its value at a shear rate of 1 s⁻¹ | Pa·s |
# | $\rho$ (rho) | density | kg/m³ |
# | $\tau_w$ (tau) | shear stress at the wall | Pa |
