"""What opens the course for a student."""
