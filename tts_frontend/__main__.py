from tts_frontend.cli.main import main

main()
