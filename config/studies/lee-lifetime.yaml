# Lee, On the Determination of Design Wave Height. The paper's own scatter diagram is only a picture, so this uses DNV's.
name: Largest wave in a design life, North Atlantic

sweep:
  decay_rate: [poisson, vanmarcke, lee]

site:
  scatter: data/north-atlantic.csv
  spectrum: {type: pierson_moskowitz}
  model:
    hs: {distribution: weibull3, fit: mle}

responses:
  wave: {type: wave_height, distribution: rayleigh, decay_rate: $decay_rate}

analyses:
  largest:
    method: lifetime_maximum
    response: wave
    over: scatter
    design_lives: [1, 10, 25, 50, 100]
    probability: 0.01
    conventional: {hours: 12, period: 15}
