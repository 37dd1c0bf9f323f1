"""The course as a static site. `pages.py` turns the notebooks into Markdown for Sphinx."""
