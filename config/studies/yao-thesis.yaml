# Yao (2014), Uncertainties in Predicted Extreme Wave Induced Platform Response: the northern North Sea, from the thesis's
# published parameters. docs/validation.md sets the results beside the printed ones.
name: Platform responses in the northern North Sea
return_periods: [10, 100, 10000]

sweep:
  c2: [0.75, 1, 1.5, 2]
  sensitivity:
    low: {c3: 1, c5: 100}
    high: {c3: 100, c5: 60}

site:
  sea_state_hours: 3
  tz_over_tp: 0.77
  model:
    hs: {distribution: weibull3, location: 0.4, scale: 2.25, shape: 1.286}
    tp:
      distribution: lognormal
      mean: {a0: 1.09, a1: 1.019, a2: 0.2}
      variance: {b0: 0.005, b1: 0.1022, b2: -0.36}

responses:
  crest: {type: crest, distribution: rayleigh}
  platform: {type: generic, c1: 1, c2: $c2, c3: $c3, c4: 15, c5: $c5, c6: 0.1}

analyses:
  sea_state: {method: all_sea_states, response: hs}
  crest: {method: all_sea_states, response: crest}
  crest_by_wave: {method: all_sea_states, response: crest, count: peaks}
  platform: {method: all_sea_states, response: platform}
  contour: {method: contour, kind: iform, response: platform, percentile: 0.9}
  platform_by_storm:
    method: random_storm
    storms_per_year: 23.196
    most_probable: {location: 11.70, scale: 3.4447, shape: 1.119}
    ratio: {location: 1.0832, scale: 0.1039}
  crest_by_storm:
    method: random_storm
    response: crest
    storms_per_year: 23.196
    most_probable: {location: 5.54, scale: 1.5782, shape: 1.1649}
    ratio: {location: 1.0479, scale: 0.0628}
