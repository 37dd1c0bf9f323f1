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
# # 2 · The friction factor
#
# A dairy cleans its pipes without opening them, by pumping a rinse through fast enough to scrub the walls. One straight, level line is 60 m long and 50 mm in bore, and the rinse must move at 1.5 m/s. The pump can supply 35 kPa. **Is that enough? And will it still be enough once scale, a hard mineral deposit, has roughened the wall?**
#
# <span class="screen">Press the button below, or choose **Run ▸ Run All Cells**. Until you do, the sliders and moving scenes are still pictures.</span>

# %%
from tp_core import start_lesson

start_lesson()

# %% [markdown]
# The dairy's line has a Reynolds number of 75 000, so lesson 1 cannot tell us. This lesson takes about 80 minutes. After it, you will be able to:
#
# - turn a measured pressure drop into a wall stress and a friction factor;
# - read the friction factor chart, and tell Fanning's factor from Darcy's;
# - predict the pressure drop in laminar or turbulent flow;
# - do the same for a duct that is not round, and say how far to trust the result.
#
# This lesson follows lecture 38 of G. K. Suraishkumar's *Transport Phenomena in Biological Systems* (IIT Madras, NPTEL), and keeps its equation numbers.

# %%
import sympy as sp

from tp_core import explorers, predict
from tp_core.physics import ducts, friction
from tp_core.units import show

# %% [markdown]
# ## Two kinds of flow
#
# Osborne Reynolds made turbulence visible by letting a thread of dye into water in a glass pipe. Raise Re in the scene below, from 1000 to 10 000. The thread stays straight up to about 2100, wavers between 2100 and 4000, and above that is mixed across the whole pipe. The eddies here are only an illustration.

# %%
explorers.dye_thread()

