"""The error that a command reports in one line."""


class CourseError(Exception):
    """Something the user can put right. The message names the cause, and the cure if it can."""
