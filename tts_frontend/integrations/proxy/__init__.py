"""A stand-in for a VOICEVOX or AivisSpeech engine, which reads text and passes on all else."""
