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
# # The laboratory
#
# On the other sheets you were given the numbers. Here you measure them. There are five experiments, one for each lecture, and you can do each as soon as you have read its lesson. Put your ID between the quotes below **before you take any readings**: it gives you rigs of your own, each with a property that is hidden from you.

# %%
import numpy as np

from tp_core import Worksheet

sheet = Worksheet("lab", student="")

# %% [markdown]
# ## How to do an experiment
#
# 1. **Take readings.** Run the `given` cell to see the rig. Choose the settings, watch the flow, and press **Take a reading**. Each reading becomes a line in the cell below the rig, and is saved with the notebook. To drop a reading, delete its line and run that cell again.
# 2. **Fit them.** Open **Fit your readings**, on the card under the check. Choose the readings and the axes, and look at the residuals. The card can write that fit into your cell. Or write your own: each column of the table is an array in SI, such as `readings_1.pressure`.
# 3. **Answer.** Work the property out from the fit, in the card's box or in place of the `...`. The check looks at your readings as well as your result, and needs at least six of them.
#
# Real instruments scatter, and so do these: a second reading at the same setting will differ from the first. A rig also goes on working when your formula has stopped being true. So plan which readings to take, and look at them before you fit them.
#
# **How certain is a result?** The *standard deviation* is the typical scatter of one reading. The *standard error* is how far a fitted value is likely to be from the truth: it is within one standard error about two times in three, and within two nearly always. For a mean of $N$ readings it is the standard deviation over $\sqrt N$, so four times the readings halve it. A slope also improves when the settings are far apart. If your answer is proportional to a slope, or to one over it, both have the same error in per cent. Aim for half of the error that the question allows. More readings cannot cure a wrong formula, or a gauge that is always off.
#
# | To do this | Write |
# |:--|:--|
# | make a plot of your own | `import matplotlib.pyplot as plt`, and then `plt.plot(readings_1.pressure, readings_1.flow_rate, "o")` |
# | keep only some | `low = readings_1[readings_1.pressure < limit]`, with a `limit` in Pa that you choose |
# | fit a straight line | `slope, intercept = np.polyfit(x, y, 1)` |
# | average an array | `np.mean(x)` |
# | type in a reading from the rig | `readings_1.add(pressure="10 kPa", flow_rate="48.3 mL/min")` |
# | take readings in code, without the button | `readings_1 = given_1.measure(pressure=["100 kPa", "120 kPa"], repeats=3)`, with settings that you choose |

# %% [markdown]
# ## lab.1 A capillary viscometer
#
# *Difficulty: easy*
#
# This goes with [lesson 1](../notebooks/01_lecture29_laminar_pipe_flow.ipynb). Compressed air pushes a clear grape juice through a long, level capillary. You set the pressure drop between two taps, which are both beyond the entrance length, and a meter reads the flow rate. The pressure gauge is old: it is wrong by the same unknown amount at every setting.
#
# What is the juice's viscosity, in **mPa·s**? You need it to within 4 %.

# %%
given_1 = sheet.given("lab.1")

# %%
readings_1 = given_1.table()  # columns: pressure, flow_rate

# %% [markdown] tags=["solution"]
# A first look across the whole range shows a straight line that bends over at high pressure, where the flow stops being laminar. So we stay at 35 kPa or less, and check Re afterwards.
#
# Let the gauge show $p$ when the true drop is $p + p_0$. Equation 3.4.2-18 becomes
#
# $$Q = \frac{\pi R^4}{8\mu L}\,(p + p_0).$$
#
# The unknown $p_0$ moves the line, but does not change its slope. So the slope alone gives $\mu$.

# %% tags=["solution"]
readings_1 = given_1.measure(pressure=[5, 10, 15, 20, 25, 30, 35], repeats=2)  # in kPa

slope, intercept = np.polyfit(readings_1.pressure, readings_1.flow_rate, 1)
radius = given_1.diameter / 2
viscosity = np.pi * radius**4 / (8 * given_1.length * slope)
fastest = readings_1.flow_rate.max() / (np.pi * radius**2)
reynolds = given_1.density * fastest * given_1.diameter / viscosity
answer_1 = viscosity * 1000  # Pa·s to mPa·s
print(f"{answer_1:.3g} mPa·s, with Re up to {reynolds:.0f}")

