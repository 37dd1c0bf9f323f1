"""Write the marks, the feedback and the summary."""
