"""First inputs for the fuzz target of the same name."""
from grid_writers import SMALL, Mesh, ntv2, shift


def seeds():
    child = (Mesh(5, 51, 0.125, 2, 2), shift, "CHILD", "ONLY")
    return [ntv2((SMALL, shift), order=">"), ntv2((SMALL, shift), child)]
