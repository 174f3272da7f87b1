"""Whether a pattern means the same to every engine, and if not, on which subject it does not."""
