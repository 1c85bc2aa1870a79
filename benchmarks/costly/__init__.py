"""The parts of `costly_requests.py`."""
