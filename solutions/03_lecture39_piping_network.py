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
# # Sheet 39 · A piping network
#
# This sheet goes with [lesson 3](../notebooks/03_lecture39_piping_network.ipynb). <span class="screen">Put your ID between the quotes below **before you start**, since it sets your numbers. Then, for each exercise, run the cell that shows your numbers, replace the `...` with your working, and run your cell and the check. The numbers of exercise 1 are in `given_1`, in SI, and so on. You can also answer on the card that appears under a check: it writes the answer into your cell. [Start here](../notebooks/00_start_here.ipynb) shows the ways to write an answer, and how to hand in.</span>
#
# Take ${g = 9.81}$ m/s², and these loss coefficients, with valves wide open. For a change of size, $b$ is the smaller pipe, and the velocity is the one in $b$.
#
# | 45° elbow | 90° elbow | gate valve | globe valve | contraction | expansion |
# |:-:|:-:|:-:|:-:|:-:|:-:|
# | 0.4 | 0.9 | 0.2 | 15 | $0.4(1 - A_b/A_a)$ | $(1 - A_b/A_a)^2$ |
#
# <span class="screen">Write `from tp_core.physics import fittings, friction`. Then `fittings.inside_diameter(nominal_size=8, schedule=80)` gives a bore in m, and `friction.fanning(Re, k/D)` gives $f$. To read $f$ from the chart instead, as the lecture does, press **Work it in steps** on the card. It accepts a fair reading, and gives you the exact value to go on with, since answers are checked to 1 %. Exercises 39.7 and 39.8 draw on the lesson's "Going further".</span>

# %%
from tp_core import Worksheet

sheet = Worksheet("39", student="")

# %% [markdown]
# ## 39.1 Reynolds number in a standard pipe
#
# *Difficulty: easy*
#
# Whey runs through a schedule 80 pipe of the nominal size below. What is the Reynolds number? It is a **pure number**.

# %%
given_1 = sheet.given("39.1")

# %% [markdown] tags=["solution"]
# The nominal size is only a name, so look up the bore $D$. Then $v = Q/(\pi D^2/4)$, and $\mathrm{Re} = \rho vD/\mu$.

# %% tags=["solution"]
from math import pi

from tp_core.physics import fittings

diameter = fittings.inside_diameter(nominal_size=given_1.nominal_size, schedule=80)
velocity = given_1.flow_rate / (pi * diameter**2 / 4)
answer_1 = given_1.density * velocity * diameter / given_1.viscosity
print(f"D = {diameter * 1000:.1f} mm, v = {velocity:.2f} m/s, Re = {answer_1:.3g}")

# %%
sheet.check("39.1", answer_1)

# %% [markdown]
# ## 39.2 Find the error
#
# *Difficulty: medium*
#
# In the lesson's line, one flow passes through bores of 0.289 m and then 0.194 m. The lecture's transcript gives ${\mathrm{Re} = 1.39 \times 10^5}$ in the first, which is right, and ${1.47 \times 10^5}$ in the second. Suppose that you trust the second figure, and use it with ${k/D = 2.37 \times 10^{-4}}$ to find $f$. Which judgement is sound? Try it without the density or the viscosity. <span class="screen">Run the check and choose on its card, or type its letter in the cell.</span>
#
# - **A.** Re is right, because $v$ rises as much as $D$ falls. So $f$ is right too.
# - **B.** Re should be ${3.1 \times 10^5}$. Your $f$ is about 10 % too large.
# - **C.** Re should be ${2.1 \times 10^5}$. Your $f$ is about 40 % too large.
# - **D.** Re should be ${2.1 \times 10^5}$. Your $f$ is about 5 % too large.
# - **E.** Re should be ${2.1 \times 10^5}$. Your $f$ is about 5 % too small.

# %% [markdown] tags=["solution"]
# With $v = 4Q/(\pi D^2)$, the Reynolds number is $4\rho Q/(\pi\mu D)$. Along one line it goes as $1/D$, so the second value must be $1.39 \times 10^5 \times 0.289/0.194 = 2.1 \times 10^5$.
#
# The chart slopes gently downward here. Too low a Re therefore gives too large an $f$, but not by much.

# %% tags=["solution"]
from tp_core.physics import friction

for reynolds in [1.47e5, 2.08e5]:
    print(f"Re = {reynolds:.3g} gives f = {friction.fanning(reynolds, 2.37e-4):.5f}")
answer_2 = "D"

# %%
sheet.check("39.2", answer_2)

