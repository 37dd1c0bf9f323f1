from tp_workbook.cli import main

__all__ = ["main"]
