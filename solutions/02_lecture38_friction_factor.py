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
# # Sheet 38 · The friction factor
#
# This sheet goes with [lesson 2](../notebooks/02_lecture38_friction_factor.ipynb). <span class="screen">Put your ID between the quotes below **before you start**, since it sets your numbers. Then, for each exercise, run the cell that shows your numbers, replace the `...` with your working, and run your cell and the check. The numbers of exercise 1 are in `given_1`, in SI, and so on. You can also answer on the card that appears under a check: it writes the answer into your cell. [Start here](../notebooks/00_start_here.ipynb) shows the ways to write an answer, and how to hand in.</span>
#
# Every pipe here is straight and horizontal, and its flow is fully developed. <span class="screen">When you need $f$, read the lesson's chart, or write `from tp_core.physics import friction` and call `friction.fanning(reynolds, relative_roughness)`.</span>

# %%
from tp_core import Worksheet

sheet = Worksheet("38", student="")

# %% [markdown]
# ## 38.1 The scrub on the wall
#
# *Difficulty: easy*
#
# A turbulent rinse cleans a brewery's transfer line, and two gauges on the line show the drop below. What shear stress does the rinse exert on the wall, in **Pa**?

# %%
given_1 = sheet.given("38.1")

# %% [markdown] tags=["solution"]
# Pressure pushes on the cross-section, and the wall holds the liquid back along its whole length. The two forces balance, whether or not the flow is turbulent:
#
# $$(-\Delta p)\,\frac{\pi D^2}{4} = \tau_w\,\pi DL \qquad\Longrightarrow\qquad \tau_w = \frac{(-\Delta p)\,D}{4L}.$$

# %% tags=["solution"]
answer_1 = given_1.pressure_drop * given_1.diameter / (4 * given_1.length)
print(f"{answer_1:.3g} Pa")

# %%
sheet.check("38.1", answer_1)

# %% [markdown]
# ## 38.2 Two runs on a test rig
#
# *Difficulty: medium*
#
# You pump a Newtonian broth of density 1000 kg/m³ through a tube 20 mm in bore and 5 m long. Nobody has measured its viscosity.
#
# | Run | Mean velocity | Pressure drop |
# |:--|:--|:--|
# | 1 | 1.0 m/s | 3.2 kPa |
# | 2 | 2.0 m/s | 10.9 kPa |
#
# Which statements do the data support? <span class="screen">Run the check and tick **every** one that applies, or type the letters in the cell, like `"AC"`.</span>
#
# - **A.** In run 1, the Fanning factor is 0.0256.
# - **B.** In run 1, the Fanning factor is 0.0064.
# - **C.** The flow is laminar in both runs.
# - **D.** The Fanning factor is larger in run 2 than in run 1.
# - **E.** The flow is turbulent, and viscosity still affects the drop.
# - **F.** The flow is fully rough, and viscosity no longer affects the drop.

# %% [markdown] tags=["solution"]
# Equation 3.9.1-6, $f = (-\Delta p)D/(2L\rho v_\mathrm{avg}^2)$, gives 0.0064 for run 1 and 0.00545 for run 2. So B is true, and D is not. A is Darcy's factor.
#
# Doubling the velocity doubles Re. Laminar flow would halve $f$, and fully rough flow would leave it unchanged. It fell by 15 %, as it does along a sloping turbulent curve, where Re, and so the viscosity, still counts. That is E. As a second test, the chart's laminar line ends at $f = 16/2100 = 0.0076$, and both runs lie below that.

# %% tags=["solution"]
answer_2 = "B, E"

# %%
sheet.check("38.2", answer_2)

# %% [markdown]
# ## 38.3 Somebody else's chart
#
# *Difficulty: easy*
#
# A colleague has looked up the friction factor for a grape-juice line in an old handbook. The chart's axis says only "friction factor", but you notice that its laminar line passes through 0.064 at Re 1000. From your colleague's reading, what is the pressure drop along the line, in **kPa**?

# %%
given_3 = sheet.given("38.3")

# %% [markdown] tags=["solution"]
# At Re 1000 Fanning's factor is $16/1000 = 0.016$. The handbook shows four times that, so it is a Moody chart, and the reading is Darcy's factor. Divide it by 4, and then use equations 3.9.1-8 and 3.9.1-1:
#
# $$-\Delta p = \rho\,\widehat{FL} = \rho \cdot 4f\,\frac{L}{D}\,\frac{v_\mathrm{avg}^2}{2}.$$

