version: 1
listen: 127.0.0.1:0
workers: 2
user_dict: words.db
write_token: not-a-secret
rules: {house: written.yaml}
lists: {products: products.txt}
corpora: {script: twisters.npz}
metrics: 127.0.0.1:0
max_calls: 7
max_streams: 70
grace: 1.5
log_level: info
log_text: true
