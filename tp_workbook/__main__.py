"""`python -m tp_workbook` is `tp-workbook`, for when that is not on the PATH."""

from tp_workbook.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
