#!/usr/bin/python3
"""Writes block/ again: one small grid as VTK (9.1 made the files that are here) and meshio save it.

The grid covers [0, 2] x [0, 1] with a quadrangle of material 1, two triangles of material 3, and a
line of material 7 at x = 0. `depth` is 10 x + y at points; `k field` is a pair of numbers a cell.
"""
from pathlib import Path

import meshio
import numpy as np
from vtkmodules import vtkCommonCore, vtkCommonDataModel, vtkFiltersGeometry, vtkIOLegacy, vtkIOXML
from vtkmodules.util.numpy_support import numpy_to_vtk

FOLDER = Path(__file__).parent / "block"
POINTS = np.array([[0, 0, 0], [1, 0, 0], [2, 0, 0], [0, 1, 0], [1, 1, 0], [2, 1, 0]], float)
CELLS = [(3, [0, 3]), (9, [0, 1, 4, 3]), (5, [1, 2, 5]), (5, [1, 5, 4])]
MATERIAL = np.array([7, 1, 3, 3], np.int32)
K = np.array([[0, 0], [1e-12, 0.5], [2e-12, 1.5], [3e-12, 2.5]])
DEPTH = (10 * POINTS[:, 0] + POINTS[:, 1]).astype(np.float32)


def named(values, name):
    array = numpy_to_vtk(values, deep=True)
    array.SetName(name)
    return array


def grid():
    made, points = vtkCommonDataModel.vtkUnstructuredGrid(), vtkCommonCore.vtkPoints()
    points.SetData(named(POINTS, "Points"))
    made.SetPoints(points)
    for kind, nodes in CELLS:
        made.InsertNextCell(kind, len(nodes), nodes)
    k = named(K, "k field")
    k.SetComponentName(1, "second")
    k.GetRange(-1)  # leaves an information key with the array
    made.GetCellData().SetScalars(named(MATERIAL.astype(np.uint8), "MaterialIDs"))
    made.GetCellData().AddArray(k)
    made.GetPointData().SetScalars(named(DEPTH, "depth"))
    note = vtkCommonCore.vtkStringArray()
    note.SetName("note")
    note.InsertNextValue("made for a test, " * 5)
    made.GetFieldData().AddArray(note)
    return made


def save(writer, name, data, **settings):
    writer.SetFileName(str(FOLDER / name))
    writer.SetInputData(data)
    for key, value in settings.items():
        getattr(writer, "Set" + key)(value)
    writer.Write()


ASCII, BINARY, APPENDED = range(3)
NONE, ZLIB, LZ4, LZMA = range(4)
for name, settings in {
    "ascii": dict(DataMode=ASCII),
    "base64": dict(DataMode=BINARY, CompressorType=NONE),
    "base64-zlib-blocks": dict(DataMode=BINARY, CompressorType=ZLIB, BlockSize=32, HeaderType=64),
    "appended-base64": dict(CompressorType=NONE, HeaderType=64),
    "appended-base64-zlib": dict(CompressorType=ZLIB),
    "appended-raw-big-endian": dict(CompressorType=NONE, EncodeAppendedData=0, ByteOrder=0),
    "appended-raw-zlib": dict(CompressorType=ZLIB, EncodeAppendedData=0),
    "appended-raw-lz4": dict(CompressorType=LZ4, EncodeAppendedData=0),
    "appended-raw-lzma": dict(CompressorType=LZMA, EncodeAppendedData=0),
}.items():
    save(vtkIOXML.vtkXMLUnstructuredGridWriter(), name + ".vtu", grid(), **settings)

surface = vtkFiltersGeometry.vtkGeometryFilter()
surface.SetInputData(grid())
surface.Update()
for version in 42, 51:
    for kind, form in (1, "ascii"), (2, "binary"):
        settings = dict(FileVersion=version, FileType=kind)
        save(vtkIOLegacy.vtkUnstructuredGridWriter(), f"v{version}-{form}.vtk", grid(), **settings)
save(vtkIOLegacy.vtkPolyDataWriter(), "polydata.vtk", surface.GetOutput())

blocks = [("line", [[0, 3]]), ("quad", [[0, 1, 4, 3]]), ("triangle", [[1, 2, 5], [1, 5, 4]])]
split = lambda values: np.split(values, [1, 2])
data = {"MaterialIDs": split(MATERIAL), "k field": split(K)}
mesh = meshio.Mesh(POINTS, blocks, {"depth": DEPTH}, data)
meshio.write(FOLDER / "meshio-zlib.vtu", mesh)
meshio.write(FOLDER / "meshio-base64.vtu", mesh, compression=None)
meshio.write(FOLDER / "meshio-lzma.vtu", mesh, compression="lzma")
