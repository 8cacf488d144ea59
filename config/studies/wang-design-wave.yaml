# Wang (2008), Discussion on the parameters of design waves: the North Sea example.
name: North Sea design wave
return_periods: [100, 500]

analyses:
  wave:
    method: design_wave
    heights: {location: 0, scale: 2.07, shape: 1.0989}
    mean_period: 6.3
    design_life: 20
    one_in: 10
