"""What a pattern means, what it matches and why. Starting fast matters here, so nothing on the
common path imports Rich, YAML or an engine's adapter."""