# %%
sheet.check("lab.1", readings_1.report(answer_1))

# %% [markdown]
# ## lab.2 The roughness of an old pipe
#
# *Difficulty: medium*
#
# This goes with [lesson 2](../notebooks/02_lecture38_friction_factor.ipynb). A dairy's water main has rusted inside. You set the flow rate, and read the drop in pressure between two gauges on a straight length of it. The pipe is buried, and it rises between the gauges by a height that nobody recorded.
#
# What is its roughness $k$, in **mm**? You need it to within 10 %.

# %%
given_2 = sheet.given("lab.2")

# %%
readings_2 = given_2.table()  # columns: flow_rate, pressure_drop

# %% [markdown] tags=["solution"]
# The drop has two parts: $\rho g h$ to lift the water, and the friction of equation 3.9.1-8.
#
# $$-\Delta p = \rho g h + 4f\,\frac{L}{D}\,\frac{\rho v^2}{2}.$$
#
# Readings with no flow give the first part. Roughness matters most at high Re, so we take the others near the highest flow. There $f$ is nearly constant, and the drop against $\rho v^2/2$ is a straight line with slope $4fL/D$. With $f$ and Re known, Colebrook's equation gives $k$ directly:
#
# $$\frac{k}{D} = 3.7\left(10^{-1/(4\sqrt f)} - \frac{1.255}{\mathrm{Re}\sqrt f}\right).$$

# %% tags=["solution"]
readings_2 = given_2.measure(flow_rate=[0, 4.5, 5, 5.5, 6], repeats=3)  # in L/s

v = readings_2.flow_rate / (np.pi * given_2.diameter**2 / 4)
slope, lift = np.polyfit(given_2.density * v**2 / 2, readings_2.pressure_drop, 1)
f = slope * given_2.diameter / (4 * given_2.length)
reynolds = given_2.density * np.mean(v[v > 0]) * given_2.diameter / given_2.viscosity
relative = 3.7 * (10 ** (-1 / (4 * f**0.5)) - 1.255 / (reynolds * f**0.5))
answer_2 = relative * given_2.diameter * 1000  # m to mm
print(f"{answer_2:.2g} mm, from f = {f:.3g} at Re {reynolds:.0f}")

# %%
sheet.check("lab.2", readings_2.report(answer_2))

# %% [markdown]
# ## lab.3 A valve's loss coefficient
#
# *Difficulty: medium*
#
# This goes with [lesson 3](../notebooks/03_lecture39_piping_network.ipynb). A diaphragm valve sits in a smooth, level tube that carries sugar syrup. You set the flow rate, and read the drop between two taps. They are well away from the valve, so there is a length $L$ of tube between them too.
#
# What **loss coefficient $K$** should a table list for the valve alone? Tables are for fast, turbulent flow. You need it to within 5 %.

# %%
given_3 = sheet.given("lab.3")

# %%
readings_3 = given_3.table()  # columns: flow_rate, pressure_drop

# %% [markdown] tags=["solution"]
# The valve and the tube both lose a multiple of the kinetic energy:
#
# $$-\Delta p = \left(K + 4f\,\frac{L}{D}\right)\frac{\rho v^2}{2}.$$
#
# So each reading gives a $K$. In slow flow these values are high, because viscosity adds to the valve's loss. Above a Reynolds number of about 10 000 they are nearly constant. We take our readings there, and average them to reduce the scatter.

# %% tags=["solution"]
from tp_core.physics import friction

readings_3 = given_3.measure(flow_rate=[100, 110, 120, 130, 140], repeats=3)  # in L/min

v = readings_3.flow_rate / (np.pi * given_3.diameter**2 / 4)
reynolds = given_3.density * v * given_3.diameter / given_3.viscosity
tube = 4 * friction.fanning(reynolds) * given_3.length / given_3.diameter
each = readings_3.pressure_drop / (given_3.density * v**2 / 2) - tube
answer_3 = np.mean(each)
print(f"K = {answer_3:.3g}, from single values of {each.min():.2f} to {each.max():.2f}")

