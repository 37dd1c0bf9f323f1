"""`tp-workbook grade`: run a class's sheets afresh and report the marks.

`batch` takes each submission through four stages: `intake`, `run`, `mark` and `report`.
"""
