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
# # Sheet 19 · Navier–Stokes and boundary conditions
#
# This sheet goes with [lesson 5](../notebooks/05_lecture19_navier_stokes.ipynb). <span class="screen">Put your ID between the quotes below **before you start**, since it sets your numbers. Then, for each exercise, run the cell that shows your numbers, replace the `...` with your working, and run your cell and the check. The numbers of exercise 1 are in `given_1`, in SI, and so on. You can also answer on the card that appears under a check: it writes the answer into your cell. [Start here](../notebooks/00_start_here.ipynb) shows the ways to write an answer, and how to hand in.</span>
#
# Here, any $\Delta P$ is **inlet minus outlet**.

# %%
from tp_core import Worksheet

sheet = Worksheet("19", student="")

# %% [markdown]
# ## 19.1 Syrup in a line
#
# *Difficulty: easy*
#
# Sugar syrup is pumped along a straight, horizontal line to a bottling machine. Find the Reynolds number and the Fanning factor, and from them the frictional pressure drop $\Delta P_f$, in **kPa**.

# %%
given_1 = sheet.given("19.1")

# %% [markdown] tags=["solution"]
# The mean velocity is $v = Q/(\pi D^2/4)$. It gives a Reynolds number far below 2100, so $f = 16/\mathrm{Re}$, and
#
# $$\Delta P_f = 4f\rho\,\frac{L}{D}\,\frac{v^2}{2}.$$
#
# The Hagen–Poiseuille equation, $\Delta P = 32\mu vL/D^2$, gives the same in one line.

# %% tags=["solution"]
from math import pi

velocity = given_1.flow_rate / (pi * given_1.diameter**2 / 4)
reynolds = given_1.density * velocity * given_1.diameter / given_1.viscosity
f = 16 / reynolds
answer_1 = 4 * f * given_1.density * given_1.length / given_1.diameter * velocity**2 / 2 / 1000
print(f"Re {reynolds:.3g}, f {f:.3g}, drop {answer_1:.3g} kPa")

# %%
sheet.check("19.1", answer_1)

# %% [markdown]
# ## 19.2 Which terms survive?
#
# *Difficulty: medium*
#
# Cream flows steadily from a tank into a round, horizontal tube. The flow is laminar, does not swirl, and is the same at every angle. Look at the **first few centimetres**, where the flat profile at the inlet is still turning into a parabola. Which of these terms of the $z$ equation are *not* zero there? <span class="screen">Run the check and tick **every** one that applies, or type the letters in the cell, like `"AC"`.</span>
#
# | | Term | | Term |
# |:--|:--|:--|:--|
# | **A** | $\rho\,\dfrac{\partial v_z}{\partial t}$ | **D** | $\rho\,v_z\dfrac{\partial v_z}{\partial z}$ |
# | **B** | $\rho\,v_r\dfrac{\partial v_z}{\partial r}$ | **E** | $\dfrac{\mu}{r}\dfrac{\partial}{\partial r}\left(r\dfrac{\partial v_z}{\partial r}\right)$ |
# | **C** | $\rho\,\dfrac{v_\theta}{r}\dfrac{\partial v_z}{\partial\theta}$ | **F** | $\dfrac{\mu}{r^2}\dfrac{\partial^2 v_z}{\partial\theta^2}$ |

# %% [markdown] tags=["solution"]
# Steady flow removes A. No swirl removes C, and symmetry about the axis removes F. The flow is not fully developed, so $\partial v_z/\partial z$ is not zero, and D stays. The wall's drag, E, stays too: it is what changes the profile.
#
# B is the one that is easy to miss. Continuity reads
#
# $$\frac{1}{r}\frac{\partial(rv_r)}{\partial r} + \frac{\partial v_z}{\partial z} = 0.$$
#
# Its second term is not zero, so $v_r$ cannot be zero. Cream that is slowed near the wall makes way by drifting towards the axis.