# %% [markdown]
# ## Where the pressure goes
#
# No formula gives the velocity at every point of a turbulent flow. So we write two balances for a whole length of pipe instead: first of energy, and then of force.
#
# A liquid of constant density $\rho$ flows steadily at a mean velocity $v_\mathrm{avg}$ through a straight, horizontal pipe of diameter $D = 2R$. Sections 1 and 2 lie a distance $L$ apart, and far enough from the inlet for the flow to be fully developed. As in lesson 1, $\Delta$ means outlet minus inlet, so the pressure drop is $-\Delta p = p_1 - p_2$. The pipe is level, so this is also lesson 1's $-\Delta P$.
#
# ![A horizontal pipe between sections 1 and 2. A thin disc of liquid is pushed forward by the pressure p, and held back by the pressure p + Δp and by the wall stress round its rim.](figures/02_disc.svg)
#
# ### Step 1: balance the energy
#
# Follow one kilogram from section 1 to section 2. The **engineering Bernoulli equation** lists all that can happen to its mechanical energy. We take it as given here, and lesson 4c builds it up. Each term is in J/kg:
#
# $$\underbrace{\frac{\Delta p}{\rho}}_{\text{pressure}} + \underbrace{\frac{\Delta (v_\mathrm{avg}^2)}{2}}_{\text{speed}} + \underbrace{g\,\Delta(\text{height})}_{\text{lift}} + \underbrace{\widehat{FL}}_{\text{friction}} + \underbrace{\hat W_s}_{\text{shaft work}} = 0.$$
#
# A hat marks an amount for each kilogram. The **friction loss** $\widehat{FL}$ is the energy that viscosity turns into heat, and $\hat W_s$ is the work that the liquid does on a machine, such as a turbine. Three terms vanish here:
#
# | Because | we lose |
# |:--|:--|
# | the bore is constant, so the same flow has the same speed | $\Delta(v_\mathrm{avg}^2)/2$ |
# | the pipe is horizontal | $g\,\Delta(\text{height})$ |
# | no pump or turbine lies between the sections | $\hat W_s$ |
#
# What is left is
#
# $$\widehat{FL} = -\frac{\Delta p}{\rho}. \tag{3.9.1-1}$$
#
# The whole pressure drop is due to friction. We never said whether the flow is laminar or turbulent, so this holds for both.
#
# ### Step 2: balance the forces on a disc
#
# Let $z$ run along the pipe, and take a disc of liquid of thickness $\Delta z$ that fills the bore. In this step only, $\Delta p$ is the change across the disc. Pressure acts on its two faces, each of area $\pi R^2$. The wall stress $\tau_w$ drags on its rim, of area $2\pi R\,\Delta z$. The flow is steady and fully developed (on average, if it is turbulent), so the disc gains no momentum and the forces sum to zero:
#
# $$p\,\pi R^2 - (p + \Delta p)\,\pi R^2 - \tau_w\,2\pi R\,\Delta z = 0. \tag{3.9.1-2}$$
#
# The terms in $p$ cancel. Divide what is left by $-\pi R^2\Delta z$, and let the disc become thin:
#
# $$\frac{dp}{dz} + \frac{2\tau_w}{R} = 0. \tag{3.9.1-3}$$
#
# ### Step 3: add up the discs
#
# In fully developed flow $\tau_w$ is the same all along the pipe. So integrate over the length $L$, and let $\Delta p$ be $p_2 - p_1$ again:
#
# $$\Delta p + \frac{2\tau_w L}{R} = 0.$$
#
# With $R = D/2$,
#
# $$\tau_w = \frac{(-\Delta p)\,D}{4L}, \qquad\text{or}\qquad -\Delta p = \frac{4L\tau_w}{D}.$$
#
# Lesson 1 found the same $\tau_w$ for laminar flow. Now we know that it holds for turbulent flow too: two gauges measure the stress on a wall that you cannot see. Put this drop into 3.9.1-1:
#
# $$\widehat{FL} = \frac{4\tau_w L}{\rho D}. \tag{3.9.1-4}$$
#
# ## The friction factor
#
# ### Step 4: measure the stress against the kinetic energy
#
# To *predict* a drop we still need $\tau_w$, and for turbulent flow that takes experiments. One experiment can serve many pipes and liquids if we report it as a pure number. For any surface in a flow, the **friction factor** is
#
# $$f = \frac{F_k}{A}\,\frac{1}{KE'}. \tag{3.9.1-5}$$
#
# $F_k$ is the force on the surface that is due to the motion, leaving out whatever a liquid at rest would exert. $A$ is an area that suits the problem, and $KE'$ is the kinetic energy in a unit volume. For a pipe we take the wetted wall as $A$, so $F_k/A = \tau_w$, and ${KE' = \tfrac12\rho v_\mathrm{avg}^2}$. Both are in Pa. With $\tau_w$ from step 3,
#
# $$f = \frac{\tau_w}{\tfrac12\rho v_\mathrm{avg}^2} = \frac{(-\Delta p)\,D}{2L\rho v_\mathrm{avg}^2}. \tag{3.9.1-6}$$
#
# This is the **Fanning** friction factor. Everything on the right can be measured.
#
# ### Step 5: write the loss with $f$
#
# Solve the definition for the stress,
#
# $$\tau_w = \tfrac12\rho v_\mathrm{avg}^2\,f, \tag{3.9.1-7}$$
#
# and put it into 3.9.1-4. The density cancels:
#
# $$\widehat{FL} = 4f\,\frac{L}{D}\,\frac{v_\mathrm{avg}^2}{2}. \tag{3.9.1-8}$$
#
# For each diameter that it travels, a kilogram loses $4f$ times its kinetic energy. Its speed does not fall. The lost energy comes from the pressure, which falls instead.
#
# ***
#
# **A good place to stop.** You are about 30 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Finding $f$
#
# ### Laminar flow: we know it already
#
# Lesson 1 gave $v_\mathrm{avg} = (-\Delta p)R^2/(8\mu L)$, where $\mu$ is the viscosity, so $-\Delta p = 32\mu Lv_\mathrm{avg}/D^2$. SymPy puts that into 3.9.1-6, and then replaces $\mu$ by way of $\mathrm{Re} = \rho v_\mathrm{avg}D/\mu$.

