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
# # 4a · Capillaries, Couette flow and dimensions
#
# A blood-testing chip has no pump. Touch it to a pricked finger, and its channel, 20 mm long, fills by itself in one second. The next model needs a channel of 40 mm, and its meter will wait for two seconds. **Will it fill in time?**
#
# <span class="screen">Press the button below, or choose **Run ▸ Run All Cells**. Until you do, the sliders and moving scenes are still pictures.</span>

# %%
from tp_core import start_lesson

start_lesson()

# %% [markdown]
# Capillary flow is the first of this lesson's four topics. The lesson takes about 100 minutes. After it, you will be able to:
#
# - predict how fast and how far surface tension draws a liquid into a tube;
# - treat a tissue, a scaffold or a biscuit as a bundle of such tubes;
# - give cells a known, even shear stress between two cylinders;
# - reduce any list of variables to a few dimensionless groups.
#
# This lesson follows the first part of lecture 44 of G. K. Suraishkumar's *Transport Phenomena in Biological Systems* (IIT Madras, NPTEL), and keeps its equation numbers. The lecture is a review that only names its results, so we derive them here.

# %%
import numpy as np
import sympy as sp

from tp_core import explorers, predict
from tp_core.physics import capillary, couette, dimensional
from tp_core.units import show, text

# %%
predict("44a.wicking")

# %% [markdown]
# ## What we need from pipe flow
#
# In [lesson 1](01_lecture29_laminar_pipe_flow.ipynb), a liquid of viscosity $\mu$ flowed through a tube of radius $R$ and length $L$. The flow was steady, laminar and fully developed, and its profile was a parabola. The mean velocity (3.4.2-17), the flow rate (3.4.2-18) and the stress on the wall were
#
# $$v_\mathrm{avg} = \frac{(-\Delta P)R^2}{8\mu L}, \qquad Q = \frac{\pi R^4(-\Delta P)}{8\mu L}, \qquad \tau_w = \frac{(-\Delta P)R}{2L} = \frac{4\mu v_\mathrm{avg}}{R}.$$
#
# As there, $\Delta P$ is outlet minus inlet, so the drop is $-\Delta P$, and it includes any help from gravity. Nothing in these formulas says what must supply the drop.
#
# ## Capillary flow
#
# Molecules of a liquid attract each other (*cohesion*), so its surface tries to shrink, and pulls on its own edge. The pull on each metre of edge is the **surface tension** $\gamma$: 0.0728 N/m for water at 20 °C.
#
# The molecules are also attracted to a solid (*adhesion*). The two attractions together set the **contact angle** $\theta$ at which the surface meets a wall, measured through the liquid. It is near 0° for water on clean glass, and over 90° for water on wax.
#
# In a narrow tube the surface curves into a *meniscus*. As in the lecture, we write the tube's radius as $r$ in this part, not $R$, and $L$ is the length filled so far.
#
# ![Liquid enters a level tube of radius r from a pool. It has filled a length L. At the front, a hollow meniscus meets the wall at the angle theta, and surface tension pulls along it, into the tube.](figures/04a_capillary.svg)
#
# ### Step 1: the forces on the meniscus balance
#
# The meniscus touches the wall along a circle of length $2\pi r$. The wall pulls on it with $\gamma$ for each metre, of which $\gamma\cos\theta$ lies along the tube. A surface has no mass, so something must cancel that pull: the liquid behind it is at a lower pressure than the air ahead. Call the difference $p_\mathrm{st}$. It acts on the area $\pi r^2$, so $p_\mathrm{st}\,\pi r^2 = 2\pi r\,\gamma\cos\theta$, and
#
# $$p_\mathrm{st} = \frac{2\gamma}{r}\cos\theta. \tag{3.4.2.1-1}$$
#
# This is the **Young–Laplace equation** for a round tube. Here it is for water in clean glass, at three radii.

# %%
for radius in [1e-3, 1e-4, 1e-6]:
    p_st = capillary.pressure(radius=radius, surface_tension=0.0728, contact_angle=0)
    show(f"Radius {radius * 1e6:g} µm", p_st, "kPa")

