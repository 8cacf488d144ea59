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
  model: recommended # the joint distribution of Hs and period, which only the contour needs

responses:
  crest: {type: crest, distribution: forristall, sea: short_crested, depth: 120}
  # An illustration of a structure with one resonance. Real ones have the types rao, table, formula and simulator.
  platform: {type: generic, c1: 1, c2: 1.5, c3: 30, c4: $natural_period, c5: 60, c6: 0.1}

analyses:
  # `extremes` needs no choices, and gives each value with a 90% interval.
  hs:
    method: extremes
    associated: [tp] # the periods, largest wave and crest that go with each Hs
    depth: 120 # metres, for that crest
    levels: [12] # how often does an Hs of 12 m come?
  hs_by_month: {method: extremes, by: month, return_periods: [100]} # or by: {sectors: 12}

  # A response gets its own storms, whatever their Hs.
  crest: {method: extremes, response: crest}
  platform: {method: extremes, response: platform}

  # The sea states to take to a model basin, and the percentile to use there.
  contour: {method: contour, kind: iform, response: platform, return_periods: [100]}
