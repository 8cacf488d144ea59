# A node that only works. Any number may join the cluster of cluster-node.yaml, or leave it, at any time.
# Add its certificate with:
#   wavecluster certificates --hosts wave4.example.org --out secrets

host: wave4.example.org
roles: [worker]
seeds: [wave1.example.org:7400, wave2.example.org:7400, wave3.example.org:7400]

# Workers read inputs from the database and store large results in it.
database: Host=db.example.org;Database=wavecluster;Username=wavecluster;SSL Mode=VerifyFull

certificate: secrets/node-wave4.example.org.pem
ca: secrets/ca.pem
token-file: secrets/token