# %% [markdown]
# At a radius of 1 mm it is a slight 0.146 kPa. At 1 µm it is 146 kPa, more than an atmosphere. Beyond $\theta = 90°$ it changes sign, and the tube keeps the liquid out.
#
# ### Step 2: that pressure drives a pipe flow
#
# The pool at the inlet has an almost flat surface, so it is at the pressure of the air. Just behind the meniscus, the pressure is lower by $p_\mathrm{st}$. In a level tube, then, $-\Delta P = p_\mathrm{st}$. We assume that the flow changes slowly enough to be Hagen–Poiseuille flow at each instant:
#
# $$Q = \frac{\pi r^4}{8\mu L}\cdot\frac{2\gamma}{r}\cos\theta = \frac{\pi\gamma}{4\mu L}\,r^3\cos\theta. \tag{3.4.2.1-2}$$
#
# All that liquid goes into lengthening the column. So the front advances at the **penetration velocity** $v_p = Q/(\pi r^2)$:
#
# $$v_p = \frac{dL}{dt} = \frac{\gamma}{4\mu L}\,r\cos\theta. \tag{3.4.2.1-3}$$
#
# > The transcript reads $Q/(4\pi r^2)$ at one point. The cross-section is $\pi r^2$, and that is what gives 3.4.2.1-3.
#
# ### Step 3: a longer column moves more slowly
#
# The pull stays the same, but the column that it must drag keeps growing. Multiply by $L$, and integrate from an empty tube at ${t = 0}$:
#
# $$\int_0^L L\,dL = \frac{\gamma r\cos\theta}{4\mu}\int_0^t dt \qquad\Longrightarrow\qquad \frac{L^2}{2} = \frac{\gamma r\cos\theta}{4\mu}\,t,$$
#
# $$L = \left(\frac{\gamma}{2\mu}\,r\cos\theta\right)^{1/2} t^{1/2}. \tag{3.4.2.1-4}$$
#
# > The transcript ends this with $r^{0.5}$. It must be $t^{0.5}$, or the right side would not be a length.
#
# This is the Lucas–Washburn law. SymPy confirms that $dL/dt$, minus the right side of 3.4.2.1-3, is zero.

# %%
gamma, r, theta, mu, t = sp.symbols("gamma r theta mu t", positive=True)
L = sp.sqrt(gamma * r * sp.cos(theta) * t / (2 * mu))

sp.simplify(sp.diff(L, t) - gamma * r * sp.cos(theta) / (4 * mu * L))

# %% [markdown]
# ### Step 4: other driving pressures add
#
# A pump or a column of liquid acts on the same liquid as the meniscus does. If it supplies a drop $p_\mathrm{add}$, then $-\Delta P = p_\mathrm{st} + p_\mathrm{add}$, and
#
# $$\frac{dL}{dt} = \frac{(p_\mathrm{st} + p_\mathrm{add})\,r^2}{8\mu L}.$$
#
# Stand the tube upright in a liquid of density $\rho$, and the column's own weight gives $p_\mathrm{add} = -\rho gL$. The front stops where the sum is zero, at the height
#
# $$h = \frac{2\gamma\cos\theta}{\rho g r}.$$

# %%
predict("44a.capillary")

# %% [markdown]
# Compare the upright tube too.
#
# **In the scene.** Both tubes fill at their true speed. Raise the contact angle, and the magnified meniscus becomes flat at 90°, and then bulges forward.

# %%
explorers.capillary_filling()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# In the level tube it goes **further**, 191 mm against 135 mm. The speed is proportional to $p_\mathrm{st}\,r^2$, and $r^2$ has grown four times, so $L^2$ doubles. In the upright tube it goes **less far**. It reaches 73.2 mm against 97.5 mm. It starts faster, but half the pressure can hold up only half the column. Liquid moves faster in a wide tube, and climbs higher in a narrow one.
#
# </details>
#
# ### Back to the chip
#
# The channel's radius is 0.1 mm. We treat blood as Newtonian, with $\mu = 3.5$ mPa·s and $\gamma = 0.056$ N/m, and it meets this plastic at 60°. The code takes angles in radians.

