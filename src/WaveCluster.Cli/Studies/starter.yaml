# yaml-language-server: $schema=study.schema.json
# Check this study with `wavecluster check study.yaml`, and run it with `wavecluster run study.yaml --out results`.
name: Starter study on a made record
return_periods: [1, 10, 100] # years

# Every combination of these values is a case. $name stands for a value anywhere below.
sweep:
  natural_period: [9, 12, 15]

site:
  # Made by a seeded simulation, not measured. Put your own file here: text, Excel or NetCDF.
  # `wavecluster inspect FILE` shows how it is understood.
  record: made-record.csv
  model: recommended # the joint distribution of Hs and period

responses:
  crest: {type: crest, distribution: forristall, sea: short_crested, depth: 120}
  # An illustration of a structure with one resonance. Real ones have the types rao, table, formula and simulator.
  platform: {type: generic, c1: 1, c2: 1.5, c3: 30, c4: $natural_period, c5: 60, c6: 0.1}

analyses:
  # Three ways to the return values of Hs, which the report shows together.
  hs_by_model: {method: all_sea_states, response: hs}
  hs_by_storms:
    method: storm_peaks
    threshold: 7 # metres
    separation_hours: 48
    distribution: weibull2
    uncertainty: {replicates: 500, confidence: 0.9}
  hs_by_years: {method: annual_maxima, distribution: gumbel, return_periods: [10, 100]}

  # The long-term crest height and response, summed over all sea states.
  crest: {method: all_sea_states, response: crest}
  platform: {method: all_sea_states, response: platform}

  # The sea states to take to a model basin, and the percentile to use there.
  contour: {method: contour, kind: iform, response: platform, return_periods: [100]}