# %%
v, D, L, rho, mu, Re = sp.symbols("v D L rho mu Re", positive=True)
laminar_drop = 32 * mu * L * v / D**2
laminar_f = laminar_drop * D / (2 * L * rho * v**2)

laminar_f.subs(mu, rho * v * D / Re)

# %% [markdown]
# The length has cancelled, and the other four quantities appear only as Re. So $f = 16/\mathrm{Re}$ for every round pipe and every Newtonian liquid, up to Re 2100.
#
# > The transcript reads $19/N_\mathrm{Re}$ at one point: the number is 16.
#
# ### Turbulent flow: the wall matters too
#
# Above Re 4000, experiments show that $f$ depends on Re and on one more ratio, the **relative roughness** $k/D$. Here $k$ is the effective height of the bumps on the wall: about 0.0015 mm for glass or drawn tubing, 0.046 mm for commercial steel or wrought iron, and 0.15 mm for galvanised iron.
#
# The lecture reads $f$ from a printed chart. The turbulent curves of such a chart follow **Colebrook's equation**, a fit to experiments:
#
# $$\frac{1}{\sqrt f} = -4\log_{10}\left(\frac{k/D}{3.7} + \frac{1.255}{\mathrm{Re}\sqrt f}\right).$$
#
# It has $f$ on both sides, so we guess and improve. For Re $= 10^5$ and $k/D = 0.001$, guess $f = 0.01$. The right side comes to 13.61, which means $f = 0.00540$. Using that as the next guess gives 0.00555, and a third round gives 0.00554. `friction.fanning` does the solving for you, and uses $16/\mathrm{Re}$ when the flow is laminar.

# %%
show("f at Re 1000", friction.fanning(1000))
show("f at Re 100 000, smooth", friction.fanning(1e5))
show("f at Re 100 000, k/D = 0.001", friction.fanning(1e5, relative_roughness=1e-3))

# %% [markdown]
# At Re $10^5$, bumps a thousandth of the bore raise $f$ from 0.0045 to 0.00554, or by nearly a quarter.
#
# ### The chart
#
# Both axes below are logarithmic. Find your $k/D$ among the labels on the right, follow its curve back to your Re, and read $f$ on the left. Between two curves, judge by eye. Drag the ringed point, or click the number beside a slider and type a value.

# %%
predict("38.roughness")

# %%
explorers.friction_chart()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# At Re $10^3$ nothing happens: laminar flow creeps over small bumps. At $10^4$, $f$ rises by a third, from 0.0081 to 0.0108. **At $10^6$ it nearly doubles**, from 0.0050 to 0.0095. The drawing below shows why.
#
# </details>

# %% [markdown]
# Even in turbulent flow, viscosity controls a thin layer next to the wall. The layer gets thinner as Re rises, and the bumps matter once they stick out of it.
#
# ![Two close-ups of a rough wall. At lower Re a thick viscous layer buries the bumps. At higher Re the layer is thin, and the bumps, of height k, stick out and shed eddies.](figures/02_roughness.svg)
#
# At the right of the chart, each rough curve goes flat. The drag on the bumps is then all that counts, and the flow is called **fully rough**.
#
# ### How good is Colebrook's equation?
#
# The chart's squares are measurements in a smooth pipe (McKeon, Swanson, Zagarola, Donnelly and Smits, *Journal of Fluid Mechanics* **511**, 41–44, 2004). The `fluids` library holds them, as values of $4f$. We compare the turbulent ones with the equation.

# %%
from fluids.friction import oregon_smooth_data

measured = [(re, four_f / 4) for re, four_f in zip(*oregon_smooth_data, strict=True) if re > 4000]
errors = [abs(friction.fanning(re) / f - 1) for re, f in measured]
show(f"Largest error among {len(errors)} turbulent points", max(errors), "%", digits=2)