# %%
chip = {"radius": 1e-4, "surface_tension": 0.056, "viscosity": 3.5e-3}
plastic = np.radians(60)

for time in [1, 2, 4]:
    filled = capillary.penetration_length(time=time, contact_angle=plastic, **chip)
    speed = capillary.penetration_velocity(length=filled, contact_angle=plastic, **chip)
    print(f"After {time} s: {text(filled, 'mm')}, moving at {text(speed, 'mm/s')}")

coated = capillary.penetration_length(time=2, contact_angle=0, **chip)
show("After 2 s, with a wetting coating", coated, "mm")

# %% [markdown]
# **It will not fill in time.** When the meter stops waiting, the blood has gone only 28.3 mm. By 40 mm it has half the speed that it had at 20 mm, and twice the length takes *four* times as long. To reach 40 mm in two seconds, we must at least double $r\cos\theta$. Twice the radius takes four times as much blood. A coating that brings $\theta$ to zero takes no more blood, but is only just enough.
#
# The law has limits. It gives an infinite speed at $t = 0$, because we left out inertia, which matters for about the first $\rho r^2/\mu$: 3 ms here. A moving meniscus also has a somewhat larger angle than a still one. And in a channel under about 0.3 mm across, like this one, blood is not a uniform liquid, so its viscosity is only a rough figure. So leave a margin.
#
# ## Porous media
#
# A **porous medium** is a solid with connected spaces through which a fluid can pass. Drugs and nutrients reach the cells of a liver through such spaces. A scaffold for growing tissue is porous too, as are a bed of immobilised cells and the trickling filter of a sewage works.
#
# Nobody can solve for the flow in every real pore. We replace them with a bundle of equal tubes of radius $r$, and keep two facts about the real thing. The **porosity** $\varepsilon$ is the open share of the volume. The **tortuosity** $\lambda$ is the length of a winding pore over the straight distance $L$.
#
# ![On the left, liquid winds between irregular grains. On the right is the model: a slab of thickness L crossed by equal wavy tubes of radius r and length lambda L, with liquid arriving at the velocity U.](figures/04a_porous.svg)
#
# ### Step 1: a dry medium soaks up liquid
#
# Each pore obeys 3.4.2.1-4 along its own path. To get a depth $L$ into the solid, the liquid must travel $\lambda L$, so
#
# $$L = \frac{1}{\lambda}\left(\frac{\gamma r\cos\theta}{2\mu}\,t\right)^{1/2}.$$
#
# The lecture takes straight pores, $\lambda = 1$. As an example, dip a biscuit in hot tea, and suppose that its fine pores have $r = 1$ µm and $\lambda = 2$.

# %%
tea = {"surface_tension": 0.06, "contact_angle": np.radians(60), "viscosity": 0.5e-3}

for time in [1, 4]:
    along_pore = capillary.penetration_length(time=time, radius=1e-6, **tea)
    show(f"Depth after {time} s", along_pore / 2, "mm")

# %% [markdown]
# The tea is 2.74 mm in after one second, and 5.48 mm after four. It enters from both faces, so a biscuit 6 mm thick is wet through in little over a second.
#
# ### Step 2: count the tubes
#
# Once a medium is full, it has no meniscus, and a pump must supply the drop. Take a slab with a face of area $A$ and a thickness $L$. Its open volume is $\varepsilon AL$, and one tube holds $\pi r^2\lambda L$. The number of tubes is the ratio, $N_\text{tubes} = \varepsilon A/(\pi r^2\lambda)$.
#
# ### Step 3: add up their flows
#
# Each tube has the whole drop across it, and carries a Hagen–Poiseuille flow. The total $Q$, divided by the whole face, is the **superficial velocity** $U$:
#
# $$U = \frac{Q}{A} = \frac{N_\text{tubes}}{A}\cdot\frac{\pi r^4(-\Delta P)}{8\mu\,\lambda L} = \frac{\kappa_\mathrm{D}}{\mu}\,\frac{(-\Delta P)}{L}, \qquad \kappa_\mathrm{D} = \frac{\varepsilon r^2}{8\lambda^2}.$$
#
# This is **Darcy's law**. The **permeability** $\kappa_\mathrm{D}$ (D for Darcy), in m², depends only on the solid, and not on the liquid.
#
# ### Step 4: the stress on a pore's wall
#
# The liquid passes through the tubes only, so its mean velocity there is $v_\mathrm{avg} = Q/(N_\text{tubes}\,\pi r^2) = \lambda U/\varepsilon$. Cells on the walls feel
#
# $$\tau_w = \frac{4\mu v_\mathrm{avg}}{r} = \frac{4\mu\lambda U}{\varepsilon r}.$$

