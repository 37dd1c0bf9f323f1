"""A file for each kind of problem. `computed` and `trial_inputs` hold what several share."""
