# The recommended model on two more sites: fitted to one half, and counted on the other.
name: Held-out halves
return_periods: [1, 20]

sweep:
  half:
    bering_early: {files: ../../../shared/data/ndbc/46035/*.txt, fit: [1985, 2000], count: [2001, 2030]}
    bering_late: {files: ../../../shared/data/ndbc/46035/*.txt, fit: [2001, 2030], count: [1985, 2000]}
    vietnam_early: {files: ../../../shared/data/hindcasts/era5-vietnam-2000-2010.csv, fit: [2000, 2004], count: [2005, 2010]}
    vietnam_late: {files: ../../../shared/data/hindcasts/era5-vietnam-2000-2010.csv, fit: [2005, 2010], count: [2000, 2004]}
  form:
    default: {model: {}}
    recommended: {model: recommended}

site:
  record: $files
  fit_years: $fit
  model: $model

analyses:
  contour: {method: contour, kind: iform, count_years: $count}