# %%
predict("44a.pores")

# %% [markdown]
# Go from 100 µm to 50 µm, and watch the stress as well.

# %%
explorers.perfused_scaffold()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The drop grows **4 times**, from 2 to 8 Pa. Each tube resists 16 times as much, but the same porosity now holds four times as many tubes. The stress **doubles**, from 10 to 20 mPa: the liquid is as fast as before, and has half the distance in which to slow to rest. Real pores differ in size, so read this as a typical stress, and not the one on every cell.
#
# </details>
#
# ***
#
# **A good place to stop.** You are about 50 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Couette flow
#
# In a tube, the stress runs from zero on the axis to $\tau_w$ at the wall, so what a suspended cell feels depends on where it happens to be. To learn what a given stress does to cells, we need a flow in which they all get it. Put the culture between two cylinders, and turn the outer one.
#
# ![From above: a still inner cylinder of radius kR inside an outer one of radius R that turns at Omega. The velocity rises from zero at the inner wall to Omega R at the outer. From the side: the bob hangs in the cup, wetted to a height H, with cells in the gap.](figures/04a_couette.svg)
#
# The outer cylinder, or *cup*, has radius $R$ and turns at $\Omega$ radians a second (the lecture's $\Omega_0$). The inner one, or *bob*, has radius $kR$ and is held still, wetted to a height $H$.
#
# We keep the lecture's letters, so three of them have new meanings in this part. Now $r$ is the distance from the axis, $\theta$ is the angle round it, and $k$ is the ratio of the two radii.
#
# ### Step 1: the torque is the same at every radius
#
# We assume steady laminar flow in circles, and cylinders long enough for us to ignore their ends. The only velocity is then $v_\theta(r)$. No pressure difference drives it, since going once round brings you back to the same pressure.
#
# Think of a cylindrical surface of radius $r$ within the liquid. A shear stress $\tau_{r\theta}$ acts round it, in the $\theta$ direction, on the area $2\pi rH$. A *torque* is a force times its distance from the axis, which is called the lever arm. So the torque on this surface is $2\pi Hr^2\tau_{r\theta}$.
#
# The shell of liquid between any two such surfaces is not speeding up, so the torques on its two faces cancel. The torque is therefore the same for every $r$, which is this flow's *equation of motion*:
#
# $$\frac{d}{dr}\left(r^2\tau_{r\theta}\right) = 0.$$
#
# ### Step 2: only sliding makes a stress
#
# A liquid that turns as one rigid body has $v_\theta \propto r$, yet no layer slides on another. Layers slide only if their *angular* velocity $v_\theta/r$ differs. Across a distance $dr$, the speed of sliding is $r$ times that difference, $r\,d(v_\theta/r)$. So Newton's law of viscosity takes the form
#
# $$\tau_{r\theta} = -\mu\,r\frac{d}{dr}\left(\frac{v_\theta}{r}\right).$$
#
# ### Step 3: integrate, with no slip at either wall
#
# Put step 2's stress into step 1, and integrate twice. The liquid is at rest on the bob, and moves at $\Omega R$ on the cup. These two conditions fix the constants, and give
#
# $$v_\theta = \frac{\Omega}{1 - k^2}\left(r - \frac{k^2R^2}{r}\right) = \Omega R\,\frac{kR/r - r/(kR)}{k - 1/k}. \tag{3.4.3-4}$$
#
# <details><summary>The algebra: the two integrals and their constants (you can skip this on a first reading)</summary><blockquote>
#
# Exercise 44a.5 uses this method, so come back to it before you try that one.
#
# Step 1 says that $r^2\tau_{r\theta}$ is a constant. With step 2's stress, $r^3\,d(v_\theta/r)/dr$ is then a constant too. Call it $c$, and divide by $r^3$:
#
# $$\frac{d}{dr}\left(\frac{v_\theta}{r}\right) = \frac{c}{r^3}.$$
#
# The integral of $1/r^3$ is $-1/(2r^2)$. Integrating brings in a second constant, $c'$. Then multiply by $r$:
#
# $$\frac{v_\theta}{r} = c' - \frac{c}{2r^2} \qquad\Longrightarrow\qquad v_\theta = c'r - \frac{c}{2r}.$$
#
# Both constants are still unknown, so we may give them any names. The lecture writes $C_1/2$ for $c'$, and $C_2$ for $-c/2$:
#
# $$v_\theta = \frac{C_1}{2}\,r + \frac{C_2}{r}.$$
#
# On the bob, $v_\theta = 0$ at $r = kR$, which gives $C_1 = -2C_2/(kR)^2$. On the cup, $v_\theta = \Omega R$ at $r = R$, so
#
# $$\Omega R = \frac{C_2}{R}\left(1 - \frac{1}{k^2}\right) \qquad\Longrightarrow\qquad C_2 = -\frac{\Omega k^2R^2}{1 - k^2}, \qquad C_1 = \frac{2\Omega}{1 - k^2}.$$
#
# Put them in, and you have the first form of 3.4.3-4. For the second form, which is the lecture's, divide the top and the bottom by $-k$, and take out a factor $R$.
#
# </blockquote></details>
#
# ### Step 4: the stress and the torque
#
# Divide 3.4.3-4 by $r$, and only the term in $1/r^2$ varies. Differentiate it, and step 2 gives
#
# $$\tau_{r\theta} = -2\mu\Omega R^2\left(\frac{k^2}{1 - k^2}\right)\frac{1}{r^2}. \tag{3.4.3-5}$$
#
# > The transcript reads $k^2 - 1$ in the denominator, which flips the sign. The stress must be negative: momentum passes inward, from the turning cup to the still bob.
#
# SymPy can check the sign. We put 3.4.3-4 into Newton's law, and divide by our 3.4.3-5. The result is 1 if our sign is right, and −1 if it is not.

