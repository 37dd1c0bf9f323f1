"""Sheet 44a: capillaries, porous media, Couette flow and dimensionless groups."""
