"""Proofreading: which words of a text may be misread, in a form that a person can correct."""