# %%
R, k, Omega = sp.symbols("R k Omega", positive=True)
v_theta = Omega * R * (k * R / r - r / (k * R)) / (k - 1 / k)
tau = -2 * mu * Omega * R**2 * k**2 / (1 - k**2) / r**2

sp.simplify(-mu * r * sp.diff(v_theta / r, r) / tau)

# %% [markdown]
# The motor's torque is the size of the stress, times the area, times the lever arm. The liquid passes all of it to the bob:
#
# $$T_z = (-\tau_{r\theta})\,(2\pi rH)\,r = 4\pi\mu\Omega HR^2\,\frac{k^2}{1 - k^2}.$$
#
# Measure $T_z$, and you have $\mu$. That is how a cup-and-bob viscometer tests a syrup or an oil.
#
# All this needs laminar flow. The Reynolds number here uses the wall's speed and the gap, $\mathrm{Re} = \rho\,\Omega R\,(R - kR)/\mu$. Between flat plates, turbulence can last from about Re 1300, so we will design for **1000 or less**. That is a cautious rule, and not the point at which a given cup becomes turbulent.
#
# The rule does not hold if the *bob* turns. The fastest liquid is then on the inside, and is thrown outward into rings called Taylor vortices. When $k = 0.95$, they appear before Re reaches 200.
#
# > The 1300 is from simulations by Duguet, Schlatter and Henningson (*J. Fluid Mech.* 650, 119, 2010). They give 324, since flat plates are usually described by half the gap and half the difference in speed.

