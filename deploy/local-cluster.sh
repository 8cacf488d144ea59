#!/usr/bin/env bash
# Starts and stops PostgreSQL and three nodes on this machine, all on loopback.
#
#   deploy/local-cluster.sh start    starts whatever is not running, and waits until the cluster is ready
#   deploy/local-cluster.sh stop     stops it all; the studies are kept for the next start
#   deploy/local-cluster.sh status
#
# WAVECLUSTER        the executable [this checkout's Release build, or else the one on PATH]
# WAVECLUSTER_STATE  the folder for the database and the logs [/tmp/wavecluster-UID]
# WAVECLUSTER_BASE   the nodes use the three ports from this one up, and their APIs the same plus 80 [7400]
set -euo pipefail
umask 077

state=$(realpath -m "${WAVECLUSTER_STATE:-/tmp/wavecluster-$UID}")
base=${WAVECLUSTER_BASE:-7400}
built=$(realpath -m "$(dirname "$0")/../src/WaveCluster.Cli/bin/Release/net10.0/wavecluster")
[[ -x $built ]] || built=wavecluster
wavecluster=${WAVECLUSTER:-$built}
nodes=(0 1 2)
urls="http://127.0.0.1:$((base + 80)),http://127.0.0.1:$((base + 81)),http://127.0.0.1:$((base + 82))"

fail() {
  echo "$1" >&2
  exit 1
}

# Runs one of PostgreSQL's programs on the data folder. PostgreSQL will not run as root.
postgres() {
  local program user=()
  program=$(command -v "$1" || find /usr/lib/postgresql -name "$1" 2>/dev/null | sort -V | tail -1 || true)
  [[ -n $program ]] || fail "PostgreSQL's $1 was not found. On Debian and Ubuntu: apt-get install postgresql"
  ((UID != 0)) || user=(setpriv --reuid=nobody --regid=65534 --clear-groups)
  (cd / && "${user[@]}" "$program" -D "$state/postgres/data" "${@:2}")
}

database_runs() {
  [[ -d $state/postgres/data ]] && postgres pg_ctl status >/dev/null
}

# A process id may have been reused since it was noted, so the command line is checked too.
node_runs() {
  [[ -f $state/node$1.pid ]] && [[ $(ps -ww -o args= -p "$(<"$state/node$1.pid")") == *" node --port $((base + $1)) "* ]]
}

start_database() {
  mkdir -p "$state/postgres"
  if ((UID == 0)); then
    chmod 711 "$state"
    chown nobody "$state/postgres"
  fi

  # It listens only on a socket in a folder that no other user may enter, so it needs no password.
  [[ -d $state/postgres/data ]] || postgres initdb --username=wavecluster --auth=trust >/dev/null
  database_runs || postgres pg_ctl start --wait --log "$state/postgres/log" -o "-k '$state/postgres' -c listen_addresses=''" >/dev/null
}

start_node() {
  local slots=$((($(nproc) + 2) / 3))
  nohup "$wavecluster" node --port $((base + $1)) --http "http://127.0.0.1:$((base + 80 + $1))" --slots "$slots" \
    --seeds "127.0.0.1:$base,127.0.0.1:$((base + 1)),127.0.0.1:$((base + 2))" \
    --database "Host=$state/postgres;Database=postgres;Username=wavecluster" >>"$state/node$1.log" 2>&1 </dev/null &
  echo $! >"$state/node$1.pid"
}

await_node() {
  for _ in {1..180}; do
    sleep 0.5
    node_runs "$1" || fail "Node $1 has stopped: $(tail -3 "$state/node$1.log")"
    if curl --silent --fail --noproxy '*' --output /dev/null "http://127.0.0.1:$((base + 80 + $1))/health/ready"; then return; fi
  done
  fail "Node $1 is not ready after 90 s. See $state/node$1.log."
}

start() {
  command -v "$wavecluster" >/dev/null || fail "wavecluster was not found. Build it with: dotnet build -c Release"
  start_database
  for node in "${nodes[@]}"; do node_runs "$node" || start_node "$node"; done
  for node in "${nodes[@]}"; do await_node "$node"; done
  echo "The cluster is ready. Its logs and process ids are in $state."
  echo "export WAVECLUSTER_URL=$urls"
}

stop() {
  for node in 2 1 0; do
    node_runs "$node" || continue
    kill "$(<"$state/node$node.pid")"
    for _ in {1..150}; do
      node_runs "$node" || break
      sleep 0.2
    done
    if node_runs "$node"; then kill -KILL "$(<"$state/node$node.pid")"; fi
  done
  if database_runs; then postgres pg_ctl stop --wait >/dev/null; fi
  echo "The cluster is stopped. Its studies are kept in $state."
}

[[ ! -e $state || -O $state ]] || fail "$state belongs to another user. Set WAVECLUSTER_STATE to a folder of your own."
case ${1:-} in
  start) start ;;
  stop) stop ;;
  status) "$wavecluster" status --url "$urls" ;;
  *) fail "Usage: $0 start | stop | status" ;;
esac
