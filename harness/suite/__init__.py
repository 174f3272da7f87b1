"""Cases and rules: reading, selecting, running and storing them."""
