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
# # Sheet 44a · Capillaries, Couette flow and dimensions
#
# This sheet goes with [lesson 4a](../notebooks/04a_lecture44_capillary_and_couette_flow.ipynb). <span class="screen">Put your ID between the quotes below **before you start**, since it sets your numbers. Then, for each exercise, run the cell that shows your numbers, replace the `...` with your working, and run your cell and the check. The numbers of exercise 1 are in `given_1`, in SI, and so on. You can also answer on the card that appears under a check: it writes the answer into your cell. [Start here](../notebooks/00_start_here.ipynb) shows the ways to write an answer, and how to hand in.</span>

# %%
from tp_core import Worksheet

sheet = Worksheet("44a", student="")

# %% [markdown]
# ## 44a.1 The bubble point of a filter
#
# *Difficulty: easy*
#
# Before a membrane filter is trusted with a batch of medium, it is wetted, and air is pressed against one side. Nothing passes until the air can push the liquid out of the largest pore. Treat that pore as a round tube, with the other side open to the atmosphere. At what gauge pressure do the first bubbles appear, in **kPa**?

# %%
given_1 = sheet.given("44a.1")

# %% [markdown] tags=["solution"]
# The meniscus holds the liquid in the pore until the air's pressure exceeds the liquid's by $p_\mathrm{st}$. That is smallest in the largest pore, which therefore opens first. By equation 3.4.2.1-1,
#
# $$p_\mathrm{st} = \frac{2\gamma\cos\theta}{r}, \qquad r = \frac{D}{2}.$$

# %% tags=["solution"]
from math import cos

radius = given_1.diameter / 2
answer_1 = 2 * given_1.surface_tension * cos(given_1.contact_angle) / radius / 1000  # Pa to kPa
print(f"{answer_1:.3g} kPa")

# %%
sheet.check("44a.1", answer_1)

# %% [markdown]
# ## 44a.2 Slowing a test strip
#
# *Difficulty: easy*
#
# In a rapid antigen test, the sample wicks along a level porous strip to the test line. You want it to take **twice as long** to get there. Treat the strip as a bundle of tubes. Which of these changes, each made alone, would do that? <span class="screen">Run the check and tick **every** one that applies, or type the letters in the cell, like `"AC"`.</span>
#
# - **A.** Put the test line twice as far along the strip.
# - **B.** Use a strip whose pores have half the radius.
# - **C.** Cut the strip twice as wide, from the same sheet.
# - **D.** Thicken the sample to twice its viscosity.
# - **E.** Use a strip with twice the tortuosity.

# %% [markdown] tags=["solution"]
# Solve the wicking law for the time:
#
# $$t = \frac{2\mu\,\lambda^2L^2}{\gamma\,r\cos\theta}.$$
#
# It is proportional to $\mu$ and to $1/r$, so B and D each double it. The distance and the tortuosity are squared, so A and E each multiply it by four. The width does not appear: a wider strip takes up more liquid, at the same speed.

# %% tags=["solution"]
answer_2 = "B, D"

# %%
sheet.check("44a.2", answer_2)

# %% [markdown]
# ## 44a.3 Steering the front with air
#
# *Difficulty: medium*
#
# A level, round channel on a chip starts empty, and its inlet touches a pool of liquid at atmospheric pressure. A small pump holds the air **ahead** of the meniscus at a steady gauge pressure, `air_pressure`. That may be positive or negative, but is never enough to stop the liquid.
#
# Write a function that returns the filled length, in **m**, after a given time. Every argument is one number in SI, so `contact_angle` is in radians. Derive it yourself, without `capillary.penetration_length`. The check draws your function in mm.

# %%
given_3 = sheet.given("44a.3")

# %% [markdown] tags=["solution"]
# The inlet is at zero gauge. Just behind the meniscus, the liquid is $p_\mathrm{st}$ below the air, at $p_\mathrm{air} - p_\mathrm{st}$. So $-\Delta P = p_\mathrm{st} - p_\mathrm{air}$, and suction helps. The front moves at the mean velocity:
#
# $$\frac{dL}{dt} = \frac{(-\Delta P)\,r^2}{8\mu L} \qquad\Longrightarrow\qquad \frac{L^2}{2} = \frac{(-\Delta P)\,r^2}{8\mu}\,t.$$
#
# With $p_\mathrm{air} = 0$, this is equation 3.4.2.1-4 again.

# %% tags=["solution"]
from math import cos


def answer_3(time, radius, surface_tension, contact_angle, viscosity, air_pressure):
    drop = 2 * surface_tension * cos(contact_angle) / radius - air_pressure
    return (drop * radius**2 * time / (4 * viscosity)) ** 0.5


