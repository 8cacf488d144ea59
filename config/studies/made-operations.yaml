# The record and the RAO were made by a seeded simulation and a formula. They are of no real site or structure.
name: A weld and a lift at a made site

site:
  record: [data/made-record.csv.gz, data/made-weather.csv.gz]
  spectrum: {type: torsethaugen}

responses:
  stress: {type: rao, file: data/made-stress-rao.csv.gz, factor: 0.5, unit: MPa, heading: 270, convention: from_bow, spreading: 2}

analyses:
  weld:
    method: fatigue
    response: stress
    over: record
    sn: {m: 3, log_a: 12.164, m2: 5, knee_cycles: 10000000}
    scf: 1.2
    design_life: 25
    equivalent_cycles: 10000000
    uncertainty: {}

  largest_stress: {method: extremes, response: stress}
  each_sea_state: {method: short_term, response: stress}

  lift: {method: weather_windows, limits: {hs: 2.5, wind_speed: 12}, hours: [12, 48], percentiles: [50, 90], by: month}
