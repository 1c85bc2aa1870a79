# What `make serve` starts with. Flags and the environment win, and --config replaces this file.
version: 1
http: 127.0.0.1:50080
user_dict: ../words.db
