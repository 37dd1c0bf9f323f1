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


def first_incident(run: Run, cells: range) -> str:
    """A death in these cells, or else their first error."""
    failed = [cell for kind in (run.deaths, run.errors) for cell in cells if cell in kind]
    return incident(run, failed[0]) if failed else ""