# %%
predict("44a.couette")

# %% [markdown]
# Then find how large $k$ must be for the two to agree within 10 %.
#
# **In the scene.** You are looking from above. Tracers at the cup keep up with the marks on its rim, and those at the bob stand still, so the dye winds into a spiral. Drag the probe to each wall, and read the stress there.

# %%
explorers.couette_gap()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# It is **four times greater on the still bob**, which carries the same torque with half the area and half the lever arm. The cup's stress is always $k^2$ times the bob's, so agreement within 10 % needs **$k = 0.95$** or more. By then the profile is almost straight, as between flat plates.
#
# </details>
#
# ### Step 5: a narrow gap gives an even stress
#
# As $k$ nears 1, $r \approx R$, $k^2 \approx 1$ and $1 - k^2 = (1 + k)(1 - k) \approx 2(1 - k)$. Equation 3.4.3-5 becomes viscosity times wall speed over gap, the same everywhere:
#
# $$|\tau_{r\theta}| \approx \mu\,\frac{\Omega R}{R - kR}.$$
#
# Try a cup of radius 50 mm with a gap of 2.5 mm, filled to 100 mm with a watery medium and turning at 10 rad/s.

# %%
cup = {"radius": 0.05, "radius_ratio": 0.95, "angular_velocity": 10, "viscosity": 1e-3}

show("Stress on the bob", couette.shear_stress(r=0.0475, **cup), "Pa")
show("Stress on the cup", couette.shear_stress(r=0.05, **cup), "Pa")
show("Torque", couette.torque(height=0.1, **cup), "mN·m")
show("Re", couette.reynolds(density=1000, **cup))

# %% [markdown]
# Every cell feels between 0.185 and 0.205 Pa, against 0.2 Pa by the narrow-gap formula, and the motor supplies 0.291 mN·m. But Re is 1250, over our limit. The stress depends on $\mu\Omega$ and Re on $\Omega/\mu$, so we can thicken the medium with a polymer such as dextran, and slow down. Twice the viscosity at half the speed gives the same stress at a quarter of the Reynolds number.
#
# ***
#
# **A good place to stop.** You are about 75 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Dimensional analysis
#
# So far in this lesson we could solve the equation of motion. For turbulent flow we cannot, and must measure. In a level pipe, gravity gives no help and $-\Delta P$ is the plain pressure drop $-\Delta p$. It depends on six things: $\rho$, the mean velocity (here just $v$), the diameter $D$, $\mu$, $L$, and the roughness. We write the roughness as $k_s$ here ($s$ for surface), because this lesson has used $k$ for a ratio. Five values of each would need $5^6 = 15\,625$ experiments.
#
# A law of nature cannot depend on the units that we choose. So it must be possible to write it with combinations of the variables that have no units: **dimensionless groups**, written $\pi_1, \pi_2, \ldots$ (just labels, unrelated to 3.14). There are fewer groups than variables.
#
# ![A rough pipe labelled with seven variables: pressure drop, density, velocity, diameter, viscosity, length and roughness. An arrow marked three dimensions leads to four dimensionless groups.](figures/04a_groups.svg)
#
# ### Step 1: write down the dimensions
#
# Each variable is made of three dimensions: mass $\mathsf{M}$, length $\mathsf{L}$ and time $\mathsf{T}$. A pascal is a kg/(m·s²), so pressure is $\mathsf{M\,L^{-1}\,T^{-2}}$. Those exponents form one column of the **dimension matrix**. In the code, `dp` is the drop.

# %%
pipe_flow = {"dp": "Pa", "rho": "kg/m³", "v": "m/s", "D": "m", "mu": "Pa·s", "L": "m", "k_s": "m"}

dimensional.matrix(pipe_flow)

