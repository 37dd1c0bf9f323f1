"""This course, and what runs it: its sheets, the launcher and the staff's commands."""
