# From the top of the checkout:  docker build -f deploy/Dockerfile -t wavecluster .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/WaveCluster.Cli -p:PublishProfile=linux-x64 -o /app

FROM mcr.microsoft.com/dotnet/runtime-deps:10.0
COPY --from=build /app /app
RUN ln -s /app/wavecluster /usr/local/bin/wavecluster && install -d -o "$APP_UID" /data /secrets
USER $APP_UID
WORKDIR /data
EXPOSE 7400 7480
ENTRYPOINT ["wavecluster"]
CMD ["node"]
