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
# # 4b · Unsteady and turbulent flow
#
# The parabola of lesson 1 needs a flow that is steady and laminar. Blood is not steady: the heart pushes it about once a second. **In which vessels can we still use the parabola?** And a dairy's rinse water is not laminar: it is turbulent, and runs through a 50 mm line at 1.5 m/s. **How can bacteria stay on the wall of such a pipe?**
#
# <span class="screen">Press the button below, or choose **Run ▸ Run All Cells**. Until you do, the sliders and moving scenes are still pictures.</span>

# %%
from tp_core import start_lesson

start_lesson()

# %% [markdown]
# This lesson takes about 130 minutes. After it, you will be able to:
#
# - find how long a flow takes to start, and how it responds to a pulse;
# - split a turbulent velocity into a mean and a fluctuation, and find the stress that eddies carry;
# - use the turbulent profile and its pressure drop;
# - find the velocity very close to a wall.
#
# This lesson follows the middle of lecture 44 of G. K. Suraishkumar's *Transport Phenomena in Biological Systems* (IIT Madras, NPTEL), and keeps its equation numbers. That lecture is a review, so we supply the steps that it leaves out.

# %%
import numpy as np
from scipy.integrate import quad, solve_ivp

from tp_core import explorers, predict
from tp_core.physics import pipe, turbulent, unsteady
from tp_core.units import show

# %%
predict("44b.first_instant")

# %% [markdown]
# ## Part 1: flow that changes with time
#
# ### Starting from rest
#
# A filling machine doses milk by opening a valve for a set time. The milk is at rest in a long tube of radius $R$ and length $L$. At ${t = 0}$ a pressure drop $-\Delta P$ is switched on, and then held. As in lesson 1, $z$ runs along the tube, $\Delta P$ is outlet minus inlet, and $P$ includes gravity.
#
# ![A pipe at three moments after a pressure drop is switched on. The profile is first a slow, flat plug, then a rounded one, and finally the parabola.](figures/04b_startup.svg)
#
# #### Step 1: keep the acceleration
#
# The flow is still laminar, symmetric, and the same all along the tube. It is no longer steady, so we keep the acceleration in the balance of lesson 1. It is on the left. The push of the drop and the viscous drag are on the right:
#
# $$\rho\frac{\partial v_z}{\partial t} = \frac{-\Delta P}{L} + \frac{\mu}{r}\frac{\partial}{\partial r}\left(r\frac{\partial v_z}{\partial r}\right).$$
#
# #### Step 2: find the natural scales
#
# Measure the velocity against the final value on the axis, $v_\mathrm{max} = (-\Delta P)R^2/(4\mu L)$. The **kinematic viscosity** is $\nu = \mu/\rho$ (a Greek *nu*, not a $v$). Define a scaled velocity, radius and time:
#
# $$\phi = \frac{v_z}{v_\mathrm{max}}, \qquad \xi = \frac{r}{R}, \qquad t^* = \frac{\nu t}{R^2}.$$
#
# Put these in and divide by $\mu v_\mathrm{max}/R^2$. Every property of the tube and the liquid cancels:
#
# $$\frac{\partial\phi}{\partial t^*} = 4 + \frac{1}{\xi}\frac{\partial}{\partial\xi}\left(\xi\frac{\partial\phi}{\partial\xi}\right).$$
#
# So all start-ups look alike, if time is measured in units of the **viscous time** $R^2/\nu$. It is roughly the time that the wall's drag takes to spread to the axis.
#
# #### Step 3: the parabola, minus terms that fade
#
# The solution is the final parabola, $1 - \xi^2$, minus a sum of terms that each fade away exponentially:
#
# $$\phi = 1 - \xi^2 - 8\sum_{j=1}^\infty\frac{J_0(b_j\xi)}{b_j^3J_1(b_j)}\,e^{-b_j^2t^*}.$$
#
# $J_0$ and $J_1$ are **Bessel functions**. Think of $J_0$ as a cosine for round shapes: it starts at 1, and swings about zero more and more weakly. $J_1$ is like the matching sine.
#
# The numbers $b_j$ are the places where $J_0$ is zero: $b_1 = 2.405$, $b_2 = 5.520$, $b_3 = 8.654$, and so on. They make every term zero at the wall, as the no-slip condition requires.
#
# #### Step 4: the flow rate
#
# Average $\phi$ over the area, and compare the flow with its final value $Q_\infty$:
#
# $$\frac{Q}{Q_\infty} = 1 - 32\sum_{j=1}^\infty\frac{e^{-b_j^2t^*}}{b_j^4}.$$
#
# The later terms fade fast, and after $t^* = 0.2$ the first is enough. The velocity on the axis reaches 99 % of its final value at ${t^* = 0.81}$.
#
# <details><summary>The algebra: where the two sums come from (you can skip this on a first reading)</summary><blockquote>
#
# **Take away the final state.** Write $\phi = (1 - \xi^2) - w$, where $w$ is the velocity still missing. Put this into step 2. The parabola's viscous term is $-4$, which cancels the 4 and leaves
#
# $$\frac{\partial w}{\partial t^*} = \frac{1}{\xi}\frac{\partial}{\partial\xi}\left(\xi\frac{\partial w}{\partial\xi}\right).$$
#
# **Find shapes that simply fade.** Try $w = F(\xi)\,e^{-b^2t^*}$, with $b$ a constant. The exponential cancels, and leaves Bessel's equation:
#
# $$\frac{1}{\xi}\frac{d}{d\xi}\left(\xi\frac{dF}{d\xi}\right) = -b^2F.$$
#
# Its solution that is finite on the axis is $F = J_0(b\xi)$. At the wall $w = 0$, so $J_0(b) = 0$, and $b$ must be one of the $b_j$.
#
# **Start from rest.** At $t^* = 0$ the whole parabola is missing. So we need an amount $C_j$ of each shape, such that
#
# $$\sum_j C_jJ_0(b_j\xi) = 1 - \xi^2.$$
#
# **Pick out one amount.** The shapes have a useful property, which the sines of a Fourier series also have. Multiply two *different* shapes and average over the area, and the result is zero:
#
# $$\int_0^1J_0(b_j\xi)\,J_0(b_l\xi)\,\xi\,d\xi = 0 \qquad\text{if } j \ne l.$$
#
# So multiply both sides of the sum by $\xi J_0(b_j\xi)$, for one chosen $j$, and integrate from 0 to 1. On the left, only that one term remains:
#
# $$C_j\int_0^1J_0(b_j\xi)^2\,\xi\,d\xi = \int_0^1(1 - \xi^2)\,J_0(b_j\xi)\,\xi\,d\xi.$$
#
# **Look up the integrals.** In terms of $J_1(x) = -dJ_0/dx$, the left one is $J_1(b_j)^2/2$ and the right one is $4J_1(b_j)/b_j^3$. That gives the amounts in step 3:
#
# $$C_j = \frac{8}{b_j^3J_1(b_j)}.$$
#
# **Add up the rings.** The average over the area is $2\int_0^1\phi\,\xi\,d\xi$. It is 1/2 for the parabola, and $2J_1(b_j)/b_j$ for each $J_0(b_j\xi)$. Multiply the second by $C_j$, and divide by the 1/2, to get the $32/b_j^4$ of step 4.
#
# </blockquote></details>