# %%
sheet.check("44a.3", answer_3)

# %% [markdown]
# ## 44a.4 The stress inside a scaffold
#
# *Difficulty: hard*
#
# Medium is pumped through a disc of porous scaffold, from one flat face to the other, and you measure the pressure drop. The pores are full, and the flow is slow enough for Darcy's law. You know the porosity from weighing, but neither the pore radius nor the tortuosity. Treat the disc as a bundle of equal tubes. What is the shear stress on the cells that line them, in **mPa**?

# %%
given_4 = sheet.given("44a.4")

# %% [markdown] tags=["solution"]
# Darcy's law gives the permeability from the measurements, with $U = Q/A$. The bundle model then gives the radius, apart from the unknown $\lambda$:
#
# $$\kappa_\mathrm{D} = \frac{\mu UL}{-\Delta P}, \qquad r = \lambda\sqrt{\frac{8\kappa_\mathrm{D}}{\varepsilon}}.$$
#
# The stress depends only on $r/\lambda$, so the tortuosity cancels:
#
# $$\tau_w = \frac{4\mu\lambda U}{\varepsilon r} = \frac{4\mu U}{\sqrt{8\kappa_\mathrm{D} \varepsilon}}.$$

# %% tags=["solution"]
from math import pi, sqrt

velocity = given_4.flow_rate / (pi * given_4.diameter**2 / 4)
permeability = given_4.viscosity * velocity * given_4.thickness / given_4.pressure_drop
stress = 4 * given_4.viscosity * velocity / sqrt(8 * permeability * given_4.porosity)
answer_4 = stress * 1000  # Pa to mPa
print(f"{answer_4:.3g} mPa, from a permeability of {permeability:.3g} m²")

# %%
sheet.check("44a.4", answer_4)

# %% [markdown]
# ## 44a.5 Turning the inner cylinder
#
# *Difficulty: medium*
#
# In many viscometers the **inner** cylinder, of radius $kR$, turns at $\Omega$, and the outer one, of radius $R$, is still. The flow is slow and laminar, and the gap need not be narrow. Find $v_\theta$ at a distance $r$ from the axis, positive in the direction of turning.
#
# <span class="screen">Type an expression on the card, or in quotes in the cell, written like `"Omega*r^2/(k*R)"`.</span>

# %%
given_5 = sheet.given("44a.5")

# %% [markdown] tags=["solution"]
# The torque balance is unchanged, so $v_\theta = C_1r/2 + C_2/r$ still holds. The outer wall is still: $v_\theta = 0$ at $r = R$ gives $C_1/2 = -C_2/R^2$. The inner wall moves at $\Omega kR$, so
#
# $$\Omega kR = C_2\left(\frac{1}{kR} - \frac{k}{R}\right) \qquad\Longrightarrow\qquad C_2 = \frac{\Omega k^2R^2}{1 - k^2},$$
#
# $$v_\theta = \frac{\Omega k^2}{1 - k^2}\left(\frac{R^2}{r} - r\right).$$
#
# $C_2$ has only changed its sign, so the stress and the torque are the same size as when the cup turns.

# %% tags=["solution"]
answer_5 = "Omega*k^2*(R^2/r - r)/(1 - k^2)"

# %%
sheet.check("44a.5", answer_5)

# %% [markdown]
# ## 44a.6 The viscosity of honey
#
# *Difficulty: medium*
#
# A cup of honey turns round a still bob, and you read the torque on the bob. The honey under the bob's flat base adds a torque of its own, which the formula for long cylinders leaves out. So you take one reading, pour in more honey, and take a second, with the bob's position and the speed unchanged. The honey is Newtonian, and its flow is laminar. What is its viscosity, in **Pa·s**?

# %%
given_6 = sheet.given("44a.6")

# %% [markdown] tags=["solution"]
# The base's torque is the same in both runs, so it drops out of their difference. What remains is the torque on the extra wetted height:
#
# $$T_2 - T_1 = 4\pi\mu\Omega\,(H_2 - H_1)\,R^2\,\frac{k^2}{1 - k^2}.$$
#
# The gap is wide, so the narrow-gap formula will not do. $\Omega$ is in rad/s, as `given_6.speed` already is.

# %% tags=["solution"]
from math import pi

radius, k = given_6.cup_diameter / 2, given_6.bob_diameter / given_6.cup_diameter
torque_per_height = (given_6.deep_torque - given_6.shallow_torque) / (
    given_6.deep - given_6.shallow
)
answer_6 = torque_per_height * (1 - k**2) / (4 * pi * given_6.speed * radius**2 * k**2)
print(f"{answer_6:.3g} Pa·s")

