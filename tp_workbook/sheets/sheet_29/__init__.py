"""Sheet 29: laminar flow through a pipe."""
