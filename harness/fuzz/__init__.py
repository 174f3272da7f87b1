"""Fuzzing: the search for faults, their triage, and campaigns that run both."""
