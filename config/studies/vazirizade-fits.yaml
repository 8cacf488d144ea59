# Vazirizade et al. (2019), Uncertainty Quantification of Sea Waves - An Improved Approach: Weibull fits to grouped counts.
name: Weibull fits to the North Atlantic scatter diagram
return_periods: [25]

sweep:
  marginal:
    two: {hs: {distribution: weibull2, fit: mle}}
    three: {hs: {distribution: weibull3, fit: mle}}
    moments: {hs: {distribution: weibull3, fit: moments}}
    dnv: {hs: {distribution: weibull3, location: 0.661, scale: 3.041, shape: 1.484}}

site:
  scatter: data/north-atlantic.csv
  model:
    hs: $hs
    tz: {distribution: lognormal, mean: {a0: 0.7}, sd: {}, weights: count}

analyses:
  contour: {method: contour, kind: iform}
