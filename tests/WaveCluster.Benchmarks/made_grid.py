"""Writes a made grid of wave heights as NetCDF-4, in ERA5's layout with one time step to a chunk. It is no real sea.

Usage: made_grid.py FILE YEARS ROWS COLUMNS WET_POINTS [int16|float32]
"""

import sys

import netCDF4
import numpy as np

SEED = 1
STEP_HOURS = 3
STEPS_PER_YEAR = 2922
CELL_DEGREES = 0.5
NORTH, WEST = 66.0, -24.0

# The weather is a sum of so many smooth patterns, each of which keeps this share of its strength from one step to the next.
PATTERNS = 24
MEMORY = 0.95

PACKED_FILL = -32767
PACKED_SCALE, PACKED_OFFSET = 0.0004, 13.0


def main(path, years, rows, columns, wet_points, kind):
    random = np.random.default_rng(SEED)
    south, east = np.meshgrid(np.linspace(0, 1, rows), np.linspace(0, 1, columns), indexing="ij")

    # The land is the highest ground of a coast in the south-east and of an island.
    island = 1.5 * np.exp(-(((south - 0.25) / 0.1) ** 2) - ((east - 0.3) / 0.1) ** 2)
    ground = 0.6 * south + east + 0.08 * np.sin(11 * south) + island
    is_land = ground.ravel().argsort().argsort().reshape(ground.shape) >= wet_points
    usual_hs = 1.1 + 1.1 * np.tanh(1.5 * (ground[~is_land].max() - ground))

    waves = random.normal(0, 3, (2, PATTERNS, 1, 1))
    patterns = np.cos(waves[0] * south + waves[1] * east + random.uniform(0, 2 * np.pi, (PATTERNS, 1, 1)))
    patterns /= np.sqrt((patterns**2).sum(axis=0))

    with netCDF4.Dataset(path, "w") as file:
        swh = define(file, years * STEPS_PER_YEAR, rows, columns, kind)
        season = 1 + 0.3 * np.cos(2 * np.pi * np.arange(STEPS_PER_YEAR) / STEPS_PER_YEAR)
        strengths = np.tile(random.normal(size=PATTERNS), (STEPS_PER_YEAR, 1))
        for year in range(years):
            for step, news in enumerate(random.normal(0, np.sqrt(1 - MEMORY**2), strengths.shape)):
                strengths[step] = MEMORY * strengths[step - 1] + news
            weather = np.tensordot(strengths, patterns, axes=1)
            hs = usual_hs * season[:, None, None] * (1 + 0.2 * weather).clip(0.2) ** 2
            swh[year * STEPS_PER_YEAR : (year + 1) * STEPS_PER_YEAR] = stored(hs, is_land, kind)


def stored(hs, is_land, kind):
    """ERA5's real numbers come from GRIB, so they too have only 16 bits of precision."""
    packed = np.round((hs - PACKED_OFFSET) / PACKED_SCALE)
    if kind == "int16":
        return np.where(is_land, PACKED_FILL, packed).astype(kind)
    return np.where(is_land, np.nan, np.round(hs * 2048) / 2048).astype(kind)


def define(file, steps, rows, columns, kind):
    file.title = "A made grid for a benchmark. It is no real sea."
    axes = [
        ("time", "i4", "hours since 1991-01-01", STEP_HOURS * np.arange(steps)),
        ("latitude", "f4", "degrees_north", NORTH - CELL_DEGREES * np.arange(rows)),
        ("longitude", "f4", "degrees_east", WEST + CELL_DEGREES * np.arange(columns)),
    ]
    for name, number_type, units, values in axes:
        file.createDimension(name, len(values))
        axis = file.createVariable(name, number_type, (name,))
        axis.units = units
        axis[:] = values

    fill = PACKED_FILL if kind == "int16" else np.nan
    swh = file.createVariable(
        "swh", kind, list(file.dimensions), zlib=True, complevel=1, shuffle=True, chunksizes=(1, rows, columns), fill_value=fill
    )
    swh.set_auto_maskandscale(False)
    swh.units = "m"
    swh.long_name = "Significant height of combined wind waves and swell"
    if kind == "int16":
        swh.scale_factor = PACKED_SCALE
        swh.add_offset = PACKED_OFFSET
    return swh


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:6]), sys.argv[6] if len(sys.argv) > 6 else "float32")
