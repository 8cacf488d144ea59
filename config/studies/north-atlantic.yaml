# The North Atlantic scatter diagram of DNV-RP-C205, as tabled by Vazirizade et al. (2019).
name: North Atlantic
return_periods: [1, 25, 100]

sweep:
  natural_period: [12, 15, 18]

site:
  scatter: data/north-atlantic.csv
  sea_state_hours: 3
  tz_over_tp: 0.77
  model:
    hs: {distribution: weibull3, fit: mle}
    tz: {distribution: lognormal, mean: {a0: 0.7}, sd: {}, weights: count}

responses:
  wave: {type: wave_height, distribution: rayleigh}
  platform: {type: generic, c1: 1, c2: 2, c3: 100, c4: $natural_period, c5: 60, c6: 0.1}

analyses:
  sea_state: {method: all_sea_states, response: hs}
  waves_counted: {method: all_sea_states, response: wave, over: scatter}
  waves_fitted: {method: all_sea_states, response: wave, over: model}
  platform: {method: all_sea_states, response: platform, over: model}
  contour: {method: contour, kind: iform, response: wave}