# %% tags=["solution"]
answer_2 = "BDE"

# %%
sheet.check("19.2", answer_2)

# %% [markdown]
# ## 19.3 Glaze on a rod
#
# *Difficulty: hard*
#
# Sugar glaze runs steadily down the **outside** of a fixed, vertical rod of radius $a$. The glaze's surface, at ${r = R}$, is open to still air. With $z$ downward, the general solution is
#
# $$v_z = -\frac{\rho g}{4\mu}\,r^2 + C_1\ln\frac{r}{R} + C_2.$$
#
# Choose the two boundary conditions, and find $C_2$. <span class="screen">Type an expression on the card, or in quotes in the cell, written like `"rho*g*a*R*ln(a/R)/(3*mu)"`.</span>

# %%
given_3 = sheet.given("19.3")

# %% [markdown] tags=["solution"]
# The air exerts no stress, so the slope is zero at $r = R$:
#
# $$-\frac{\rho gR}{2\mu} + \frac{C_1}{R} = 0 \qquad\Longrightarrow\qquad C_1 = \frac{\rho gR^2}{2\mu}.$$
#
# The glaze sticks to the rod, so $v_z = 0$ at $r = a$:
#
# $$C_2 = \frac{\rho ga^2}{4\mu} - C_1\ln\frac{a}{R} = \frac{\rho g}{4\mu}\left(a^2 + 2R^2\ln\frac{R}{a}\right).$$
#
# As a check, let the film thin away, so that $R = a$. The velocity at the surface, $C_2 - \rho gR^2/(4\mu)$, becomes zero, as it should.

# %% tags=["solution"]
answer_3 = "rho*g/(4*mu) * (a^2 + 2*R^2*ln(R/a))"

# %%
sheet.check("19.3", answer_3)

# %% [markdown]
# ## 19.4 The profile in a slit
#
# *Difficulty: medium*
#
# Cooking oil flows through a plate cooler, between two wide, flat, fixed plates. Measure $y$ from the plane half-way between them, so that they lie at ${y = \pm B}$. With the lesson's assumptions, the Navier–Stokes equation along the flow becomes
#
# $$0 = -\frac{dp}{dz} + \mu\,\frac{d^2v_z}{dy^2}.$$
#
# Solve it yourself, and write a function that returns $v_z$ in **m/s**. Every argument is one number in SI. `gap` is the whole distance between the plates, $2B$, `length` is $L$, and `pressure_drop` is $\Delta P$. The check draws your function in mm/s.

# %%
given_4 = sheet.given("19.4")

# %% [markdown] tags=["solution"]
# Put $dp/dz = -\Delta P/L$, and integrate twice:
#
# $$v_z = -\frac{\Delta P}{2\mu L}\,y^2 + C_1y + C_2.$$
#
# No slip holds at $y = B$ and at $y = -B$. Subtracting the two conditions gives $C_1 = 0$, and either one then gives $C_2 = \Delta PB^2/(2\mu L)$. So
#
# $$v_z = \frac{\Delta P}{2\mu L}\left(B^2 - y^2\right).$$


# %% tags=["solution"]
def answer_4(y, gap, length, pressure_drop, viscosity):
    half_gap = gap / 2
    return pressure_drop * (half_gap**2 - y**2) / (2 * viscosity * length)


# %%
sheet.check("19.4", answer_4)

# %% [markdown]
# ## 19.5 The slit's friction factor
#
# *Difficulty: hard*
#
# For fully developed laminar flow in the slit between two flat, fixed plates, find what takes the place of ${f = 16/\mathrm{Re}}$. <span class="screen">Follow steps 5 to 8 of the lesson, with the profile of exercise 19.4.</span> Keep ${f = \tau_w/(\rho v^2/2)}$, with $v$ the mean velocity. Build the Reynolds number on the hydraulic diameter $D_h$, which is four times the hydraulic radius:
#
# $$\mathrm{Re} = \frac{\rho vD_h}{\mu}, \qquad D_h = \frac{4 \times \text{open area}}{\text{wetted perimeter}}.$$
#
# The plates are so wide that their edges do not count. <span class="screen">Type $f$ as an expression on the card, or in quotes in the cell, written like `"5/sqrt(Re)"`.</span>