# %% [markdown]
# ## 39.3 One K for all the fittings
#
# *Difficulty: medium*
#
# A wide pipe of bore $D_a$ has fittings whose coefficients add up to $K_a$. A sudden contraction leads into a narrow pipe of bore $D_b$, whose own fittings add up to $K_b$. You want to write the loss in all the fittings, **contraction included**, as a single $K v_b^2/2$, with $v_b$ the velocity in the narrow pipe. Leave out the walls. What is $K$?
#
# <span class="screen">Type an expression on the card, or in quotes in the cell, written like `"K_a*K_b + (D_a/D_b)^3"`.</span>

# %%
given_3 = sheet.given("39.3")

# %% [markdown] tags=["solution"]
# Each loss goes with its own velocity, and the contraction's is $v_b$:
#
# $$\widehat{FL} = K_a\frac{v_a^2}{2} + 0.4\left(1 - \frac{D_b^2}{D_a^2}\right)\frac{v_b^2}{2} + K_b\frac{v_b^2}{2}.$$
#
# Both pipes carry the same flow, so $v_a = v_b(D_b/D_a)^2$. Squaring that puts $(D_b/D_a)^4$ beside $K_a$, and $v_b^2/2$ comes out as a factor.

# %% tags=["solution"]
answer_3 = "K_a*(D_b/D_a)^4 + 0.4*(1 - (D_b/D_a)^2) + K_b"

# %%
sheet.check("39.3", answer_3)

# %% [markdown]
# ## 39.4 A whole line
#
# *Difficulty: hard*
#
# Wort (unfermented beer) flows along a wide pipe with a gate valve and two 90° elbows, through a sudden contraction, and up a narrow pipe with two 45° elbows. Point 1 is inside the start of the wide pipe, and point 2 inside the end of the narrow one. What is the drop ${p_1 - p_2}$, in **kPa**?
#
# <span class="screen">Work it term by term, with $f$ from `friction.fanning`, or from the chart in **Work it in steps**. Afterwards, a `Pipeline` can confirm your figure.</span>

# %%
given_4 = sheet.given("39.4")

# %% [markdown] tags=["solution"]
# There is no pump between the two points, so
#
# $$\frac{p_1 - p_2}{\rho} = \frac{v_2^2 - v_1^2}{2} + g(z_2 - z_1) + \sum_\text{pipes}\left(4f\frac{L}{D} + \sum K\right)\frac{v^2}{2}.$$
#
# Each pipe has its own $v$, Re and $f$. The contraction counts with the narrow pipe. Unlike the lecture's line this one climbs, so every term is positive.

# %% tags=["solution"]
from math import pi

from tp_core.physics import friction


def velocity_and_loss(diameter, length, sum_k):
    v = given_4.flow_rate / (pi * diameter**2 / 4)
    f = friction.fanning(
        given_4.density * v * diameter / given_4.viscosity, given_4.roughness / diameter
    )
    return v, (4 * f * length / diameter + sum_k) * v**2 / 2


step = 0.4 * (1 - (given_4.narrow_diameter / given_4.wide_diameter) ** 2)
v_1, wide = velocity_and_loss(given_4.wide_diameter, given_4.wide_length, 0.2 + 2 * 0.9)
v_2, narrow = velocity_and_loss(given_4.narrow_diameter, given_4.narrow_length, 2 * 0.4 + step)
kinetic, height = (v_2**2 - v_1**2) / 2, 9.81 * given_4.rise
answer_4 = given_4.density * (kinetic + height + wide + narrow) / 1000
print(f"{kinetic:.2f} + {height:.2f} + {wide:.2f} + {narrow:.2f} J/kg gives {answer_4:.3g} kPa")

# %%
sheet.check("39.4", answer_4)

# %% [markdown]
# ## 39.5 Forwards and backwards through a reducer
#
# *Difficulty: hard*
#
# A level line changes suddenly from a wide bore to a narrow one. To rinse it, the plant sometimes runs it in reverse. Write a function that returns the pressure in the **wide** pipe minus that in the **narrow** pipe, in **Pa**, on the two sides of the joint. Leave out the walls.
#
# Every argument is one number in SI. `flow_rate` is positive from wide to narrow, and **may be negative**. The check draws your function in kPa. Before you run it, sketch the curve that you expect. Does it change sign?

# %%
given_5 = sheet.given("39.5")

