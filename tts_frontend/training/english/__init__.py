"""Training for the English readers, from packaged dictionaries."""
