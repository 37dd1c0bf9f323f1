"""The pipe bench, on which a student builds a line. Start at `line.py`, and then `panel.py`."""
