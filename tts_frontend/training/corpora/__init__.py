"""Makes the training files from checkouts of the public corpora. See `models/README.md`."""
