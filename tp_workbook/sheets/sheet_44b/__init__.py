"""Sheet 44b: unsteady and turbulent flow."""
