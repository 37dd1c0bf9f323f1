"""Judge the plain data that a run leaves."""
