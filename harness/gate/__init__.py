"""Gating CI on a run: baselines of known failures, and output for CI systems and pytest."""
