"""Trains the accent network and the table of word endings."""
