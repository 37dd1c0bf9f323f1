"""Examination papers and their keys. `command.py` plans an exam, and `pages.py` writes it."""