# %%
given_5 = sheet.given("19.5")

# %% [markdown] tags=["solution"]
# Every strip of the slit has the same area, so the mean is a plain average:
#
# $$v = \frac{1}{2B}\int_{-B}^{B}v_z\,dy = \frac{\Delta PB^2}{3\mu L} = \frac{2}{3}\,v_\mathrm{max}.$$
#
# For plates of width $W$, the push $\Delta P\cdot 2BW$ is spread over a wetted area $2WL$. So $\tau_w = \Delta PB/L = 3\mu v/B$. The hydraulic diameter is $4\cdot 2BW/(2W) = 4B$. Then
#
# $$f = \frac{3\mu v/B}{\rho v^2/2} = \frac{6\mu}{\rho vB} = \frac{24\mu}{\rho vD_h} = \frac{24}{\mathrm{Re}}.$$

# %% tags=["solution"]
answer_5 = "24/Re"

# %%
sheet.check("19.5", answer_5)

# %% [markdown]
# ## 19.6 A pasteuriser's holding tube
#
# *Difficulty: medium*
#
# Hot ice-cream mix must pass through a straight, round holding tube. Treat it as Newtonian: it is thick enough to be laminar in any of these tubes. Choose the inside diameter (20 to 70 mm) and the length (2 to 40 m) so that:
#
# - even the fastest mix is held for the set time, but for no more than 10 % over it, to spare the flavour;
# - the pressure drop is within the limit;
# - the entrance length, ${D\,(0.6 + 0.056\,\mathrm{Re})}$, is at most a tenth of the tube.
#
# Use the fully developed formulas for the hold and the drop. Run the check to get the sliders. When every constraint is met, press **Take this design**, which writes it into your answer cell. Any design that works is right, and a little algebra finds one sooner than trial and error does.

# %%
given_6 = sheet.given("19.6")

# %% [markdown] tags=["solution"]
# The fastest mix moves at $2v$, where $v = 4Q/(\pi D^2)$. To hold it for a time $t$ takes a length $L = 2vt$. Put that into the Hagen–Poiseuille equation:
#
# $$\Delta P = \frac{32\mu v\,(2vt)}{D^2} = \frac{1024\,\mu Q^2t}{\pi^2D^6}.$$
#
# The limit on the drop therefore sets a *smallest* bore. A much wider tube is so short that the entrance fills too much of it. Aim for 5 % over the set time, and take a bore 3 % above the smallest.

# %% tags=["solution"]
from math import pi

time = 1.05 * given_6.hold_time
sixth_power = 1024 * given_6.viscosity * given_6.flow_rate**2 * time / (pi**2 * given_6.max_drop)
diameter = 1.03 * sixth_power ** (1 / 6)
length = 2 * given_6.flow_rate / (pi * diameter**2 / 4) * time
answer_6 = {"diameter": f"{diameter * 1000:.1f} mm", "length": f"{length:.1f} m"}
print(answer_6)

# %%
sheet.check("19.6", answer_6)

