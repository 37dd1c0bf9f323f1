"""What a student has run: each cell in turn, and the variables that the cells left."""

import ast
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tp_workbook.cells.names import statements


@dataclass(frozen=True)
class CellRun:
    """A cell's text, and how its run ended."""

    source: str
    failed_at: int = 0  # the line that an error stopped it on, or 0
    cell: str = ""  # the cell's ID, if the page has sent one
    error_type: type[BaseException] = Exception
    error_message: str = ""
    has_run: bool = True  # False if Python refused the whole cell, as for a SyntaxError

    @property
    def completed(self) -> list[ast.stmt]:
        """The statements that ran to their end."""
        parsed = statements(self.source) if self.has_run else None
        return [s for s in parsed or () if not 0 < self.failed_at <= (s.end_lineno or 0)]


@dataclass(frozen=True)
class History:
    """The cells in the order that they ran, and the variables that they left."""

    cells: Sequence[CellRun]
    namespace: Mapping[str, Any]
