"""Compares results.h5 and results.xdmf of lopsided.toml with its CSV files, which the solver samples in another way."""

import csv
import sys
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import h5py
import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonDataModel import vtkRectilinearGrid

PROBES = {"<b>a&b": (300e-6, -100e-6, -200e-6), "corner": (-400e-6, 900e-6, 0.0)}
SLICE = '<b>a&b: "x/z"'
COUPLING = np.array([1.909e-4, -1.191e-4])

folder = Path(sys.argv[1])
results = h5py.File(folder / "results.h5")


def columns(name: str) -> dict[str, np.ndarray]:
    with open(folder / name, newline="", encoding="utf-8") as file:
        titles, *rows = csv.reader(file)
    return dict(zip(titles, np.array(rows, dtype=float).T))


def agree(found: np.ndarray | float, wanted: np.ndarray | float, share: float, scale: float | None = None) -> None:
    peak = np.abs(wanted).max() if scale is None else scale
    assert peak > 0
    np.testing.assert_allclose(found, wanted, rtol=0, atol=share * peak)


def numbers(item: ElementTree.Element) -> np.ndarray:
    """What a DataItem of the XDMF file stands for."""
    shape = tuple(int(n) for n in item.attrib["Dimensions"].split())
    assert item.text is not None
    file, path = item.text.split(":")
    assert file == "results.h5" and results[path].shape == shape
    assert results[path].dtype.itemsize == int(item.attrib["Precision"])
    return results[path][()]


def value_at(grid: ElementTree.Element, point: tuple[float, float, float]) -> float:
    """Lets VTK find the point, so that its order of axes counts."""
    x, y, z = (numbers(item) for item in grid.findall("Geometry/DataItem"))
    assert grid.findall("Topology")[0].get("Dimensions") == f"{z.size} {y.size} {x.size}"
    mesh = vtkRectilinearGrid()
    mesh.SetDimensions(x.size, y.size, z.size)
    mesh.SetXCoordinates(numpy_to_vtk(x))
    mesh.SetYCoordinates(numpy_to_vtk(y))
    mesh.SetZCoordinates(numpy_to_vtk(z))
    distances = [np.linalg.norm(np.subtract(mesh.GetPoint(n), point)) for n in range(mesh.GetNumberOfPoints())]
    assert min(distances) < 1e-12
    return float(numbers(grid.findall("Attribute/DataItem")[0]).ravel()[np.argmin(distances)])


def check_series() -> None:
    assert results.attrs["format_version"] == 1
    assert 'name = "<b>a&b"' in results["case"][()].decode()
    assert results["time"].attrs["units"] == "s" and np.array_equal(results["time"], times)
    assert len(results["probes"]) == len(probes) - 1 and len(results["channels"]) == len(channels) - 1
    for key, probe in results["probes"].items():
        assert unquote(key) == probe.attrs["name"] and probe.attrs["units"] == "Pa"
        assert np.array_equal(probe, probes[unquote(key) + "_Pa"])
    for key, column in results["channels"].items():
        assert key.endswith("_" + column.attrs["units"]) and np.array_equal(column, channels[key])


def check_membranes() -> None:
    amplitudes = results["membranes/amplitudes"][()]
    channel = results["membranes/channel"][()]
    position = results["membranes/position"][()]
    assert position[channel == 0, 0].max() < position[channel == 1, 0].min()
    for n in (0, 1):
        agree(amplitudes[:, channel == n].sum(axis=1) @ COUPLING, channels[f"ch{n}_motional_C"], 1e-6)
    agree(results["membranes/peak_deflection"], np.abs(amplitudes.sum(axis=2)).max(axis=0), 0.01)


def check_maps() -> None:
    by_time = {
        float(moment.findall("Time")[0].attrib["Value"]): {grid.attrib["Name"]: grid for grid in moment.findall("Grid")}
        for moment in ElementTree.parse(folder / "results.xdmf").findall("Domain/Grid/Grid")
    }
    grids = by_time[max(by_time)]
    keys = {dataset.attrs["name"]: key for key, dataset in results["snapshots"].items()}
    frame_times = {name: results[f"axes/snapshots/{keys[name]}/time"][()] for name in ("volume", SLICE)}
    assert list(grids) == ["volume", SLICE, "peak", "rms", "membranes"]
    assert len(frame_times["volume"]) == 3 and len(frame_times[SLICE]) == 30
    for name, probe in (("volume", "<b>a&b"), ("volume", "corner"), (SLICE, "<b>a&b")):
        signal = probes[probe + "_Pa"]
        for time in frame_times[name]:
            row = np.argmin(np.abs(times - time))
            agree(value_at(by_time[time][name], PROBES[probe]), signal[row], 1e-5, np.abs(signal).max())
    signal = probes["<b>a&b_Pa"]
    agree(value_at(grids["peak"], PROBES["<b>a&b"]), np.abs(signal).max(), 0.01)
    mean_square = np.sum((signal[1:] ** 2 + signal[:-1] ** 2) / 2 * np.diff(times)) / times[-1]
    agree(value_at(grids["rms"], PROBES["<b>a&b"]), np.sqrt(mean_square), 0.01)
    assert all(np.isfinite(values).all() and values.attrs["units"] == "Pa" for values in results["snapshots"].values())
    assert (results["snapshots/peak"][()] > 0).all()
    assert numbers(grids["membranes"].findall("Geometry/DataItem")[0]).shape == (20, 3)


probes = columns("probes.csv")
channels = columns("channels.csv")
times = probes["time_s"]
check_series()
check_membranes()
check_maps()