# %% [markdown]
# In this smooth pipe it is within 5 % of every one. (The laminar squares lie up to 17 % above $16/\mathrm{Re}$. The table of measurements does not say why.)
#
# Rough pipes are a harder test. Nikuradse lined pipes with sand of one grain size, so that he knew $k$, and measured $f$ in six of them. (His figures, from 1933, come to us from Philip Sargent's collection.)

# %%
predict("38.sand")

# %%
explorers.measured_rough_pipes()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# **At high Re.** There it is within about 3 % for all six pipes. Further left the measurements dip below the curve, and Colebrook is **up to 36 % too high**. Equal grains all stay inside the viscous layer until about the same Re, so the pipe acts as a smooth one for longer. Colebrook's curve is meant for commercial pipes, whose bumps have many sizes and come out of the layer a few at a time.
#
# </details>
#
# So the shape of the bumps matters as well as their height, and a table gives only a typical $k$. For a real line, find $f$ with the smallest and the largest $k$ that seem possible, and design for the worse result. At Re $10^5$, doubling $k/D$ from 0.001 to 0.002 raises $f$ by 13 %.
#
# ### The gap
#
# Between Re 2100 and 4000 the flow may be laminar, turbulent, or switch between the two. In the smooth-pipe measurements $f$ kept falling until nearly 2900, and then jumped by half. A vibration or a sharp inlet would move the jump. **Do not design a line to run in the gap.** If you ask for $f$ there, `fanning` joins the two ends with a straight line on the chart, and warns you that this is no prediction.
#
# ### Fanning or Darcy?
#
# Many books use the **Darcy** factor, $f_\mathrm{Darcy} = 4f$, and its chart is called the **Moody chart**. Their loss is $f_\mathrm{Darcy}(L/D)(v_\mathrm{avg}^2/2)$, without the 4. Often both factors are just written $f$, and mixing them up makes a drop four times too large or too small. Look at a chart's laminar line before you use it: $16/\mathrm{Re}$ is Fanning, and $64/\mathrm{Re}$ is Darcy. In this workbook a pipe's $f$ is always Fanning's.
#
# ***
#
# **A good place to stop.** You are about 55 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Pressure drop against flow
#
# On the chart, $f$ falls as the flow speeds up. That does not mean that the friction falls. Equations 3.9.1-1 and 3.9.1-8 together give
#
# $$-\Delta p = \rho\,\widehat{FL} = 2f\,\frac{L}{D}\,\rho v_\mathrm{avg}^2,$$
#
# and $v_\mathrm{avg}^2$ rises faster than $f$ falls. The flow rate is $Q = v_\mathrm{avg}\,\pi D^2/4$.

# %%
predict("38.doubling")

# %% [markdown]
# Then find the factor for laminar flow, and for a very rough pipe. Try about 0.3 L/min and then 20 L/min, with $k = 0$ and then 1 mm.
#
# **In the scene.** The thread of dye tells you whether the flow is laminar or turbulent. The bumps on the wall are its roughness.

