"""The daemon over HTTP: `POST /v1/read`, and a page to see, hear and correct readings."""
