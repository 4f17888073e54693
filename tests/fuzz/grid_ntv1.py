"""First inputs for the fuzz target of the same name."""
from grid_writers import SMALL, ntv1, shift


def seeds():
    return [ntv1(SMALL, shift)]
