"""Campaigns: running the fuzzer's units of work on many workers, and keeping what they find.

`run.run_campaign` runs one and `store.load_campaign` reads one. Both give a `record.Campaign`.
"""
