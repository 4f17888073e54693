"""First inputs for the fuzz target of the same name."""
from grid_writers import SMALL, ctable2, shift


def seeds():
    return [ctable2(SMALL, shift)]
