"""Run a submission in a process of its own. No other stage runs students' code.

In the grader, `supervisor` follows a process from the `pool`. That process is a `worker`, which
feeds the cells to a `shell`, where `stand_in` takes the place of the sheet.
"""
