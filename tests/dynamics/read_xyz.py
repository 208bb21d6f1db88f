"""Prints what ASE finds in an extended XYZ file: read_xyz.py FILE.xyz FILE.csv."""
import sys

import ase.io
import numpy

atoms = ase.io.read(sys.argv[1])
table = numpy.loadtxt(sys.argv[2], delimiter=",", skiprows=1)
dimension = atoms.info["dimension"]
radius = atoms.arrays["radius"].max()
distances = atoms.get_all_distances(mic=True) + numpy.eye(len(atoms))
print("count", len(atoms), "periodic", atoms.pbc.sum(), "volume", atoms.get_volume())
print("same as the table:", (atoms.positions[:, :dimension] == table).all())
print("radius", radius, "closest", distances.min() / radius, "density", atoms.info["density"])
