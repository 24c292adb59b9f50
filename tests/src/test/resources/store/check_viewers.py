"""Opens results.xdmf of lopsided.toml with both of VTK's readers, and compares each map with results.h5."""

import sys
from pathlib import Path

import h5py
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline
from vtkmodules.vtkIOXdmf2 import vtkXdmfReader
from vtkmodules.vtkIOXdmf3 import vtkXdmf3Reader

folder = Path(sys.argv[1])
results = h5py.File(folder / "results.h5")
maps = {dataset.attrs["name"]: dataset for dataset in results["snapshots"].values()}
SLICE = '<b>a&b: "x/z"'


def values(block):
    return vtk_to_numpy(block.GetPointData().GetArray(0))


for reader in (vtkXdmf3Reader(), vtkXdmfReader()):
    reader.SetFileName(str(folder / "results.xdmf"))
    reader.UpdateInformation()
    times = sorted(set(reader.GetOutputInformation(0).Get(vtkStreamingDemandDrivenPipeline.TIME_STEPS())))
    assert len(times) >= 30
    for time in times:
        reader.UpdateTimeStep(time)
        blocks = reader.GetOutputDataObject(0)
        shown = {
            blocks.GetMetaData(n).Get(blocks.NAME()).split("[")[0]: values(blocks.GetBlock(n))
            for n in range(blocks.GetNumberOfBlocks())
        }
        assert set(shown) == {"volume", SLICE, "peak", "rms", "membranes"}
        assert np.array_equal(shown["membranes"], results["membranes/peak_deflection"])
        for name in ("peak", "rms"):
            assert np.array_equal(shown[name], maps[name][()].ravel()), name
        for name in ("volume", SLICE):
            apart = np.abs(results["axes" + maps[name].name + "/time"][()] - time)
            nearest = maps[name][()][apart <= apart.min() + 1e-15]
            assert any(np.array_equal(shown[name], frame.ravel()) for frame in nearest), (name, time)
