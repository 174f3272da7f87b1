"""Engines that are each wrong in one way. The fuzzer must never import from here."""
