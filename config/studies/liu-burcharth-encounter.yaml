# Liu and Burcharth, Design wave height related to structure lifetime: 17 storms in 20 years, and what other sample sizes
# and a measurement error would do.
name: Encounter probability with a short sample of storms
return_periods: [100]

sweep:
  storms: [10, 17, 50, 100]
  error: [0, 0.1]

analyses:
  design:
    method: encounter
    distribution: gumbel
    location: 4.53
    scale: 1.73
    storms_per_year: 0.85
    sample_size: $storms
    measurement_error: $error
    fit: least_squares
    replicates: 100000
    design_life: 25
    probability: 0.22
    value: 14.8
    simulations: 100000
