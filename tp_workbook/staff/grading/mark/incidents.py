"""Say which cell went wrong in a run, and how."""

from tp_workbook.staff.grading.run.supervisor import Run


def incident(run: Run, cell: int) -> str:
    error = run.skipped.get(cell) or run.errors.get(cell, "")
    what = run.deaths.get(cell) or f"raised {error.rstrip('.: ')}"
    return f"code cell {cell + 1} {what}"


def own_cells(checked_in: list[list[str]], id: str, check_cell: int) -> range:
    """The cells since the previous exercise's check, up to this one's."""
    earlier = [cell for cell in range(check_cell) if set(checked_in[cell]) - {id}]
    return range(max(earlier, default=-1) + 1, check_cell + 1)


def first_failure(run: Run, cells: range) -> int | None:
    """Which of these cells lost the kernel, or else had the first error."""
    return next((c for kind in (run.deaths, run.errors) for c in cells if c in kind), None)


def first_incident(run: Run, cells: range) -> str:
    """That failure in words, or "" if there was none."""
    cell = first_failure(run, cells)
    return "" if cell is None else incident(run, cell)
