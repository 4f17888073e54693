"""First inputs for the fuzz target of the same name."""
from grid_writers import SMALL, Mesh, gtx, height


def seeds():
    return [gtx(SMALL, height), gtx(SMALL, height, "d"), gtx(Mesh(0, -90, 90, 4, 3), height)]
