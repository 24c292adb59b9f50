"""Reads Touchstone files with scikit-rf, and writes what it finds in each to FILE.json."""

import json
import sys
from pathlib import Path

import numpy as np
import skrf  # type: ignore


def describe(file: str) -> dict[str, object]:
    network = skrf.Network(file)
    unit = np.eye(network.nports)
    # Debian's scikit-rf converts to Y with a name that its NumPy has dropped.
    admittance = np.linalg.solve(unit + network.s, unit - network.s) / network.z0[:, :, np.newaxis]
    return {
        "frequencies": network.f.tolist(),
        "conductance": admittance.real.tolist(),
        "susceptance": admittance.imag.tolist(),
        "reciprocal": bool(network.nports == 1 or network.is_reciprocal()),
        "passive": bool(abs(network.s).max() <= 1 if network.nports == 1 else network.is_passive()),
    }


for name in sys.argv[1:]:
    Path(name + ".json").write_text(json.dumps(describe(name)))
