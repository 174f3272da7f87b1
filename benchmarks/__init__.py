"""Speed, memory and fault-finding power, as ratios within one run."""
