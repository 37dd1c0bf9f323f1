"""The laboratory: one experiment for each lecture."""
