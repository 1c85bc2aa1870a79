# From the top of the checkout:  docker build -f deploy/Dockerfile -t tts-frontend .
# This project's CI does not build the image.

# The full image has the C compiler that makes the package faster.
FROM python:3.11 AS build
WORKDIR /source
COPY pyproject.toml hatch_build.py README.md LICENSE NOTICE ./
COPY scripts scripts
COPY tts_frontend tts_frontend
COPY rules rules
COPY models models
RUN python -m venv /opt/tts-frontend && /opt/tts-frontend/bin/pip install --no-cache-dir '.[http]'

FROM python:3.11-slim
COPY --from=build /opt/tts-frontend /opt/tts-frontend
RUN useradd --system --uid 10001 --no-create-home tts && install -d -o tts /data
USER 10001
VOLUME /data
# This is beyond loopback, so dictionary writes stay off until TTS_FRONTEND_WRITE_TOKEN is set.
ENV PATH=/opt/tts-frontend/bin:$PATH \
    TTS_FRONTEND_LISTEN=0.0.0.0:50051 \
    TTS_FRONTEND_USER_DICT=/data/words.db
# For the page, add  -e TTS_FRONTEND_HTTP=0.0.0.0:50080 -p 127.0.0.1:50080:50080
EXPOSE 50051
HEALTHCHECK --timeout=10s CMD ["tts-frontend", "read", "--server", "127.0.0.1:50051", "あ"]
ENTRYPOINT ["tts-frontend"]
CMD ["serve"]
