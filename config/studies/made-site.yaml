# Twenty years of sea states that were made by a seeded simulation, not measured. `wavecluster init` writes the same record.
name: A made site
return_periods: [1, 10, 100]

site:
  record: data/made-record.csv.gz

responses:
  crest: {type: crest, distribution: forristall, depth: 120}

analyses:
  hs: {method: extremes, associated: [tp], depth: 120}
  months: {method: extremes, by: month, return_periods: [100]}
  sectors: {method: extremes, by: {sectors: 8}, return_periods: [100]}
  crest: {method: extremes, response: crest}
