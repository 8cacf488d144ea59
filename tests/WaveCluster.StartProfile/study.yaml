# What the start profile of `run` is recorded on: the usual methods and modifiers, with every result file.
name: The usual methods
return_periods: [1, 10, 100]
sweep:
  natural_period: {from: 9, to: 15, step: 3}
  scatter: [0.1, 0.2]
site:
  record: [made-record.csv]
  model: recommended
responses:
  crest: {type: crest, distribution: forristall, sea: short_crested, depth: 120}
  platform: {type: generic, c1: 1, c2: 1.5, c3: 30, c4: $natural_period, c5: 60, c6: $scatter}
analyses:
  hs: {method: extremes, associated: [tp], depth: 120, levels: [12]}
  hs_by_month: {method: extremes, by: month, return_periods: [100]}
  hs_by_model: {method: all_sea_states, response: hs}
  weibull: {method: storm_peaks, threshold: 7, distribution: weibull2, uncertainty: {replicates: 100}}
  pareto: {method: storm_peaks, threshold: 7, distribution: gpd, uncertainty: {replicates: 100}}
  years: {method: annual_maxima, distribution: gumbel, return_periods: [10, 100]}
  crest: {method: extremes, response: crest}
  crest_by_model: {method: all_sea_states, response: crest}
  platform: {method: all_sea_states, response: platform, over: record}
  contour: {method: contour, kind: iform, response: platform, return_periods: [100]}