# %%
predict("44b.startup")

# %% [markdown]
# Try both the drop and the radius.
#
# **In the scene.** The line of dye moves off almost straight, and bends only as the wall's drag spreads inward. The plots keep the scene's time. To stop at any moment, move the slider under the scene.

# %%
explorers.startup_flow()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# **Halve the radius.** The viscous time falls to a quarter, from 2.06 to 0.515 s, though the final flow falls to a sixteenth. Doubling the drop doubles the acceleration, but also the speed to be reached, so the right-hand curve does not move. Notice the flat middle of the early profile: the liquid there has not yet felt the wall.
#
# </details>

# %% [markdown]
# How much milk does the slow start lose? Open the valve on that tube for 1 s, and add up the flow.

# %%
milk = {"radius": 2e-3, "viscosity": 2e-3}
final_flow = pipe.flow_rate(**milk, length=2.0, pressure_drop=1000.0)
viscous_time = unsteady.viscous_time(**milk, density=1030)
dose, _ = quad(lambda t: final_flow * unsteady.startup_flow(t / viscous_time), 0, 1.0)

show("Dose if the flow began at once", final_flow * 1.0, "mL")
show("Dose from rest", dose, "mL")

# %% [markdown]
# The machine delivers 1.06 mL where Hagen–Poiseuille predicts 1.57 mL. A third of the dose is missing.
#
# ### A pulsing drop
#
# The drop along an artery is a steady part plus a pulse. Our momentum balance is linear in $v_z$, so we can solve for each part alone and add the results. The steady part gives the parabola.
#
# For the pulse, take $-\Delta P = A\cos\omega t$, with amplitude $A$. The angular frequency $\omega$ is $2\pi$ times the number of beats in a second. A real heartbeat is a sum of several such waves.
#
# > The transcript names this topic "Poiseuille flow". The lecture had reviewed that already, so we take it to mean *pulsatile* flow.
#
# ![A pressure drop that varies as a cosine. In a narrow vessel the profile is a parabola that swings to and fro. In a wide one it is a flat plug with thin layers at the wall.](figures/04b_pulsatile.svg)
#
# #### Step 1: compare two times
#
# Scale as before, with $v_\mathrm{max} = AR^2/(4\mu L)$, but measure time by the phase $\omega t$:
#
# $$\alpha^2\frac{\partial\phi}{\partial(\omega t)} = 4\cos\omega t + \frac{1}{\xi}\frac{\partial}{\partial\xi}\left(\xi\frac{\partial\phi}{\partial\xi}\right), \qquad \alpha = R\sqrt{\frac{\omega}{\nu}}.$$
#
# One number is left, the **Womersley number** $\alpha$. Its square is the viscous time divided by $1/\omega$, the time in which the push changes.
#
# #### Step 2: the flow repeats, but smaller and later
#
# Once the start-up has faded, the flow swings at the same frequency as the drop. Solving the equation gives
#
# $$Q = \frac{\pi R^4A}{8\mu L}\,M\cos(\omega t - \delta).$$
#
# This is the Hagen–Poiseuille flow, made smaller by the **amplitude ratio** $M$ and delayed by the **lag** $\delta$. Both depend on $\alpha$ alone, and `unsteady.amplitude_ratio` and `unsteady.phase_lag` calculate them.
#
# At small $\alpha$, viscosity has time to act, and $M \approx 1$ and $\delta \approx 0$. At large $\alpha$, $M \approx 8/\alpha^2$.
#
# <details><summary>The algebra: Womersley's solution (you can skip this on a first reading)</summary><blockquote>
#
# **Use complex numbers.** With $i = \sqrt{-1}$, we have $e^{i\omega t} = \cos\omega t + i\sin\omega t$. So the push, $\cos\omega t$, is the real part of $e^{i\omega t}$. Our equation is linear, so we can solve it for $e^{i\omega t}$, and take the real part at the end.
#
# **Try a velocity of the same frequency.** Write $\phi$ as the real part of $\Phi(\xi)\,e^{i\omega t}$. The amplitude $\Phi$ is a complex number. Its size says how large the swing is, and its angle says how late it is.
#
# Differentiating $e^{i\omega t}$ with respect to $\omega t$ multiplies it by $i$. Every term of step 1 then contains $e^{i\omega t}$, which cancels. With $\beta^2$ as short for $i\alpha^2$,
#
# $$\beta^2\Phi = 4 + \frac{1}{\xi}\frac{d}{d\xi}\left(\xi\frac{d\Phi}{d\xi}\right).$$
#
# **Find one solution.** The constant $\Phi = 4/\beta^2$ solves this, since its derivatives are zero. It is a flat profile, so it breaks the no-slip condition.
#
# **Correct it at the wall.** We may add any solution of the equation without its 4. That is Bessel's equation with one sign changed, and the *modified* Bessel function $I_0(\beta\xi)$ solves it. Subtract just enough of this to make $\Phi = 0$ at $\xi = 1$:
#
# $$\Phi = \frac{4}{\beta^2}\left[1 - \frac{I_0(\beta\xi)}{I_0(\beta)}\right].$$
#
# **Add up the rings.** The average of $\Phi$ over the area is $2\int_0^1\Phi\,\xi\,d\xi$. Divide it by the parabola's average, 1/2, to compare it with Hagen–Poiseuille. We need two integrals, of which the second is a standard one that brings in the function $I_1$:
#
# $$\int_0^1\xi\,d\xi = \frac12, \qquad \int_0^1I_0(\beta\xi)\,\xi\,d\xi = \frac{I_1(\beta)}{\beta}.$$
#
# The result is a complex number. Its size is $M$, and its angle is $-\delta$:
#
# $$M\,e^{-i\delta} = 4\int_0^1\Phi\,\xi\,d\xi = \frac{8}{\beta^2}\left[1 - \frac{2I_1(\beta)}{\beta\,I_0(\beta)}\right].$$
#
# Multiply by $e^{i\omega t}$ and take the real part, to get $M\cos(\omega t - \delta)$. At large $\alpha$ the bracket is nearly 1, which leaves $M \approx 8/\alpha^2$.
#
# </blockquote></details>

