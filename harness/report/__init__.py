"""Reports. `sources` reads what was stored, `model` works out what to say, and `html` and
`markdown` say it. No engine is run here."""
