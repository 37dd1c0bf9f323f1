"""A folder a sheet, and in it a file an exercise, which defines `PROBLEM`.

Steps that exercises share are in a sheet's `common`, or in `round_pipe`.
"""
