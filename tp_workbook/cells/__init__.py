"""What can be told about a notebook's cells without running them.

Cards, the tutor, the launcher and the grader all ask here, so that they agree. `names` says which
variables code reads and sets, `calls` which sheet and exercises it names, and `saved` what a saved
notebook showed.
"""