# %%
sheet.check("lab.3", readings_3.report(answer_3))

# %% [markdown]
# ## lab.4 A falling ball
#
# *Difficulty: easy*
#
# This goes with [lesson 4c](../notebooks/04c_lecture44_bernoulli_applications.ipynb). You drop steel balls into a wide tank of syrup, and time each between two marks with a stopwatch. Every ball has reached its terminal velocity before the first mark. No two balls of one size are exactly alike, and your hand is about a tenth of a second early or late.
#
# What is the syrup's viscosity, in **Pa·s**? You need it to within 4 %.

# %%
given_4 = sheet.given("lab.4")

# %%
readings_4 = given_4.table()  # columns: diameter, time

# %% [markdown] tags=["solution"]
# Stokes' law says that $v_t/D^2$ is the same for every ball:
#
# $$\frac{v_t}{D^2} = \frac{g(\rho_p - \rho)}{18\mu}.$$
#
# It holds only below a Reynolds number of about 0.1. A larger ball has more drag than the law says, which looks like a thicker syrup. So we use small balls, which are also slow enough to time well. Then we check Re with the viscosity that we have found.

# %% tags=["solution"]
readings_4 = given_4.measure(diameter=[1, 1.5, 2, 2.5], repeats=3)  # in mm

v = given_4.distance / readings_4.time
ratio = np.mean(v / readings_4.diameter**2)
answer_4 = 9.81 * (given_4.ball_density - given_4.density) / (18 * ratio)
reynolds = given_4.density * v * readings_4.diameter / answer_4
print(f"{answer_4:.3g} Pa·s, with Re up to {reynolds.max():.2g}")

# %%
sheet.check("lab.4", readings_4.report(answer_4))

# %% [markdown]
# ## lab.5 The speed of a hidden rod
#
# *Difficulty: hard*
#
# This goes with [lesson 5](../notebooks/05_lecture19_navier_stokes.ipynb). A rod is drawn along the axis of a level tube full of sugar glaze, to coat it. A pump pushes the glaze the same way, and it cannot be switched off. You set the pump's pressure drop, and the distance $r$ from the axis at which a probe reads the glaze's velocity. The probe cannot reach the rod, and you do not know the viscosity. The flow is laminar and fully developed.
#
# What is the rod's speed $V$, in **mm/s**? You need it to within 4 %.

# %%
given_5 = sheet.given("lab.5")

# %%
readings_5 = given_5.table()  # columns: r, pressure_drop, velocity

# %% [markdown] tags=["solution"]
# With no slip at both walls, the profile is the rod's part plus the pump's part:
#
# $$v_z = V\,\frac{\ln(r/R)}{\ln\kappa} + \frac{\Delta P R^2}{4\mu L}\left[1 - \frac{r^2}{R^2} - \left(1 - \kappa^2\right)\frac{\ln(r/R)}{\ln\kappa}\right].$$
#
# At one position, then, $v_z$ against $\Delta P$ is a straight line. Its intercept is the velocity that the rod alone would give, and the unknown viscosity is only in its slope. We put the probe as near the rod as it goes, where the rod's part is largest.

# %% tags=["solution"]
readings_5 = given_5.measure(r="4.5 mm", pressure_drop=[4, 8, 14, 20], repeats=3)  # in kPa

slope, intercept = np.polyfit(readings_5.pressure_drop, readings_5.velocity, 1)
kappa = given_5.rod_radius / given_5.radius
share = np.log(4.5e-3 / given_5.radius) / np.log(kappa)
answer_5 = intercept / share * 1000  # m/s to mm/s
print(f"{answer_5:.3g} mm/s")

# %%
sheet.check("lab.5", readings_5.report(answer_5))

# %% [markdown]
# ## Hand in
#
# Run the cell below to see the state of each exercise, and check that it shows your ID. Press **Restart, run all and save**, so that what it shows is what will be marked. Then hand in this `.ipynb` file.
#
# On Binder, press **Download** in the toolbar above the sheet whenever you pause. It works even after the session has ended. To carry on, upload that file into `exercises`, choose Overwrite, and open it.

# %%
sheet.scoreboard()