# %% [markdown]
# ## 19.7 Your own solver
#
# *Difficulty: hard*
#
# Write a finite-difference solver for an annulus with two fixed walls. Work in scaled units, in which ${R = 1}$ and ${\Delta P/(\mu L) = 1}$, so that the walls are at ${r = \kappa}$ and ${r = 1}$. Your function takes `intervals`, which is $N$, and `kappa`, which is $\kappa$. Do the solving yourself, without the lesson's `AxialFlow`. The nodes are ${h = (1 - \kappa)/N}$ apart. It should:
#
# 1. set up the lesson's node equation (step 9) at each inner node, and no slip at the two walls;
# 2. solve for the velocities $v_i$;
# 3. return the flow rate as the grid sees it, the sum over the rings ${Q = \sum_i 2\pi r_iv_ih}$, a **pure number** in these units, correct to 0.1 %.
#
# Write `import numpy as np`. Then `np.zeros((n, n))` makes a matrix of zeros, `A[i, j] = 5` sets one entry, and `np.linalg.solve(A, b)` solves the equations. To test your solver, do ${N = 2}$ and ${\kappa = 0.2}$ by hand as in step 10: you should get ${Q = 0.1206}$. The check draws your result against $N$, so you can watch it settle.

# %%
given_7 = sheet.given("19.7")

# %% [markdown] tags=["solution"]
# There are $N + 1$ nodes, $h = (1 - \kappa)/N$ apart, and a row of the matrix for each. The first and last rows say $v = 0$. Every other row is the node equation,
#
# $$\left(r_i - \frac{h}{2}\right)v_{i-1} - 2r_iv_i + \left(r_i + \frac{h}{2}\right)v_{i+1} = -r_ih^2.$$
#
# To test the solver, compare it with the integral of the annulus's exact profile,
#
# $$Q = \frac{\pi}{8}\left[1 - \kappa^4 - \frac{(1 - \kappa^2)^2}{\ln(1/\kappa)}\right].$$
#
# For $\kappa = 0.2$ the grid's $Q$ is too low by 1.93 % with 8 intervals, 0.489 % with 16, and 0.123 % with 32. Each doubling divides the error by nearly 4, so the solver is of second order.

# %% tags=["solution"]
import numpy as np


def answer_7(intervals, kappa):
    r = np.linspace(kappa, 1, intervals + 1)
    h = r[1] - r[0]
    matrix, right_side = np.zeros((len(r), len(r))), np.zeros(len(r))
    matrix[0, 0] = matrix[-1, -1] = 1
    for i in range(1, intervals):
        matrix[i, i - 1 : i + 2] = r[i] - h / 2, -2 * r[i], r[i] + h / 2
        right_side[i] = -r[i] * h**2
    v = np.linalg.solve(matrix, right_side)
    return np.sum(2 * np.pi * r * v * h)


# %%
sheet.check("19.7", answer_7)

# %% [markdown]
# ## 19.8 How fine a grid?
#
# *Difficulty: medium*
#
# A colleague has written a solver for the film of juice in an evaporator's tube, and says that it is of second order. You run it on two grids and compare it with the exact profile. Estimate **how many intervals** it needs to reach the error wanted. You will first have to find the order that it really has. An answer within 10 % is right.

# %%
given_8 = sheet.given("19.8")

# %% [markdown] tags=["solution"]
# If the error is proportional to $N^{-q}$, the two runs give
#
# $$q = \frac{\ln(\text{coarse error}/\text{fine error})}{\ln(N_\text{fine}/N_\text{coarse})}.$$
#
# Three times the intervals gave about a third of the error, and not a ninth. The solver is of *first* order, most likely because its node on the free surface copies its neighbour. So
#
# $$N = N_\text{fine}\left(\frac{\text{fine error}}{\text{error wanted}}\right)^{1/q}, \qquad q = 1.$$
#
# That is about a thousand intervals, or more. Mending the one row would be the better plan.

# %% tags=["solution"]
from math import ceil, log

refinement = given_8.fine_intervals / given_8.coarse_intervals
order = log(given_8.coarse_error / given_8.fine_error) / log(refinement)
answer_8 = ceil(
    given_8.fine_intervals * (given_8.fine_error / given_8.target_error) ** (1 / round(order))
)
print(f"Order {order:.2f}, so about {answer_8} intervals")

# %%
sheet.check("19.8", answer_8)

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
