"""First inputs for the fuzz target of the same name."""
from grid_writers import triangulation


def seeds():
    vertices = [[x, y, x + 0.1, y * 2] for y in range(3) for x in range(3)]
    triangles = [corners for n in (0, 1, 3, 4) for corners in ([n, n + 1, n + 3], [n + 1, n + 4, n + 3])]
    heights = {"transformed_components": ["vertical"],
               "vertices_columns": ["source_x", "source_y", "source_z", "target_z"]}
    return [triangulation(vertices, triangles, fallback_strategy="nearest_side"),
            triangulation(vertices, triangles, fallback_strategy="nearest_centroid", **heights)]
