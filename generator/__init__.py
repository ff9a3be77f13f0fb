"""From an assignment file to a finished set."""
