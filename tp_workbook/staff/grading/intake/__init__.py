"""Find the submissions in a download, and read their cells."""