# %%
predict("44b.aorta")

# %% [markdown]
# Move the slider under the scene to a phase of 0°, and compare a radius of 0.2 mm with 12 mm.
#
# **In the scene.** Tracers turn orange while they move backwards. At a radius of 8 mm, set the phase near 165°: the layer at the wall has reversed while the core still moves forward.

# %%
explorers.pulsatile_flow()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# It is **near zero**: the lag is 85°, almost a quarter of a cycle. In so wide a vessel the wall's drag has no time to reach the core. The drop sets the blood's *acceleration*, as a force does for a free mass, and the flow peaks when the push ends. The core moves as a *plug*, all at one velocity. The slow blood by the wall has least momentum, so it reverses first. At 0.2 mm the flow is a parabola that follows the drop with no delay.
#
# </details>

# %% [markdown]
# Now for the first question. Here are three vessels, at 72 beats a minute.

# %%
for vessel, radius in [("Small artery", 0.2e-3), ("Coronary artery", 1.5e-3), ("Aorta", 12e-3)]:
    alpha = unsteady.womersley(radius=radius, frequency=72 / 60, density=1060, viscosity=3.5e-3)
    ratio, lag = unsteady.amplitude_ratio(alpha), np.degrees(unsteady.phase_lag(alpha))
    print(f"{vessel}: α = {alpha:.2f}, M = {ratio:.3f}, δ = {lag:.0f}°")

