"""The commands of instructors and graders. A hand-out has none of this."""
