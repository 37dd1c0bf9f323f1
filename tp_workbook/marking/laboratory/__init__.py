"""The simulated rigs behind an `Experiment`: their instruments, and a student's readings."""
