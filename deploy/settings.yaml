# Settings for the systemd unit, as /etc/tts-frontend/settings.yaml. docs/operations.md has them all.
version: 1
listen: 127.0.0.1:50051
workers: 2
user_dict: /var/lib/tts-frontend/words.db
metrics: 127.0.0.1:9464
# The page and POST /v1/read:
# http: 127.0.0.1:50080
