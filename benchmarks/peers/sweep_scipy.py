"""A sweep as a SciPy user writes it: python -m peers.sweep_scipy WIDTHS GAPS HEIGHTS FILE."""

import sys

import numpy as np

from peers import paper_scipy

widths, gaps, heights = map(int, sys.argv[1:4])
axes = (
    np.geomspace(0.1e-6, 100e-6, widths),
    np.geomspace(0.1e-6, 100e-6, gaps),
    np.geomspace(1e-6, 100e-6, heights),
)
width, gap, height = np.meshgrid(*axes, indexing="ij", sparse=True)
confined = paper_scipy.shape_factor(width, width, gap, height)
with np.errstate(all="ignore"):
    share = confined / paper_scipy.shape_factor(width, width, gap, np.inf)
columns = [column.ravel() for column in np.broadcast_arrays(width, gap, height, confined, share)]
np.savetxt(
    sys.argv[4],
    np.column_stack(columns),
    fmt="%.17g",
    delimiter=",",
    header="width_m,gap_m,height_m,shape_factor,open_cell_share",
    comments="",
)
