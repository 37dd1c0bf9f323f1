"""Sheet 38: the friction factor."""