# %%
explorers.drop_against_flow()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# **Laminar: 2 times.** $f$ halves while $v_\mathrm{avg}^2$ quadruples, which is Hagen–Poiseuille again.
#
# **Turbulent and smooth: about 3.4 times.** $f$ falls only slowly, roughly as $\mathrm{Re}^{-1/4}$, so the drop is proportional to $Q^{7/4}$.
#
# **Very rough: almost 4 times.** $f$ is nearly constant, so the drop is proportional to $Q^2$. Now double the viscosity. The laminar drop doubles, but this one rises by under 2 %.
#
# </details>
#
# ## Ducts that are not round
#
# ### Step 6: area over perimeter
#
# The circle entered step 2 in just two places: pressure pushed on an *area*, and the wall dragged on a *perimeter*. For any shape, with $\tau_w$ averaged round the wall, the balance is $(-\Delta p) \times \text{area} = \tau_w \times \text{perimeter} \times L$. Only their ratio matters, and it is called the **hydraulic radius**:
#
# $$r_H = \frac{\text{cross-sectional area}}{\text{wetted perimeter}}. \tag{3.9.1-9}$$
#
# So $-\Delta p = \tau_w L/r_H$. Divide by $\rho$, and use 3.9.1-7 for $\tau_w$:
#
# $$\widehat{FL} = f\,\frac{L}{r_H}\,\frac{v_\mathrm{avg}^2}{2}. \tag{3.9.1-10}$$
#
# The drawing gives $r_H$ for a pipe, a rectangle, and an **annulus**, which is the ring between two tubes.
#
# ![Three cross-sections with their wetted perimeters marked: a pipe of diameter D, a rectangle with sides a and b, and an annulus between diameters D_i and D_o. Their hydraulic radii are D/4, ab/(2a + 2b) and (D_o − D_i)/4.](figures/02_ducts.svg)
#
# For a round pipe $r_H = (\pi D^2/4)/(\pi D) = D/4$, which gives back 3.9.1-8. Despite its name, **$r_H$ is half the radius**. To use the chart for a duct, put $4r_H$ in place of $D$, in both Re and $k/D$. The velocity is still $Q$ over the duct's true area.
#
# Take 2 L/s of water in a smooth duct, 40 mm by 20 mm and 5 m long.

# %%
a, b, length, flow_rate = 0.040, 0.020, 5, 2e-3
density, viscosity = 1000, 1e-3

r_H = ducts.hydraulic_radius(area=a * b, wetted_perimeter=2 * (a + b))
velocity = flow_rate / (a * b)
reynolds = density * velocity * (4 * r_H) / viscosity
loss = friction.fanning(reynolds) * (length / r_H) * velocity**2 / 2

show("Hydraulic radius", r_H, "mm")
show("Re", reynolds)
show("Pressure drop", density * loss, "kPa")

# %% [markdown]
# The duct acts like a pipe of diameter $4 \times 6.67 = 26.7$ mm. Its flow is turbulent, and the drop is 11.5 kPa.
#
# ### How far can we trust it?
#
# Equation 3.9.1-10 is exact. Borrowing $f$ from a round pipe's chart is not. It works fairly well in turbulent flow, where the velocity changes mostly in a thin layer at the wall, and a thin layer hardly feels the duct's shape. In laminar flow the whole profile feels it. Solving the momentum balance for each shape, as lesson 1 did for the circle, shows that the product $f\,\mathrm{Re}$ is still a constant, but not 16.

# %%
predict("38.duct")

# %% [markdown]
# The slider's *openness* is the rectangle's height over its width. Set it to 0.2, and then try a square.

# %%
explorers.duct_shapes(all_shapes=False)

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# Your drop is **16 % too low**, because the true $f\,\mathrm{Re}$ is 19.07. For a square it is 14.23, and you would be 12 % too high: the liquid in the corners barely moves, so that part of the perimeter drags very little.
#
# An annulus is further out. Even a thin rod along the axis takes a pipe from 16 to over 21, since it stops the liquid just where it was fastest. For a laminar duct, use its own constant, from `ducts.rectangle_f_re` or `ducts.annulus_f_re`.
#
# </details>
#
# ## Back to the dairy
#
# Treat the rinse as water. Take the new, polished tube as smooth, and suppose that scale gives it $k = 0.5$ mm without narrowing it much. The route is always the same: Re, then $f$, then the drop.

# %%
velocity, diameter, length = 1.5, 0.05, 60
density, viscosity = 1000, 1e-3
reynolds = density * velocity * diameter / viscosity

for wall, k in [("New", 0.0), ("Scaled", 0.5e-3)]:
    f = friction.fanning(reynolds, relative_roughness=k / diameter)
    drop = density * 4 * f * (length / diameter) * velocity**2 / 2
    show(f"{wall} wall, f = {f:.5f}, pressure drop", drop, "kPa")

