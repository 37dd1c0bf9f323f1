"""44a.7: Stirring a bioreactor."""

from tp_workbook.marking import Groups

PROBLEM = Groups(
    id="44a.7",
    title="Stirring a bioreactor",
    difficulty=2,
    variables={"P": "W", "N": "1/s", "D": "m", "rho": "kg/m³", "mu": "Pa·s", "g": "m/s²"},
    hints=[
        "Write each variable in M, L and T: a watt is a newton metre a second. The number of "
        "variables less the rank tells you how many groups to find.",
        "Pick repeating variables that cannot form a group among themselves, such as a density, a "
        "rate and a size.",
        "Take each other variable in turn. Cancel its M first, then T, then L.",
    ],
    takeaway="Yours can be rearranged into the usual power, Reynolds and Froude numbers.",
)