# %% [markdown]
# **The parabola holds at each instant while $\alpha$ is below about 1**, which for blood at this heart rate means a radius under 0.7 mm. In the aorta the pulse of flow is only about 2 % of what Hagen–Poiseuille would give.
#
# There is a lower limit too. In a vessel under about 0.3 mm across, blood is no longer a uniform liquid. Its red cells move towards the axis and leave a layer of plasma at the wall, so it flows more easily than its usual viscosity predicts. This is the *Fåhræus–Lindqvist effect*.
#
# So the parabola is a fair model for **radii from about 0.15 to 0.7 mm**. Real arteries also stretch, bend and branch, so take these figures as a guide.
#
# ***
#
# **A good place to stop.** You are about 40 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ## Part 2: turbulent flow
#
# ### Mean and fluctuation
#
# Above Re 4000, a probe held at one point in a pipe reads a velocity that never settles, even when the pump is steady. Eddies of all sizes sweep past it. We cannot follow each one, so we work with averages.
#
# #### Step 1: split the velocity
#
# A bar means an average over a time much longer than any eddy lasts. A prime marks what is left:
#
# $$v_z = \bar v_z + v_z', \qquad \overline{v_z'} = 0.$$
#
# The size of the fluctuation is its root mean square (rms), $\sqrt{\overline{v_z'^2}}$. Across the pipe there is no mean flow, so $v_r = v_r'$.
#
# ![Eddies carry fast liquid from near the axis out towards the wall, and slow liquid from near the wall inwards. In both cases the two fluctuations have the same sign.](figures/04b_reynolds_stress.svg)
#
# #### Step 2: average the momentum that crosses a surface
#
# In each second, a mass $\rho v_r$ crosses a unit area at fixed $r$, and brings the $z$-momentum $\rho v_rv_z$ with it. On average that is
#
# $$\rho\,\overline{v_r'\,(\bar v_z + v_z')} = \rho\,\overline{v_r'}\;\bar v_z + \rho\,\overline{v_r'v_z'} = \rho\,\overline{v_r'v_z'}.$$
#
# The first term is zero, but a *product* of fluctuations need not average to zero. Momentum crossing a unit area each second is a stress. This one is the **Reynolds stress**, marked $(t)$ for turbulent:
#
# $$\bar\tau_{rz}^{(t)} = \rho\,\overline{v_r'v_z'}.$$
#
# As for $\tau_{rz}$ in lesson 1, it is positive when $z$-momentum travels outwards. Many books give both the opposite sign.
#
# #### Step 3: reuse the laminar balance
#
# Every other term of the balance is linear, so averaging just puts a bar on it. The balance of lesson 1 holds with $\bar v_z$ for $v_z$ and $\bar p$ for $p$, if we add the Reynolds stress to the viscous one, marked $(l)$ for laminar. That total is still linear in $r$, and equal to $\tau_w$ at the wall:
#
# $$\bar\tau_{rz}^{(l)} + \bar\tau_{rz}^{(t)} = -\mu\frac{d\bar v_z}{dr} + \rho\,\overline{v_r'v_z'} = \tau_w\frac{r}{R}.$$
#
# The record below is **synthetic**: a sum of sine waves, sized to resemble the dairy's rinse water 5 mm from the wall. Its *correlation* is $\overline{v_r'v_z'}$ divided by both rms values. It is 1 if the two fluctuations move exactly in step, and 0 if they are unrelated.

# %%
predict("44b.correlation")

# %%
explorers.turbulent_signal()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# It falls from 4.32 Pa to **zero**. The cloud of points loses its tilt, and positive and negative products cancel. Shaking alone carries no momentum. In a pipe the cloud is tilted because liquid that moves outwards comes from nearer the axis, and so tends to be fast. Now shorten the record, and see how little a brief average can be trusted.
#
# </details>