# %% [markdown] tags=["solution"]
# Call the wide pipe $a$ and the narrow one $b$, and write the balance in the direction of flow. Forwards, the joint is a contraction. Backwards it is an expansion, and the balance runs from $b$ to $a$:
#
# $$\frac{p_a - p_b}{\rho} = \frac{v_b^2 - v_a^2}{2} + K_\text{con}\frac{v_b^2}{2}, \qquad \frac{p_b - p_a}{\rho} = \frac{v_a^2 - v_b^2}{2} + K_\text{exp}\frac{v_b^2}{2}.$$
#
# Change the signs in the second. The kinetic term is then the same both ways, and the expansion's loss is subtracted. That loss is smaller than the kinetic term, so $p_a - p_b$ stays positive: the liquid runs backwards *towards* the higher pressure.

# %% tags=["solution"]
from math import pi


def answer_5(flow_rate, wide_diameter, narrow_diameter, density):
    ratio = (narrow_diameter / wide_diameter) ** 2
    v_b = flow_rate / (pi * narrow_diameter**2 / 4)
    v_a = ratio * v_b
    kinetic = (v_b**2 - v_a**2) / 2
    if flow_rate >= 0:
        return density * (kinetic + 0.4 * (1 - ratio) * v_b**2 / 2)
    return density * (kinetic - (1 - ratio) ** 2 * v_b**2 / 2)


# %%
sheet.check("39.5", answer_5)

# %% [markdown]
# ## 39.6 A globe valve in place of the gate valve
#
# *Difficulty: hard*
#
# A sugar solution runs through a straight, level, smooth pipe whose only fitting is a gate valve. A fitter replaces it with a globe valve, also wide open. The pressures at the two ends of the pipe stay as they were. What is the new flow rate, in **L/min**? <span class="screen">Take $f$ from the chart in **Work it in steps**, or from `friction.fanning`.</span>

# %%
given_6 = sheet.given("39.6")

# %% [markdown] tags=["solution"]
# The pipe is level and of one bore, so the drop pays for the losses alone. Those are the same before and after:
#
# $$\widehat{FL} = \left(4f\frac{L}{D} + K\right)\frac{v^2}{2} \qquad\Longrightarrow\qquad v = \sqrt{\frac{2\widehat{FL}}{4fL/D + K}}.$$
#
# The old flow, with $K = 0.2$, gives $\widehat{FL}$. With $K = 15$ we cannot find $v$ without $f$, nor $f$ without $v$. So start from the old $v$ and repeat. Since $f$ changes slowly, a few rounds are enough.

# %% tags=["solution"]
from math import pi, sqrt

from tp_core.physics import friction


def wall_k(v):
    f = friction.fanning(given_6.density * v * given_6.diameter / given_6.viscosity)
    return 4 * f * given_6.length / given_6.diameter


area = pi * given_6.diameter**2 / 4
v = given_6.flow_rate / area
loss = (wall_k(v) + 0.2) * v**2 / 2
for _ in range(4):
    v = sqrt(2 * loss / (wall_k(v) + 15))
    print(f"{v * area * 60_000:.2f} L/min")
answer_6 = v * area * 60_000

# %%
sheet.check("39.6", answer_6)

# %% [markdown]
# ## 39.7 A cooler and its bypass
#
# *Difficulty: medium*
#
# Milk divides between a tubular cooler and a short bypass, and the two streams then join again. Each $\sum K$ below covers all of that branch's fittings, tees included, but not its wall. Both flows are turbulent, and you may use the one $f$ for both. How much goes through the **cooler**, in **L/s**?

# %%
given_7 = sheet.given("39.7")

# %% [markdown] tags=["solution"]
# The branches join the same two points, so they lose the same energy for each kilogram. With $K_\text{tot} = 4fL/D + \sum K$ for the cooler $c$ and the bypass $b$,
#
# $$K_{\text{tot},c}\frac{v_c^2}{2} = K_{\text{tot},b}\frac{v_b^2}{2} \qquad\Longrightarrow\qquad \frac{Q_b}{Q_c} = \frac{A_b v_b}{A_c v_c} = \left(\frac{D_b}{D_c}\right)^2\sqrt{\frac{K_{\text{tot},c}}{K_{\text{tot},b}}}.$$
#
# The flows add up to $Q$, so $Q_c = Q/(1 + Q_b/Q_c)$.

# %% tags=["solution"]
from math import sqrt

k_cooler = 4 * given_7.f * given_7.cooler_length / given_7.cooler_diameter + given_7.cooler_k
k_bypass = 4 * given_7.f * given_7.bypass_length / given_7.bypass_diameter + given_7.bypass_k
ratio = (given_7.bypass_diameter / given_7.cooler_diameter) ** 2 * sqrt(k_cooler / k_bypass)
answer_7 = given_7.flow_rate / (1 + ratio) * 1000
print(f"{answer_7:.3g} L/s, or {1 / (1 + ratio):.0%} of the flow")

