"""The ways of choosing what to ask. `harness.fuzz.plan` lists them."""
