# One of three nodes that both coordinate and work. On the other two, change 'host' and 'certificate'.
# Make the secrets with:
#   wavecluster certificates --hosts wave1.example.org,wave2.example.org,wave3.example.org --out secrets
# node.yaml explains every setting.

host: wave1.example.org
http: https://0.0.0.0:7480
seeds: [wave1.example.org:7400, wave2.example.org:7400, wave3.example.org:7400]

# Give the password in the variable PGPASSWORD or in ~/.pgpass, so that this file holds no secret.
database: Host=db.example.org;Database=wavecluster;Username=wavecluster;SSL Mode=VerifyFull

certificate: secrets/node-wave1.example.org.pem
ca: secrets/ca.pem
token-file: secrets/token