# %%
sheet.check("39.7", answer_7)

# %% [markdown]
# ## 39.8 Slowing a pump
#
# *Difficulty: hard*
#
# A centrifugal pump lifts milk from an open tank to the top of an open silo. Its curve is ${p_0[1 - (Q/Q_\mathrm{max})^2]}$. You are not told the size of the line, only the flow that it carries at full speed. Take its losses as proportional to $Q^2$.
#
# To treat the milk more gently, you slow the pump. What is the new flow rate, in **L/s**?

# %%
given_8 = sheet.given("39.8")

# %% [markdown] tags=["solution"]
# The line needs $\rho gh + cQ^2$, where $h$ is the lift. At full speed the pump gives just that, which fixes $c$.
#
# At a fraction $s$ of full speed, $p_0$ becomes $s^2p_0$ and $Q_\mathrm{max}$ becomes $sQ_\mathrm{max}$. The curves now cross where
#
# $$s^2p_0 - p_0\frac{Q^2}{Q_\mathrm{max}^2} = \rho gh + cQ^2 \qquad\Longrightarrow\qquad Q = \sqrt{\frac{s^2p_0 - \rho gh}{c + p_0/Q_\mathrm{max}^2}}.$$

# %% tags=["solution"]
from math import sqrt

p_0, q_max = given_8.shutoff_pressure, given_8.max_flow_rate
static = given_8.density * 9.81 * given_8.lift
c = (p_0 * (1 - (given_8.flow_rate / q_max) ** 2) - static) / given_8.flow_rate**2
flow = sqrt((given_8.speed**2 * p_0 - static) / (c + p_0 / q_max**2))
answer_8 = flow * 1000
print(
    f"{answer_8:.3g} L/s: {flow / given_8.flow_rate:.0%} of the flow at {given_8.speed:.0%} speed"
)

# %%
sheet.check("39.8", answer_8)

# %% [markdown]
# ## 39.9 The smallest pipe that the pump can drive
#
# *Difficulty: hard*
#
# Hot liquid for cleaning tanks goes round a circuit of schedule 80 pipe with one globe valve and six 90° elbows. It ends at the height and pressure at which it began, so the pump has only the losses to overcome. Choose a nominal size (1.5, 2, 2.5, 3, 4 or 6 inches) and a flow rate (1 to 15 L/s) so that:
#
# - the tanks get at least the flow that they need;
# - the mean velocity is at least 1.5 m/s, to scour the pipe itself;
# - the shaft power, which is the pumping power over the efficiency, is within the motor's limit.
#
# Run the check to get the controls. When every constraint is met, press **Take this design**, which writes it into your answer cell. Any design that works is right. Then work out why the next size down fails, and why the next size up does.

# %%
given_9 = sheet.given("39.9")

# %% [markdown] tags=["solution"]
# For each size, the least flow allowed is the larger of the tanks' need and $1.5\ \text{m/s} \times A$. More would only cost power, so test that flow, with 1 % to spare:
#
# $$\text{shaft power} = \frac{\rho Q}{\text{efficiency}}\left(4f\frac{L}{D} + 15 + 6 \times 0.9\right)\frac{v^2}{2}.$$
#
# A narrow pipe fails because the tanks' flow must race through it. A wide one fails because scouring it takes so much flow.

# %% tags=["solution"]
from math import pi

from tp_core.physics import fittings, friction

for size in [6, 4, 3, 2.5, 2, 1.5]:  # downward, so that the smallest that works is kept
    bore = fittings.inside_diameter(nominal_size=size, schedule=80)
    area = pi * bore**2 / 4
    flow = 1.01 * max(given_9.min_flow, 1.5 * area)
    v = flow / area
    f = friction.fanning(given_9.density * v * bore / given_9.viscosity, given_9.roughness / bore)
    loss = (4 * f * given_9.length / bore + 15 + 6 * 0.9) * v**2 / 2
    power = given_9.density * flow * loss / given_9.efficiency
    print(f"{size:3} inch: {flow * 1000:5.2f} L/s, {power:4.0f} W")
    if power <= given_9.max_power:
        answer_9 = {"nominal_size": size, "flow_rate": f"{flow * 1000:.2f} L/s"}

# %%
sheet.check("39.9", answer_9)

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