# %% [markdown]
# The new line needs 25.8 kPa, so **35 kPa is enough**. The scaled line needs 52.2 kPa, and **the pump is too weak**.
#
# How fast will 35 kPa drive the rinse through the scaled line? We cannot find $f$ without the velocity, nor the velocity without $f$. So we let SciPy search between 0.5 and 5 m/s for the velocity whose drop is 35 kPa. `friction.pressure_drop` takes the three steps above in one call.

# %%
from scipy.optimize import brentq

line = {"diameter": 0.05, "length": 60, "roughness": 0.5e-3, "density": 1000, "viscosity": 1e-3}
velocity = brentq(lambda v: friction.pressure_drop(velocity=v, **line) - 35e3, 0.5, 5)

show("Velocity in the scaled line", velocity, "m/s")

# %% [markdown]
# Only 1.23 m/s, well under the 1.5 that the cleaning needs. It is useful to record the drop at a fixed flow: its rise shows the scale long before anyone opens the pipe.
#
# We have counted a straight, level pipe alone, with a Newtonian liquid in fully developed flow. A real line also has bends, valves and changes of height, and those are the next lesson.
#
# ## Summary
#
# - In a straight, horizontal pipe, $\widehat{FL} = -\Delta p/\rho$ and $\tau_w = (-\Delta p)D/(4L)$, in any regime.
# - Fanning's factor is $f = \tau_w/(\tfrac12\rho v_\mathrm{avg}^2)$, and $\widehat{FL} = 4f(L/D)(v_\mathrm{avg}^2/2)$. A Moody chart shows Darcy's, which is $4f$.
# - Up to Re 2100, $f = 16/\mathrm{Re}$. From 4000, use the chart or Colebrook's equation with $k/D$. Stay out of the gap.
# - The drop grows as $Q$ in laminar flow, and as $Q^{7/4}$ to $Q^2$ in turbulent flow.
# - For another shape, replace $D$ with $4r_H$, but take the velocity from the true area. In laminar flow, use the shape's own value of $f\,\mathrm{Re}$.
#
# **Now try** [sheet 38](../exercises/02_lecture38_friction_factor.ipynb). In the [laboratory](../exercises/06_laboratory.ipynb), experiment lab.2 has you measure the roughness of an old pipe. **Next:** [3 · A piping network](03_lecture39_piping_network.ipynb).
#
# ## Symbols
#
# | Symbol | Meaning | SI unit |
# |:--|:--|:--|
# | $a$, $b$ | sides of a rectangular duct | m |
# | $A$ | area on which the force $F_k$ acts | m² |
# | $D$, $R$, $L$ | the pipe's diameter, radius and length | m |
# | $D_i$, $D_o$ | inner and outer diameters of an annulus | m |
# | $f$ | Fanning friction factor; Darcy's is $4f$ | none |
# | $F_k$ | force on a surface that is due to the motion | N |
# | $\widehat{FL}$ | friction loss | J/kg |
# | $g$ | acceleration of gravity | m/s² |
# | $k$ | roughness: the effective height of the wall's bumps | m |
# | $KE'$ | kinetic energy in a unit volume | J/m³ |
# | $p$, $\Delta p$ | pressure, and outlet minus inlet; the drop is $-\Delta p$ | Pa |
# | $Q$ | flow rate | m³/s |
# | $r_H$ | hydraulic radius: area over wetted perimeter | m |
# | $\mathrm{Re}$ | Reynolds number | none |
# | $v_\mathrm{avg}$ | mean velocity | m/s |
# | $\hat W_s$ | shaft work done by the liquid | J/kg |
# | $z$ | distance along the pipe | m |
# | $\mu$ (mu) | viscosity | Pa·s |
# | $\rho$ (rho) | density | kg/m³ |
# | $\tau_w$ (tau) | shear stress at the wall | Pa |
