# A time-domain simulator as the response. The study only names it; the command line says what runs:
#   wavecluster run config/studies/simulator/oscillator.yaml --out results \
#     --simulator oscillator@1=src/WaveCluster.Oscillator/bin/Release/net10.0/oscillator
name: A made moored body in the North Atlantic
return_periods: [100]

site:
  scatter: ../data/north-atlantic.csv
  model:
    hs: {distribution: weibull3, fit: mle}

responses:
  offset:
    type: simulator
    simulator: oscillator
    version: 1
    output: offset
    unit: m
    max_runs: 600
    precision: 0.03
    steepness_limit: tp  # no run is steeper than DNV's limit
    max_hs: 21           # or higher than this, in metres

analyses:
  offset: {method: all_sea_states, response: offset}
  contour: {method: contour, response: offset}
