"""Debian's libproj on arrays of points, as a yardstick for each operation of the catalog."""
import ctypes
import math
from array import array

LIBRARY = ctypes.CDLL("libproj.so.25")
LIBRARY.proj_create.restype = ctypes.c_void_p
LIBRARY.proj_create.argtypes = [ctypes.c_void_p, ctypes.c_char_p]
LIBRARY.proj_destroy.argtypes = [ctypes.c_void_p]
LIBRARY.proj_angular_input.argtypes = LIBRARY.proj_angular_output.argtypes = [ctypes.c_void_p, ctypes.c_int]
LIBRARY.proj_trans_generic.argtypes = [ctypes.c_void_p, ctypes.c_int,
                                       *[ctypes.c_void_p, ctypes.c_size_t, ctypes.c_size_t] * 4]
LIBRARY.proj_log_level(None, 0)
DIMENSIONS = 4


def with_angles(points, convert):
    return array("d", (convert(value) if index % DIMENSIONS < 2 else value for index, value in enumerate(points)))


class Peer:
    """One definition; false if libproj refuses it. Points are interleaved x, y, z, t; a direction is 1 or -1."""

    def __init__(self, definition):
        self.handle = LIBRARY.proj_create(None, definition.encode())

    def __bool__(self):
        return bool(self.handle)

    def __del__(self):
        LIBRARY.proj_destroy(self.handle)

    def prepared(self, points, direction):
        """The points with angles in radians, as `run` takes them."""
        return with_angles(points, math.radians) if LIBRARY.proj_angular_input(self.handle, direction) else points

    def run(self, points, direction):
        result = array("d", points)
        address, length = result.buffer_info()
        columns = [part for k in range(DIMENSIONS) for part in (address + 8 * k, 8 * DIMENSIONS, length // DIMENSIONS)]
        LIBRARY.proj_trans_generic(self.handle, direction, *columns)
        return result

    def transform(self, points, direction):
        """With angles in degrees at both ends."""
        result = self.run(self.prepared(points, direction), direction)
        return with_angles(result, math.degrees) if LIBRARY.proj_angular_output(self.handle, direction) else result


def ours(db, definition, points, direction):
    """The same through the extension; a point that fails becomes NaN."""
    verb = "cct_fwd" if direction > 0 else "cct_inv"
    blob, = db.execute(f"SELECT {verb}_array(?, ?, {DIMENSIONS}, '--or-null')", (definition, points)).fetchone()
    return array("d", blob)


def rows(points):
    return [tuple(points[start:start + DIMENSIONS]) for start in range(0, len(points), DIMENSIONS)]


def flat(points):
    return array("d", (value for point in points for value in point))
