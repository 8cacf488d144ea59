# Every setting of a node, with its default:  wavecluster node --config config/node.yaml
# As it stands, this is a cluster of one on loopback and SQLite.
#
# Each key is also a flag (--token-file) and a variable (WAVECLUSTER_TOKEN_FILE).
# A flag wins over a variable, and a variable over this file.
# The paths of the token and the certificates are relative to this file.

# How other nodes reach this one. In their seeds, it must be spelt just so.
host: 127.0.0.1
port: 7400

# The interface to listen on where it is not the host's own address, as in a container.
# bind-host: 0.0.0.0

# Where the API listens. https uses the certificate below.
http: http://127.0.0.1:7480

# The nodes to join, the same on all nodes. Where there is no cluster, one of them founds it. By default, this node alone.
# seeds: [127.0.0.1:7401, 127.0.0.1:7402, 127.0.0.1:7403]

# An SQLite file, relative to the working folder, serves one node. Several nodes share PostgreSQL:
#   Host=db.example.org;Database=wavecluster;Username=wavecluster;Password=...
database: wavecluster-data/journal.db

# Give the coordinator role to one node or three, never two.
# 'worker' stands for sea-state, storm and replicate, of which a node may have only some.
roles: [coordinator, worker]

# How many units to run at once, of all kinds together. By default, one for each core.
# slots: 8

# Listening beyond loopback needs all three of these. 'wavecluster certificates' makes them.
# token-file: secrets/token
# certificate: secrets/node-wave1.example.org.pem
# ca: secrets/ca.pem

# The token itself, in place of a file: at least 16 characters.
# token: ...

# Listen beyond loopback without them. Anyone who reaches the ports can then read and change every study.
insecure: false

# Let different kinds of processor share a study. Its last digits may then differ from run to run.
# Set it on every node with the coordinator role.
allow-mixed-processors: false

# The programs that studies may run as simulators, each with any arguments. No shell is involved.
# simulator: [oscillator@1=/opt/simulators/oscillator, riser@2024.1=/usr/bin/python3 /opt/simulators/riser.py]

# The largest study with its files, in megabytes.
max-upload-mb: 1024

# text or json; and debug (a line for each unit), info, warning or error.
log-format: text
log-level: info