# %% [markdown]
# ### Step 2: count the groups
#
# Raise each variable to some power, and multiply. The product is dimensionless if its powers of $\mathsf{M}$, $\mathsf{L}$ and $\mathsf{T}$ are all zero. That is one linear equation for each row of the matrix.
#
# The number of these equations that are *independent* is called the matrix's **rank**. Each of them fixes one power, and each power that is left free gives one group. This is **Buckingham's π theorem**:
#
# $$\text{number of independent groups} = \text{number of variables} - \text{rank}.$$
#
# Here $7 - 3 = 4$. The rank is usually the number of rows, but it can be less. With only $p_\mathrm{st}$, $\gamma$ and $r$, mass and time always come together as $\mathsf{M\,T^{-2}}$. The rank is then 2, and there is one group, $p_\mathrm{st}r/\gamma$.
#
# ### Step 3: cancel dimensions with repeating variables
#
# Choose as many **repeating variables** as the rank. They must not form a group among themselves, and must not include the variable that you want to predict. We take $\rho$, $v$ and $D$, and use them on each other variable in turn. For $\pi_1 = (-\Delta p)\,\rho^x v^y D^z$, read along the rows of the matrix:
#
# | Row | Its power must vanish | So |
# |:--|:--|:--|
# | $\mathsf{M}$ | $1 + x = 0$ | $x = -1$ |
# | $\mathsf{T}$ | $-2 - y = 0$ | $y = -2$ |
# | $\mathsf{L}$ | $-1 - 3x + y + z = 0$ | $z = 0$ |
#
# That makes $\pi_1 = (-\Delta p)/(\rho v^2)$. The other three come the same way, and `groups` finds all four.

# %%
sp.Tuple(*dimensional.groups(pipe_flow, repeating=["rho", "v", "D"]))

# %% [markdown]
# The second is $1/\mathrm{Re}$. The first must be some function of the other three. Dimensions can tell us no more, but physics adds one fact: in developed flow, twice the length has twice the drop. So $L/D$ comes out as a factor, and
#
# $$\frac{-\Delta p}{\rho v^2} = 2\,\frac{L}{D}\;f\!\left(\mathrm{Re}, \frac{k_s}{D}\right).$$
#
# With that 2, the unknown function $f$ is the Fanning factor of [lesson 2](02_lecture38_friction_factor.ipynb). Five values of each of its two groups take 25 experiments, and they fit on one chart.

# %%
predict("44a.collapse")

# %% [markdown]
# On the left below, they give four different curves. On the right, $f$ is plotted against $\rho vD^a\mu^b$. Find $a$ and $b$. Could any other pair do it?

# %%
explorers.data_collapse()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# Only **$a = 1$ and $b = -1$**, which make the Reynolds number. Cancelling mass needs $b = -1$, and then cancelling length needs ${a = 1}$. One curve now serves every Newtonian liquid in every smooth pipe, so a test with water predicts the drop for oil. The break in it is the change from laminar to turbulent flow.
#
# </details>
#
# ### Step 4: test a set of groups
#
# The groups are not unique. Other repeating variables give others, and a power or a product of groups is a group too. Any set is **valid** if each group is *dimensionless*, none can be made from the others (they are *independent*), and there are as many as step 2 counts (the set is *complete*). The first set below has four dimensionless groups, and still fails.

# %%
dp, rho, v, D, mu, L, k_s = sp.symbols("dp rho v D mu L k_s")

print(dimensional.assess(pipe_flow, [dp / (rho * v**2), L / D, k_s / D, k_s / L]))
print(dimensional.assess(pipe_flow, [dp * D / (mu * v), L / D, k_s / L, rho * v * D / mu]))

# %% [markdown]
# In the first set, $k_s/L$ is just $k_s/D$ divided by $L/D$, and the viscosity is missing. The second looks unlike ours, but is as good.
#
# ### Your own variables: honey on a knife
#
# A knife is dipped in honey and held upright, and the coating of honey slowly runs down. Its speed $u$ depends on its thickness $d$, its viscosity $\mu$, and its weight for each unit of volume, $w = \rho g$. List the wanted variable first, and `groups` picks the repeating ones itself.

# %%
coating = {"u": "mm/s", "d": "mm", "mu": "Pa·s", "w": "N/m³"}

