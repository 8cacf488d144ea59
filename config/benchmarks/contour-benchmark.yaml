# The public contour benchmark's test (Haselsteiner et al. 2021), on its three NDBC buoys, which are not part of the repository:
# fit on 1996-2005, draw the 20-year IFORM contour, and count the sea states of all years that fall outside.
name: Contour benchmark
return_periods: [20]

sweep:
  buoy:
    a: {files: ../../../shared/data/buoys/a-*.txt}
    b: {files: ../../../shared/data/buoys/b-*.txt}
    c: {files: ../../../shared/data/buoys/c-*.txt}
  form:
    weibull3_moments: {model: {hs: {distribution: weibull3, fit: moments}}}
    weibull3_mle: {model: {hs: {distribution: weibull3, fit: mle}}}
    weibull3_least_squares: {model: {hs: {distribution: weibull3, fit: least_squares}}}
    weibull2_upper_tail: {model: {hs: {distribution: weibull2, fit: least_squares, upper_tail: 0.1}}}
    lognormal_weibull: {model: {hs: {distribution: lognormal_weibull}}}
    exponentiated_weibull: {model: {hs: {distribution: exponentiated_weibull}}}
    weibull_periods: {model: {hs: {distribution: exponentiated_weibull}, tz: {distribution: weibull2}}}
    recommended: {model: recommended}

site:
  record: $files
  fit_years: [1996, 2005]
  model: $model

analyses:
  contour: {method: contour, kind: iform}
