"""Sheet 44c: pumps, stenosis, settling and packed beds."""