# %% tags=["solution"]
f = given_3.reading / 4
loss = 4 * f * (given_3.length / given_3.diameter) * given_3.velocity**2 / 2
answer_3 = given_3.density * loss / 1000  # Pa to kPa
print(f"f = {f:.4f}, FL = {loss:.3g} J/kg, drop = {answer_3:.3g} kPa")

# %%
sheet.check("38.3", answer_3)

# %% [markdown]
# ## 38.4 Air for a dryer
#
# *Difficulty: medium*
#
# A flat, rectangular duct of galvanised iron carries air to a fruit dryer. The pressure changes so little that the air's density is constant. What is the pressure drop along the duct, in **Pa**? A reading from the chart is good enough: you need to be within 5 %.

# %%
given_4 = sheet.given("38.4")

# %% [markdown] tags=["solution"]
# The air wets all four walls, so $r_H = ab/[2(a + b)]$, and the duct acts like a pipe of diameter $4r_H$. That diameter goes into Re and $k/D$. The velocity comes from the true area, $v_\mathrm{avg} = Q/(ab)$.
#
# The flow is well into the turbulent range, so the round pipe's chart will serve. Between the curves for 0.0005 and 0.001, it gives an $f$ near 0.005. Equation 3.9.1-10 has no 4, because $r_H$ has absorbed it:
#
# $$-\Delta p = \rho f\,\frac{L}{r_H}\,\frac{v_\mathrm{avg}^2}{2}.$$

# %% tags=["solution"]
from tp_core.physics import friction

area = given_4.width * given_4.height
r_H = area / (2 * (given_4.width + given_4.height))
velocity = given_4.flow_rate / area
reynolds = given_4.density * velocity * 4 * r_H / given_4.viscosity
f = friction.fanning(reynolds, given_4.roughness / (4 * r_H))
answer_4 = given_4.density * f * (given_4.length / r_H) * velocity**2 / 2
print(f"Re = {reynolds:.2e}, f = {f:.5f}, drop = {answer_4:.0f} Pa")

# %%
sheet.check("38.4", answer_4)

# %% [markdown]
# ## 38.5 Between two tubes
#
# *Difficulty: medium*
#
# In a double-pipe heat exchanger, water of density $\rho$ and viscosity $\mu$ flows at a rate $Q$ along the ring between two concentric tubes. The outer tube's bore is $D_o$, and the inner tube's outside diameter is $D_i$. Which Reynolds number would you take to the chart?
#
# <span class="screen">Type an expression on the card, or in quotes in the cell, written like `"mu*Q/(pi*rho*D_o^2)"`.</span> It need not be simplified, but see how short you can make it.

# %%
given_5 = sheet.given("38.5")

# %% [markdown] tags=["solution"]
# Let $A$ be the ring's area. The water wets both tubes, so the perimeter is $\pi(D_o + D_i)$. The velocity is $Q/A$, and the diameter to use is $4r_H$. The area cancels:
#
# $$\mathrm{Re} = \frac{\rho}{\mu}\cdot\frac{Q}{A}\cdot\frac{4A}{\pi(D_o + D_i)} = \frac{4\rho Q}{\pi\mu\,(D_o + D_i)}.$$
#
# With $D_i = 0$ this is the Reynolds number of a plain pipe. A fatter inner tube speeds the water up, and yet it *lowers* Re.

# %% tags=["solution"]
answer_5 = "4*rho*Q/(pi*mu*(D_o + D_i))"

# %%
sheet.check("38.5", answer_5)

# %% [markdown]
# ## 38.6 How rough has it become?
#
# *Difficulty: hard*
#
# A fermenter's cooling-water line has been in use for years. You measure its flow rate and its pressure drop. Assuming that the bore has not changed, what is the wall's roughness $k$ now, in **mm**?
#
# <span class="screen">Use the sliders of the lesson's chart, or Colebrook's equation.</span> A small change in $f$ means a large one in $k$, so within 10 % will do.

# %%
given_6 = sheet.given("38.6")

# %% [markdown] tags=["solution"]
# The measurements give $f$, by equation 3.9.1-6, and Re. That point lies above the smooth curve, and we want the curve that passes through it. Colebrook's equation needs no iteration this way round. Divide by $-4$, undo the logarithm, and rearrange:
#
# $$\frac{k}{D} = 3.7\left(10^{-1/(4\sqrt f)} - \frac{1.255}{\mathrm{Re}\sqrt f}\right).$$
#
# The second term is not small here: the flow is not fully rough.