# %% [markdown]
# Here is the same average by hand. The mean profile at that place has a slope of about 40 s⁻¹, as we shall find below, so we can compare the two stresses.

# %%
axial, radial = turbulent.synthetic_record(
    time=np.arange(1000) / 1000, mean=1.4, axial_rms=0.12, radial_rms=0.08, correlation=0.45
)
products = (axial - axial.mean()) * (radial - radial.mean())

show("Reynolds stress", 1000 * products.mean(), "Pa")
show("Viscous stress", 1e-3 * 40, "Pa")

# %% [markdown]
# The eddies carry 4.32 Pa, about a hundred times what viscosity does. But the Reynolds stress is a new unknown, and averaging gave us no new equation for it. From here on we need experiments.
#
# ### The measured profile and drop
#
# ![Laminar and turbulent profiles with the same mean velocity. The parabola peaks at twice the mean. The turbulent profile is nearly flat, and falls steeply at the wall.](figures/04b_profiles.svg)
#
# Eddies even out the velocity in the core, and leave a steep fall at the wall. In 1911, Stanton measured this profile across pipes that carried air. (His figures, and those of the next experiment, come from Andrew Trettel's collection.) We try to fit his points with $(1 - r/R)^m$, a power of the distance from the wall. The *typical error* under the plot is the root mean square of the errors.

# %%
predict("44b.exponent")

# %% [markdown]
# Move the slider until the curve fits, and then try the other two runs.

# %%
explorers.measured_profile()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# **The smaller $m$ is, the flatter the profile.** All three runs fit best near $m = 1/7$, with a typical error under 2 %. That error leaves out the points in the last 2 % of the radius, where this kind of curve fails.
#
# </details>
#
# So in smooth pipes, from about Re $10^4$ to $10^5$, we use
#
# $$\frac{\bar v_z}{\bar v_\mathrm{max}} = \left(1 - \frac{r}{R}\right)^{1/7} \qquad\text{in place of the laminar}\qquad 1 - \left(\frac{r}{R}\right)^2. \tag{3.8-1}$$
#
# **The mean velocity.** Add up the rings, as in lesson 1. With $\xi = r/R$ as before, substitute $y = 1 - \xi$:
#
# $$\frac{v_\mathrm{avg}}{\bar v_\mathrm{max}} = 2\int_0^1(1 - \xi)^{1/7}\,\xi\,d\xi = 2\int_0^1\left(y^{1/7} - y^{8/7}\right)dy = 2\left(\frac78 - \frac{7}{15}\right).$$
#
# This is 49/60, or 0.817. The lecture rounds it:
#
# $$\frac{v_\mathrm{avg}}{\bar v_\mathrm{max}} \approx \frac{4}{5} \qquad\text{in place of the laminar}\qquad \frac{1}{2}. \tag{3.8-2}$$
#
# > One entry in the transcript's table of these results is wrong. Exercise 44b.2 asks you to show which.
#
# Stanton and Pannell measured this ratio in both kinds of flow. Move the slider to the right, and watch the ratio change.

# %%
explorers.measured_mean_to_max()

# %% [markdown]
# From Re 1250 to 1900 the ratio is 0.50 to 0.52, as the parabola predicts. At 2070 it is already 0.564. It climbs steeply between laminar and turbulent flow, and then slowly, from 0.79 at Re $10^4$ to 0.81 at 75 000. So 4/5 is a good round figure, and the 1/7 profile's 0.817 is slightly high.
#
# The single point at the top left disagrees with all the others. It would fit if both of its velocities were ten times as large, so it may be a misplaced decimal point. We cannot be sure, so we show it.
#
# **The pressure drop.** Lesson 2 gave $-\Delta P = 4f(L/D)(\rho v_\mathrm{avg}^2/2)$, with $f$ the Fanning factor and $D = 2R$. For smooth pipes from Re 4000 to $10^5$, the friction chart is close to the **Blasius law**, $f = 0.0791\,\mathrm{Re}^{-1/4}$. For one liquid in one pipe, both Re and $v_\mathrm{avg}$ are proportional to $Q$. So the drop is proportional to $Q^{-1/4}\times Q^2$, as you saw there:
#
# $$-\Delta P \propto Q^{7/4} \qquad\text{in place of the laminar}\qquad -\Delta P \propto Q. \tag{3.8-3}$$

# %%
predict("44b.rinse")

# %% [markdown]
# Double the dairy's rinse from 5 to 10 m³/h, and compare the two drops.
#
# **In the scene.** Compare the nearly flat front of the dye with the dashed laminar one.

