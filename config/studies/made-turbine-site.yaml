# Twenty years of waves, wind and water level that were made by a seeded simulation, not measured. The two files join by time.
name: A made site for a wind turbine
return_periods: [1, 50]

site:
  record: [data/made-record.csv.gz, data/made-weather.csv.gz]
  variables:
    hub_wind: {formula: "wind_speed * pow(150 / 10, 0.11)", unit: m/s}

responses:
  mooring: {type: formula, distribution: gumbel, location: 900 + hub_wind^2 + 14 * hs^2, scale: 10 + 2 * hs^2, unit: kN}

analyses:
  wind: {method: extremes, variable: hub_wind, by: {sectors: 4}}
  high_water: {method: extremes, variable: water_level}
  mooring: {method: extremes, response: mooring}

  winds: {method: statistics, variable: hub_wind, by: month, rose: true, scatter: hs}
  normal_seas: {method: statistics, given: {variable: hub_wind, class_width: 2}, percentiles: [50, 90]}

  severe_seas:
    method: contour
    kind: direct_iform
    variables: [hub_wind, hs, tp]
    given: {variable: hub_wind, class_width: 2}
    slices: {variable: hub_wind, at: [11, 25]}
    response: mooring
