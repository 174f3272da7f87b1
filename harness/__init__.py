"""Judging, suite runs, gates, fuzzing, reports and the command line."""