# %%
explorers.turbulent_profile()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The real drop is **21 times** as large, 3.88 kPa against 0.181 kPa: eddies bring fast liquid close to the wall, where it drags hard. The difference grows with the flow. The laminar drop only doubled, while the real one grew $2^{7/4} = 3.36$ times, from 1.15 kPa.
#
# The flat profile has a use, too. In a pasteuriser's holding tube the milk on the axis travels only 1.22 times as fast as the mean, against 2 times in laminar flow.
#
# </details>

# %% [markdown]
# The 1/7 profile is only a fit. Its slope at the wall is infinite, so it can tell us nothing about bacteria there. For that we need a model of the Reynolds stress itself.
#
# ***
#
# **A good place to stop.** You are about 85 minutes into the lesson. <span class="screen">When you come back, run all the cells again and continue from here.</span>
#
# ***
#
# ### Eddy viscosity and the mixing length
#
# #### Step 1: copy Newton's law
#
# Eddies pass momentum from fast layers to slow ones, as molecules do. So define an **eddy viscosity** $\mu^{(t)}$ by
#
# $$\bar\tau_{rz}^{(t)} = -\mu^{(t)}\frac{d\bar v_z}{dr}. \tag{3.8-15}$$
#
# The lecture writes $x$ and $y$ for our $z$ and $r$. Unlike $\mu$, the eddy viscosity is not a property of the liquid. It changes with the flow, and from place to place.
#
# ![A lump of liquid moves a distance ℓ towards the wall, keeps its speed, and arrives faster than its new neighbours. The eddies are smaller near the wall.](figures/04b_mixing_length.svg)
#
# #### Step 2: estimate the fluctuations
#
# Prandtl pictured a lump of liquid that keeps its speed while it crosses a **mixing length** $\ell$, as a gas molecule does between collisions. It arrives too fast or too slow by about $\ell\,|d\bar v_z/dr|$, and that is $v_z'$. An eddy is roughly round, so $v_r'$ is about the same size. Multiply the two, and choose the sign so that momentum goes from fast to slow:
#
# $$\bar\tau_{rz}^{(t)} = -\rho\,\ell^2\left|\frac{d\bar v_z}{dr}\right|\frac{d\bar v_z}{dr}, \qquad\text{so}\qquad \mu^{(t)} = \rho\,\ell^2\left|\frac{d\bar v_z}{dr}\right|.$$
#
# #### Step 3: the wall limits the eddies
#
# Let $s = R - r$ be the distance from the wall. An eddy cannot be much larger than that, so take $\ell = \kappa_\mathrm{K}s$. The pure number $\kappa_\mathrm{K}$ is **von Kármán's constant**. Experiments put it near 0.4, and the lecture's formulas use 0.36. Now $d\bar v_z/ds = -d\bar v_z/dr$ is positive, so the total stress is
#
# $$\left(\mu + \rho\kappa_\mathrm{K}^2s^2\frac{d\bar v_z}{ds}\right)\frac{d\bar v_z}{ds} = \tau_w\left(1 - \frac{s}{R}\right).$$
#
# This is a quadratic for the slope. The explorer solves it at each $s$, and adds up the slopes from the wall. It opens at $\tau_w = 5.4$ Pa, which is $f\rho v_\mathrm{avg}^2/2$ for our rinse at 1.5 m/s.

# %%
predict("44b.eddies_off")

# %% [markdown]
# To switch them off, set $\kappa_\mathrm{K} = 0$. What shape does the profile take?

# %%
explorers.mixing_length_profile()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# The parabola returns, and the mean velocity rises from 1.06 to **about 34 m/s**. With $\kappa_\mathrm{K} = 0.36$ the eddy viscosity reaches 254 times $\mu$, so a gentle slope is enough to carry the stress across the core. That is why the profile is flat, and why turbulent flow needs so large a drop.
#
# </details>

