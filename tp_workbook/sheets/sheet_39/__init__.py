"""Sheet 39: a piping network."""