sp.Tuple(*dimensional.groups(coating))

# %% [markdown]
# Four variables have become one group, $\mu u/(wd^2)$. There is no other group for it to depend on, so it must be a constant. **A coating twice as thick runs down four times as fast.** We found that without solving an equation of motion.
#
# The lecture says that the method rests on experience. The number of groups can be proved, but the list of variables cannot: only physics and experiment tell you whether it is right. Ours left out inertia. Add `"rho": "kg/m³"` to the cell, and a second group appears, which matters for a fast film of water. Then try a problem of your own, with any names and units.
#
# ## Summary
#
# - A meniscus supplies the pressure $2\gamma\cos\theta/r$, and other driving pressures add to it.
# - In a level tube $L = \sqrt{\gamma rt\cos\theta/(2\mu)}$: twice as far takes four times as long.
# - A bundle of tubes obeys Darcy's law, with $\kappa_\mathrm{D} = \varepsilon r^2/(8\lambda^2)$.
# - Between cylinders the torque is the same at every radius, so the stress is proportional to $1/r^2$. In a narrow gap it is nearly even: viscosity times wall speed over gap.
# - The number of groups is the number of variables minus the rank. Any set that is dimensionless, independent and complete will do.
#
# **Now try** [sheet 44a](../exercises/04a_lecture44_capillary_and_couette_flow.ipynb). **Next:** [4b · Unsteady and turbulent flow](04b_lecture44_unsteady_and_turbulent_flow.ipynb).
#
# ## Symbols
#
# | Symbol | Meaning | SI unit |
# |:--|:--|:--|
# | **All parts** | | |
# | $g$, $t$ | acceleration of gravity; time | m/s², s |
# | $-\Delta P$, $-\Delta p$ | pressure drop, with and without gravity's help | Pa |
# | $Q$, $v_\mathrm{avg}$ | flow rate; mean velocity in a tube | m³/s, m/s |
# | $\mu$ (mu), $\rho$ (rho) | viscosity; density | Pa·s, kg/m³ |
# | **Capillaries and porous media** | | |
# | $A$ | area of a slab's face | m² |
# | $h$ | height at which a rising column stops | m |
# | $L$ | length filled, or a slab's thickness | m |
# | $N_\text{tubes}$ | number of tubes in the bundle | none |
# | $p_\mathrm{st}$, $p_\mathrm{add}$ | pressure from surface tension; any added drop | Pa |
# | $r$ | radius of a tube or a pore | m |
# | $U$, $v_p$ | superficial velocity; penetration velocity | m/s |
# | $\gamma$ (gamma) | surface tension | N/m |
# | $\varepsilon$ (epsilon), $\lambda$ (lambda) | porosity; tortuosity | none |
# | $\theta$ (theta) | contact angle | rad |
# | $\kappa_\mathrm{D}$ (kappa) | permeability | m² |
# | $\tau_w$ (tau) | shear stress on a pore's wall | Pa |
# | **Couette flow** | | |
# | $H$, $R$ | wetted height; the cup's radius | m |
# | $k$ | the bob's radius over the cup's | none |
# | $r$, $\theta$ | distance from the axis; angle round it | m, rad |
# | $T_z$ | torque | N·m |
# | $v_\theta$, $\tau_{r\theta}$ | velocity and shear stress round the axis | m/s, Pa |
# | $\Omega$ (omega) | the cup's angular velocity | rad/s |
# | **Dimensional analysis** | | |
# | $a$, $b$, $x$, $y$, $z$ | powers to be found | none |
# | $D$, $L$, $k_s$ | a pipe's diameter, length and roughness (lesson 2's $k$) | m |
# | $d$, $u$, $w$ | a coating's thickness, speed and weight for each unit volume | m, m/s, N/m³ |
# | $f$, $\mathrm{Re}$ | Fanning friction factor; Reynolds number | none |
# | $\mathsf{M}$, $\mathsf{L}$, $\mathsf{T}$ | the dimensions of mass, length and time | |
# | $\pi_1, \pi_2, \ldots$ | dimensionless groups | none |
