"""Sheet 19: Navier–Stokes with boundary conditions."""