# %% [markdown]
# The shape is good, but the model gives 1.06 m/s where the real line has 1.5 m/s. Its eddies are too strong beside the wall. There, viscosity weakens real eddies far more than $\ell = \kappa_\mathrm{K}s$ allows.
#
# ### Close to the wall: Deissler's three regions
#
# ![Three layers beside a wall: a viscous sublayer up to s⁺ = 5, where bacteria lie, a buffer layer up to s⁺ = 26, and the turbulent core beyond.](figures/04b_wall_layers.svg)
#
# #### Step 1: use the wall's own units
#
# Where $s \ll R$ the total stress is $\tau_w$ (the lecture's $\tau_0$), and the size of the pipe no longer matters. From $\tau_w$, $\rho$ and $\nu$ we can build just one velocity, the **friction velocity** $v_*$, and one length, $\nu/v_*$:
#
# $$v_* = \sqrt{\frac{\tau_w}{\rho}}, \qquad v^+ = \frac{\bar v_z}{v_*}, \qquad s^+ = \frac{s\,v_*}{\nu}.$$
#
# In these units, $(\mu + \mu^{(t)})\,d\bar v_z/ds = \tau_w$ becomes
#
# $$\frac{dv^+}{ds^+} = \frac{1}{1 + \mu^{(t)}/\mu}.$$
#
# #### Step 2: the turbulent core
#
# Away from the wall, neglect $\mu$. Prandtl's stress is then $\rho\kappa_\mathrm{K}^2s^2(d\bar v_z/ds)^2 = \tau_w$, and its square root gives $d\bar v_z/ds = v_*/(\kappa_\mathrm{K} s)$. In wall units that is $dv^+/ds^+ = 1/(\kappa_\mathrm{K} s^+)$, which integrates to a **logarithmic law**. Deissler fitted both constants to measurements:
#
# $$v^+ = \frac{1}{0.36}\ln s^+ + 3.8, \qquad s^+ > 26. \tag{3.8-17}$$
#
# We derived it for $s \ll R$, but we shall see that it stays close to the measurements as far as the axis.
#
# #### Step 3: the viscous sublayer
#
# At the wall the eddies die, so $\mu^{(t)} = 0$ and the slope is 1. With no slip,
#
# $$v^+ = s^+, \qquad 0 \le s^+ \le 5. \tag{3.8-18}$$
#
# #### Step 4: the buffer layer
#
# Between the two, both stresses matter. Deissler chose a form for the eddy viscosity that fits experiments:
#
# $$\frac{\mu^{(t)}}{\mu} = n_0^2v^+s^+\left[1 - \exp(-n_0^2v^+s^+)\right],$$
#
# where $n_0$ is a constant (the lecture's $n$). The bracket falls to zero at the wall, where there are no eddies. Put it into the slope of step 1, and integrate from the wall:
#
# $$v^+ = \int_0^{s^+}\frac{ds^+}{1 + n_0^2v^+s^+\left[1 - \exp(-n_0^2v^+s^+)\right]}, \qquad 0 \le s^+ \le 26. \tag{3.8-19}$$
#
# > The transcript gives no value for this constant. It is 0.124, the value that makes 3.8-19 meet 3.8-17 at $s^+ = 26$.
#
# The unknown $v^+$ is inside its own integral. So we treat 3.8-19 as an equation for the slope, and step outwards from $v^+ = 0$ at the wall.


# %%
def slope(s_plus, v_plus):
    eddies = 0.124**2 * v_plus * s_plus
    return 1 / (1 + eddies * (1 - np.exp(-eddies)))


near_wall = solve_ivp(slope, (0, 26), [0.0], t_eval=[5, 26], rtol=1e-8, atol=1e-10)

show("v⁺ at s⁺ = 5", near_wall.y[0, 0])
show("v⁺ at s⁺ = 26", near_wall.y[0, 1], digits=4)
show("Logarithmic law at s⁺ = 26", np.log(26) / 0.36 + 3.8, digits=4)

# %% [markdown]
# At $s^+ = 5$ the integral gives 4.88, close to the sublayer's 5. At 26 it gives 12.85, and so does the logarithmic law. The three regions make one curve, which is `turbulent.deissler(s_plus)`.
#
# Here are Stanton's three profiles again, in wall units. We found each wall stress from the friction chart, and adjusted nothing to make the points fit.

# %%
explorers.measured_wall_law()

# %% [markdown]
# Two pipes and three speeds fall on one curve, though they give only two Reynolds numbers, about 42 000 and 91 000. Beyond $s^+ = 30$, Deissler's formula is typically within about 3 % of them. In the buffer layer it is up to 17 % low. Those points lie within a millimetre of the wall, where measuring is hardest, and none of them reaches the sublayer.

# %%
predict("44b.sublayer")

# %%
explorers.wall_layers()

# %% [markdown]
# <details><summary>What happens, and why</summary>
#
# By **more**: 3.36 times, from 16 to 53.8 mm/s. In the sublayer $\bar v_z = \tau_ws/\mu$, and $\tau_w$ follows the drop, as $Q^{7/4}$. The sublayer also thins, from 125 to 68 µm. The curve in wall units never changes. The point at 10 µm only moves along it.
#
# </details>
#
# ### Back to the dairy
#
# A bacterium lying on the wall stands about 1 µm high. We find the wall stress from $\tau_w = f\rho v_\mathrm{avg}^2/2$, and then the velocity at that height.

