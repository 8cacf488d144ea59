# From the top of the checkout:  docker build -f deploy/Dockerfile -t wavecluster .
# The SDK runs on the builder's own processor, and compiles for that of the image.
FROM --platform=$BUILDPLATFORM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ARG TARGETARCH
WORKDIR /source
COPY . .
RUN dotnet publish src/WaveCluster.Cli --arch "$TARGETARCH" --self-contained -p:PublishReadyToRun=true -o /app

FROM mcr.microsoft.com/dotnet/runtime-deps:10.0
COPY --from=build /app /app
RUN ln -s /app/wavecluster /usr/local/bin/wavecluster && install -d -o "$APP_UID" /data /secrets
USER $APP_UID
WORKDIR /data
EXPOSE 7400 7480
ENTRYPOINT ["wavecluster"]
CMD ["node"]
