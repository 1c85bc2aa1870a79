"""The gRPC daemon: a thin shell over the library."""