# %%
reynolds = pipe.reynolds(velocity=1.5, diameter=0.05, density=1000, viscosity=1e-3)
wall_stress = 0.0791 * reynolds**-0.25 * 1000 * 1.5**2 / 2
v_star = turbulent.friction_velocity(wall_shear_stress=wall_stress, density=1000)
wall_unit = 1e-3 / (1000 * v_star)

show("Wall stress", wall_stress, "Pa")
show("Thickness of the sublayer", 5 * wall_unit, "µm")
show("Velocity 1 µm from the wall", v_star * turbulent.deissler(1e-6 / wall_unit), "mm/s")
show("Slope 5 mm from the wall", v_star / (0.36 * 5e-3), "1/s")

# %% [markdown]
# **The bacteria lie at the bottom of a viscous sublayer 68 µm deep.** The water that passes them moves at about 5 mm/s, not 1.5 m/s, and the eddies hardly reach them. They feel a shear stress of about 5 Pa, and a colony that can resist that stress stays on the wall. This is why cleaning needs heat and chemicals as well as speed. The last line is the logarithmic law's slope, $v_*/(\kappa_\mathrm{K}s)$, which we used earlier for the viscous stress.
#
# These are averages for a smooth wall. The real wall stress fluctuates about its mean, and roughness that is taller than the sublayer changes the profile, as it changed $f$ in lesson 2.
#
# ## Summary
#
# - A laminar flow starts up in about one viscous time, $R^2/\nu$, however hard you push.
# - A pulsing flow is a parabola at each instant if $\alpha = R\sqrt{\omega/\nu}$ is below about 1. At large $\alpha$ it is a small, flat-topped flow, a quarter of a cycle late.
# - Eddies carry momentum as the Reynolds stress, $\rho\,\overline{v_r'v_z'}$. Eddy viscosity and the mixing length are models of it, tuned to experiments.
# - In a smooth pipe up to Re $10^5$, the profile is close to $(1 - r/R)^{1/7}$, the mean is about 4/5 of the maximum, and ${-\Delta P \propto Q^{7/4}}$.
# - Beside the wall lie a viscous sublayer ($s^+ < 5$), a buffer layer, and the logarithmic core ($s^+ > 26$).
#
# **Now try** [sheet 44b](../exercises/04b_lecture44_unsteady_and_turbulent_flow.ipynb). **Next:** [4c · Bernoulli at work](04c_lecture44_bernoulli_applications.ipynb).
#
# ## Symbols
#
# | Symbol | Meaning | SI unit |
# |:--|:--|:--|
# | **Both parts** | | |
# | $D$, $R$, $L$ | the pipe's diameter, radius and length | m |
# | $-\Delta P$, $Q$ | pressure drop; flow rate | Pa, m³/s |
# | $r$, $z$, $\xi$ (xi) | distance from the axis, and along it; $r/R$ | m, m, none |
# | $v_z$, $v_r$ | velocity along the pipe, and outward | m/s |
# | $v_\mathrm{avg}$, $v_\mathrm{max}$ | mean velocity over the area; velocity on the axis | m/s |
# | $\mu$ (mu), $\rho$ (rho) | viscosity; density | Pa·s, kg/m³ |
# | $\nu$ (nu) | kinematic viscosity, $\mu/\rho$ | m²/s |
# | **Flow that changes with time** | | |
# | $A$ | amplitude of the pulsing drop | Pa |
# | $J_0$, $J_1$, $b_j$ | Bessel functions; the zeros of $J_0$ | none |
# | $M$, $\delta$ (delta) | amplitude ratio; lag | none, rad |
# | $Q_\infty$ | final flow rate | m³/s |
# | $t$, $t^*$ | time; scaled time, $\nu t/R^2$ | s, none |
# | $\alpha$ (alpha) | Womersley number | none |
# | $\phi$ (phi) | scaled velocity, $v_z/v_\mathrm{max}$ | none |
# | $\omega$ (omega) | angular frequency | rad/s |
# | **Turbulent flow** | | |
# | $\bar v_z$, $v_z'$ | average over time; fluctuation | m/s |
# | $f$, $\mathrm{Re}$ | Fanning friction factor; Reynolds number | none |
# | $\ell$ | mixing length | m |
# | $m$ | exponent of the profile | none |
# | $n_0$, $\kappa_\mathrm{K}$ (kappa) | Deissler's constant; von Kármán's constant | none |
# | $s$ | distance from the wall | m |
# | $s^+$, $v^+$ | distance and velocity in wall units | none |
# | $v_*$ | friction velocity | m/s |
# | $\mu^{(t)}$ | eddy viscosity | Pa·s |
# | $\bar\tau_{rz}^{(l)}$, $\bar\tau_{rz}^{(t)}$, $\tau_w$ (tau) | viscous stress; Reynolds stress; stress at the wall | Pa |
