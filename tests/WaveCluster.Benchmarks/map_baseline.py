"""The map benchmark's baseline: xarray loads a grid once, and pyextremes fits each wet point, on every core.

Usage: map_baseline.py GRID.nc OUT.csv [BOOTSTRAP_SAMPLES POINTS]

Each point gets one generalised Pareto fit, by maximum likelihood, to the peaks of its storms above the 99th percentile, and the 1-, 10-
and 100-year values. With BOOTSTRAP_SAMPLES it also gets their 90% intervals, but only so many POINTS are fitted, drawn with a seed.
It prints the seconds that the fits took.
"""

import multiprocessing
import os
import sys
import time

# Each process has one core, so threads of its own would only slow it down.
os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import pandas as pd
import xarray as xr
from pyextremes import EVA

RETURN_PERIODS = [1, 10, 100]
THRESHOLD_PERCENTILE = 99
SEPARATION = "48h"
CONFIDENCE = 0.9

# Reading so many time steps at once keeps the HDF5 library's memory small, and is faster than one call for them all.
STEPS_AT_ONCE = 1000

# The workers are forked, and so share these without a copy.
heights = times = None


def fit(job):
    row, column, samples = job
    series = pd.Series(heights[:, row, column].astype(float), index=times).dropna()
    model = EVA(series)
    model.get_extremes("POT", threshold=np.percentile(series, THRESHOLD_PERCENTILE), r=SEPARATION)
    model.fit_model("MLE", distribution="genpareto")
    interval = {"alpha": CONFIDENCE, "n_samples": samples} if samples else {}
    return model.get_return_value(RETURN_PERIODS, **interval)[0]


def main(grid, output, samples=0, most_points=None):
    global heights, times
    with xr.open_dataset(grid) as file:
        swh = file["swh"]
        times = swh.indexes["time"]
        heights = np.empty(swh.shape, swh.dtype)
        for start in range(0, len(times), STEPS_AT_ONCE):
            heights[start : start + STEPS_AT_ONCE] = swh[start : start + STEPS_AT_ONCE].to_numpy()
        latitudes, longitudes = swh["latitude"].to_numpy(), swh["longitude"].to_numpy()

    points = np.argwhere(np.isfinite(heights).any(axis=0))
    if most_points:
        points = np.random.default_rng(1).permutation(points)[:most_points]

    started = time.perf_counter()
    with multiprocessing.get_context("fork").Pool() as pool:
        values = pool.map(fit, [(row, column, samples) for row, column in points], chunksize=1 if samples else 10)
    print(time.perf_counter() - started)

    table = pd.DataFrame({"latitude": latitudes[points[:, 0]], "longitude": longitudes[points[:, 1]]})
    table[[f"hs_{years}" for years in RETURN_PERIODS]] = values
    table.to_csv(output, index=False)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], *map(int, sys.argv[3:]))
