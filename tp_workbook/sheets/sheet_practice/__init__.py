"""The practice check on the start page."""