# %%
sheet.check("44a.6", answer_6)

# %% [markdown]
# ## 44a.7 Stirring a bioreactor
#
# *Difficulty: medium*
#
# You want to predict the power needed to stir a large bioreactor, from tests on a small one of the same shape. Gravity matters too, because the surface dips into a vortex.
#
# | Quantity | Its name in your answer | Unit |
# |:--|:--|:--|
# | Power | `P` | W |
# | Turns of the impeller each second | `N` | 1/s |
# | Diameter of the impeller | `D` | m |
# | Density of the broth | `rho` | kg/m³ |
# | Viscosity of the broth | `mu` | Pa·s |
# | Acceleration of gravity | `g` | m/s² |
#
# Find a complete set of independent **dimensionless** groups, by hand. Any valid set is right. <span class="screen">Set the powers on the card, or type a list in the cell, with each group in quotes, in the style of `["P*D/mu", "g/(N^2*rho)"]` (neither of which is dimensionless).</span>

# %% [markdown] tags=["solution"]
# Six variables of rank 3 need three groups. Take $\rho$, $N$ and $D$ as the repeating variables: only $\rho$ has mass and only $N$ has time, so they cannot form a group among themselves.
#
# | Variable | Dimensions | Cancel M | then T | then L |
# |:--|:--|:--|:--|:--|
# | $P$ | $\mathrm{M\,L^2\,T^{-3}}$ | $P/\rho$ | $P/(\rho N^3)$ | $P/(\rho N^3D^5)$ |
# | $\mu$ | $\mathrm{M\,L^{-1}\,T^{-1}}$ | $\mu/\rho$ | $\mu/(\rho N)$ | $\mu/(\rho ND^2)$ |
# | $g$ | $\mathrm{L\,T^{-2}}$ | $g$ | $g/N^2$ | $g/(N^2D)$ |
#
# The first is the power number. The other two, turned over, are the impeller's Reynolds and Froude numbers. Each holds a variable that the others lack, so they are independent.

# %% tags=["solution"]
answer_7 = ["P/(rho*N^3*D^5)", "rho*N*D^2/mu", "N^2*D/g"]

# %%
sheet.check("44a.7", answer_7)

# %% [markdown]
# ## 44a.8 A shear device for cells
#
# *Difficulty: hard*
#
# You want to expose suspended cells to a known stress, in a cup that turns round a still bob. The cup is already made. Choose the gap (0.3 to 3 mm), the speed (20 to 500 rpm) and the viscosity to which you thicken the medium (0.8 to 5 mPa·s), so that:
#
# - the size of the stress is within 5 % of the target on both walls, and so for every cell;
# - the gap holds enough culture for the assays;
# - ${\mathrm{Re} = \rho\,\Omega R\,(R - kR)/\mu}$ is at most 1000, where $\Omega$ is the speed in rad/s and ${R - kR}$ is the gap;
# - the medium is no thicker than the cells tolerate.
#
# Ignore the liquid under the bob. Run the check to get the sliders. When every constraint is met, press **Take this design**, which writes it into your answer cell. Any design that works is right.

# %%
given_8 = sheet.given("44a.8")

# %% [markdown] tags=["solution"]
# **The gap.** The volume $\pi R^2(1 - k^2)H$ sets the narrowest gap. The cup's stress is $k^2$ times the bob's, so $k^2 \ge 0.95/1.05$ sets the widest. A narrow gap also lowers Re, so round the narrowest one up to the slider's next stop.
#
# **The viscosity.** At a fixed stress $\mu\Omega$ is fixed, and Re goes as $1/\mu^2$. Take the thickest medium allowed.
#
# **The speed.** By equation 3.4.3-5, the mean of the two walls' stresses is $\mu\Omega\,(1 + k^2)/(1 - k^2)$. Set that equal to the target.

# %% tags=["solution"]
from math import ceil, pi, sqrt

narrowest = given_8.radius - sqrt(given_8.radius**2 - given_8.min_volume / (pi * given_8.height))
gap = ceil(narrowest / 0.05e-3) * 0.05e-3
k = 1 - gap / given_8.radius
omega = given_8.target_stress * (1 - k**2) / (given_8.max_viscosity * (1 + k**2))
answer_8 = {
    "gap": f"{gap * 1e3:.2f} mm",
    "speed": f"{omega * 60 / (2 * pi):.0f} rpm",
    "viscosity": f"{given_8.max_viscosity * 1e3:.1f} mPa·s",
}
print(answer_8)

# %%
sheet.check("44a.8", answer_8)

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