# %% tags=["solution"]
from math import pi, sqrt

velocity = given_6.flow_rate / (pi * given_6.diameter**2 / 4)
reynolds = given_6.density * velocity * given_6.diameter / given_6.viscosity
f = given_6.pressure_drop * given_6.diameter / (2 * given_6.length * given_6.density * velocity**2)
relative = 3.7 * (10 ** (-1 / (4 * sqrt(f))) - 1.255 / (reynolds * sqrt(f)))
answer_6 = relative * given_6.diameter * 1000  # m to mm
print(f"Re = {reynolds:.0f}, f = {f:.5f}, k/D = {relative:.4f}, k = {answer_6:.2f} mm")

# %%
sheet.check("38.6", answer_6)

# %% [markdown]
# ## 38.7 Your own chart
#
# *Difficulty: medium*
#
# Write a function that returns the **Fanning** factor for turbulent flow, correct to 0.1 %, by solving Colebrook's equation:
#
# $$\frac{1}{\sqrt f} = -4\log_{10}\left(\frac{k/D}{3.7} + \frac{1.255}{\mathrm{Re}\sqrt f}\right).$$
#
# Every argument is one number. `reynolds` is 4000 or more, and `relative_roughness` is $k/D$, which may be zero. Do the solving yourself this time, without `friction.fanning`. The check draws your curve over the true one.

# %%
given_7 = sheet.given("38.7")

# %% [markdown] tags=["solution"]
# With $x = 1/\sqrt f$, the equation reads $x = -4\log_{10}[(k/D)/3.7 + 1.255\,x/\mathrm{Re}]$. Guess $x$, work out the right side, and take that as the next guess.
#
# The logarithm changes so slowly that each pass cuts the error to about a sixth at worst, which is for a smooth pipe at Re 4000. Ten passes are plenty. Last, $f = 1/x^2$.

# %% tags=["solution"]
from math import log10


def answer_7(reynolds, relative_roughness):
    x = 10.0  # a first guess of f = 0.01
    for _ in range(10):
        x = -4 * log10(relative_roughness / 3.7 + 1.255 * x / reynolds)
    return 1 / x**2


# %%
sheet.check("38.7", answer_7)

# %% [markdown]
# ## 38.8 A milk cooler that stays out of the gap
#
# *Difficulty: hard*
#
# A cooler shares a flow of milk equally among $n$ smooth tubes side by side, so the drop across the cooler is the drop along one tube. Choose $n$ (1 to 30) and the tubes' inside diameter (8 to 36 mm) so that:
#
# - the flow is clear of the gap on the turbulent side, at Re 4000 or more, since laminar flow cools poorly;
# - the pressure drop is within the budget;
# - the tubes have enough inside wall area, in all, to take the heat away;
# - they hold no more milk than the limit, since it is lost at every cleaning.
#
# Run the check to get the sliders. When every constraint is met, press **Take this design**, which writes it into your answer cell. Any design that works is right, and a little algebra finds one sooner than trial and error does.

# %%
given_8 = sheet.given("38.8")

# %% [markdown] tags=["solution"]
# Each tube carries $Q/n$, so $\mathrm{Re} = 4\rho Q/(\pi\mu\,nD)$. The wall area is $\pi L\,nD$. Both depend only on the product $nD$: the gap sets its largest value, and the area its smallest. Aim at Re 4200, which fixes $nD$ and also $f$.
#
# With $nD$ fixed, the velocity goes as $1/D$, so the drop $2f(L/D)\rho v_\mathrm{avg}^2$ goes as $1/D^3$. The volume goes as $D$. So take the narrowest tubes that the budget allows: start with many, and remove them one at a time.

# %% tags=["solution"]
from math import pi

from tp_core.physics import friction

n_times_d = 4 * given_8.density * given_8.flow_rate / (pi * given_8.viscosity * 4200)
f = friction.fanning(4200)
for tubes in range(30, 0, -1):
    diameter = n_times_d / tubes
    velocity = given_8.flow_rate / (tubes * pi * diameter**2 / 4)
    drop = 2 * f * (given_8.length / diameter) * given_8.density * velocity**2
    if drop < 0.95 * given_8.max_drop:  # leaves room to round the diameter
        break
answer_8 = {"tubes": tubes, "diameter": f"{diameter * 1000:.1f} mm"}
print(answer_8)

# %%
sheet.check("38.8", answer_8)

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
