"""Writes small grids and models for the tests, from the formats' specifications.

A field is a function of longitude and latitude. Horizontal ones give (east, north) in seconds of arc.
"""
import json
import math
import struct
import zlib
from collections import namedtuple


class Mesh(namedtuple("Mesh", "west south step columns rows")):
    @property
    def east(self):
        return self.west + self.step * (self.columns - 1)

    @property
    def north(self):
        return self.south + self.step * (self.rows - 1)

    def nodes(self, from_east=False, from_north=False):
        columns, rows = range(self.columns), range(self.rows)
        return [(self.west + i * self.step, self.south + j * self.step)
                for j in (rows[::-1] if from_north else rows) for i in (columns[::-1] if from_east else columns)]

    def triangles(self):
        """Two for each cell, as numbers of nodes."""
        row = self.columns
        cells = [n for n in range(row * (self.rows - 1)) if (n + 1) % row]
        return [corners for n in cells for corners in ([n, n + 1, n + row], [n + 1, n + row + 1, n + row])]


def gtx(mesh, field, code="f"):
    values = [field(*node) for node in mesh.nodes()]
    return struct.pack(f">4d2i{len(values)}{code}", mesh.south, mesh.west, mesh.step, mesh.step,
                       mesh.rows, mesh.columns, *values)


def ctable2(mesh, field, unit=math.radians(1 / 3600)):
    geometry = [math.radians(v) for v in (mesh.west, mesh.south, mesh.step, mesh.step)]
    header = struct.pack("<96s4d2i24x", b"CTABLE V2.0     test", *geometry, mesh.columns, mesh.rows)
    return header + b"".join(struct.pack("<2f", -e * unit, n * unit) for e, n in (field(*p) for p in mesh.nodes()))


def records(order, **values):
    codes = {int: "i4x", float: "d", bytes: "8s"}
    values = {label: v.ljust(8).encode() if isinstance(v, str) else v for label, v in values.items()}
    return b"".join(label.ljust(8).encode() + struct.pack(order + codes[type(v)], v) for label, v in values.items())


def ntv1(mesh, field):
    header = records(">", HEADER=12, S=float(mesh.south), N=float(mesh.north), E=-float(mesh.east), W=-float(mesh.west),
                     DN=float(mesh.step), DW=float(mesh.step), TYPE="SECONDS", FROM="A", TO="B", A=0.0, B=0.0)
    return header + b"".join(struct.pack(">2d", n, -e) for e, n in (field(*p) for p in mesh.nodes(from_east=True)))


def ntv2(*subgrids, order="<", unit="SECONDS"):
    """Each subgrid is (mesh, field) or (mesh, field, name, parent)."""
    per_degree = {"MINUTES": 60.0, "DEGREES": 1.0}.get(unit, 3600.0)
    out = records(order, NUM_OREC=11, NUM_SREC=11, NUM_FILE=len(subgrids), GS_TYPE=unit, VERSION="NTv2.0", SYSTEM_F="A",
                  SYSTEM_T="B", MAJOR_F=0.0, MINOR_F=0.0, MAJOR_T=0.0, MINOR_T=0.0)
    for mesh, field, name, parent in ((*subgrid, "ONLY", "NONE")[:4] for subgrid in subgrids):
        out += records(order, SUB_NAME=name, PARENT=parent, CREATED="", UPDATED="", S_LAT=mesh.south * per_degree,
                       N_LAT=mesh.north * per_degree, E_LONG=-mesh.east * per_degree, W_LONG=-mesh.west * per_degree,
                       LAT_INC=mesh.step * per_degree, LONG_INC=mesh.step * per_degree,
                       GS_COUNT=mesh.columns * mesh.rows)
        out += b"".join(struct.pack(order + "4f", n * per_degree / 3600, -e * per_degree / 3600, 0, 0)
                        for e, n in (field(*p) for p in mesh.nodes(from_east=True)))
    return out + records(order, END=0.0)


def predict(row, code, order, step, predictor):
    """One row of samples as bytes, after TIFF's horizontal (2) or floating-point (3) differencing."""
    size = struct.calcsize(code)
    if predictor == 2:
        differences = [(v - (row[i - step] if i >= step else 0)) % 256 ** size for i, v in enumerate(row)]
        return struct.pack(f"{order}{len(row)}{code.upper()}", *differences)
    if predictor == 3:
        plain = struct.pack(f">{len(row)}{code}", *row)
        planes = b"".join(plain[i::size] for i in range(size))
        return bytes((v - (planes[i - step] if i >= step else 0)) % 256 for i, v in enumerate(planes))
    return struct.pack(f"{order}{len(row)}{code}", *row)


def metadata(items):
    """From {name: value} for the image, or {name: [a value for each band]}."""
    lines = [f'<Item name="{name}" sample="{band}" role="{name.lower()}">{value}</Item>'
             for name, values in items.items() if isinstance(values, list)
             for band, value in enumerate(values) if value is not None]
    lines += [f'<Item name="{name}">{value}</Item>' for name, value in items.items() if not isinstance(value, list)]
    return "<GDALMetadata>\n  " + "\n  ".join(lines) + "\n</GDALMetadata>"


def image_tags(mesh, bands, code="f", tile=None, strip=None, planar=False, deflate=False, predictor=1, area=False,
               matrix=False, model=2, nodata=None, items=None, tags=None):
    inset = mesh.step / 2 if area else 0
    found = {256: ("I", [mesh.columns]), 257: ("I", [mesh.rows]), 258: ("H", [8 * struct.calcsize(code)] * bands),
             259: ("H", [8 if deflate else 1]), 262: ("H", [1]), 277: ("H", [bands]), 284: ("H", [2 if planar else 1]),
             339: ("H", [3 if code in "fd" else 2 if code.islower() else 1] * bands),
             34735: ("H", [1, 1, 1, 2, 1024, 0, 1, model, 1025, 0, 1, 1 if area else 2])}
    found.update({322: ("I", [tile]), 323: ("I", [tile])} if tile else {278: ("I", [strip or mesh.rows])})
    if matrix:
        found[34264] = ("d", [mesh.step, 0, 0, mesh.west, 0, mesh.step, 0, mesh.south, *[0] * 7, 1])
    else:
        found[33550] = ("d", [mesh.step, mesh.step, 0])
        found[33922] = ("d", [0, 0, 0, mesh.west - inset, mesh.north + inset, 0])
    optional = {317: predictor > 1 and ("H", [predictor]), 338: bands > 1 and ("H", [0] * (bands - 1)),
                42112: items and ("s", metadata(items)), 42113: nodata is not None and ("s", str(nodata))}
    return {tag: value for tag, value in {**found, **optional, **(tags or {})}.items() if value}


def image(mesh, field, order="<", **options):
    """One image of a TIFF, as (tags, blocks). The field gives a sample for each band; a matrix runs bottom-up."""
    nodes = [field(*node) for node in mesh.nodes(from_north=not options.get("matrix"))]
    nodes = [node if isinstance(node, tuple) else (node,) for node in nodes]
    bands, tile = len(nodes[0]), options.get("tile")
    width, height = tile or mesh.columns, tile or options.get("strip") or mesh.rows
    blocks = []
    for plane in [[band] for band in range(bands)] if options.get("planar") else [range(bands)]:
        for top in range(0, mesh.rows, height):
            for left in range(0, mesh.columns, width):
                rows = [[nodes[j * mesh.columns + i][band] if i < mesh.columns and j < mesh.rows else 0
                         for i in range(left, left + width) for band in plane]
                        for j in range(top, top + height if tile else min(top + height, mesh.rows))]
                block = b"".join(predict(row, options.get("code", "f"), order, len(plane), options.get("predictor"))
                                 for row in rows)
                blocks.append(zlib.compress(block) if options.get("deflate") else block)
    return image_tags(mesh, bands, **options), blocks


def tiff(*images, order="<", big=False):
    """Each image's blocks, then its tags' values, then its directory."""
    pointer, room = ("Q", 8) if big else ("I", 4)
    out = bytearray(b"II" if order == "<" else b"MM")
    out += struct.pack(order + "HHHQ", 43, 8, 0, 0) if big else struct.pack(order + "HI", 42, 0)
    link = len(out) - room
    for tags, blocks in images:
        offsets = []
        for block in blocks:
            offsets.append(len(out))
            out += block + bytes(len(block) % 2)
        where, sizes = (324, 325) if 322 in tags else (273, 279)
        tags = {where: ("I", offsets), sizes: ("I", [len(block) for block in blocks]), **tags}
        directory = struct.pack(order + ("Q" if big else "H"), len(tags))
        for tag, (code, values) in sorted(tags.items()):
            data = values.encode() + b"\0" if code == "s" else struct.pack(f"{order}{len(values)}{code}", *values)
            directory += struct.pack(f"{order}HH{pointer}", tag, {"s": 2, "H": 3, "I": 4, "d": 12}[code],
                                     len(data) // struct.calcsize(code))
            directory += data.ljust(room, b"\0") if len(data) <= room else struct.pack(order + pointer, len(out))
            out += b"" if len(data) <= room else data + bytes(len(data) % 2)
        struct.pack_into(order + pointer, out, link, len(out))
        out += directory + bytes(room)
        link = len(out) - room
    return bytes(out)


def geotiff(mesh, field, order="<", big=False, **options):
    return tiff(image(mesh, field, order, **options), order=order, big=big)


def date(year):
    return f"{year}-01-01T00:00:00Z"


def extent(*box):
    return {"type": "bbox", "parameters": {"bbox": box}}


def component(filename, box, displacement="3d", time=None, interpolation="bilinear"):
    return {"displacement_type": displacement, "extent": extent(*box), "time_function": time or {"type": "constant"},
            "description": "test", "uncertainty_type": "none",
            "spatial_model": {"type": "GeoTIFF", "interpolation_method": interpolation, "filename": filename}}


def deformation_model(box, *components, crs="EPSG:4326", **members):
    return json.dumps({
        "file_type": "deformation_model_master_file", "format_version": "1.0", "source_crs": crs, "target_crs": crs,
        "definition_crs": crs, "horizontal_offset_unit": "metre", "horizontal_offset_method": "addition",
        "vertical_offset_unit": "metre", "extent": extent(*box),
        "time_extent": {"first": date(1900), "last": date(2100)}, "components": components, **members}).encode()


def triangulation(vertices, triangles, **members):
    return json.dumps({
        "file_type": "triangulation_file", "format_version": "1.1", "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"], "vertices": vertices,
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"], "triangles": triangles, **members}).encode()


# Bilinear fields, which interpolation reproduces exactly and floats hold exactly on these meshes.
MESH = Mesh(4, 50, 0.25, 21, 19)
SMALL = Mesh(5, 51, 0.25, 4, 3)


def height(lon, lat):
    return 40 + 2 * (lon - 4) - (lat - 50) + (lon - 4) * (lat - 50)


def shift(lon, lat):
    return 3 + (lon - 4) / 2 - (lat - 50) / 4, -2 + (lon - 4) * (lat - 50) / 8


def shifted(lon, lat, field=shift):
    east, north = field(lon, lat)
    return [lon + east / 3600, lat + north / 3600]


def north_first(field):
    """A horizontal field in the band order of a GeoTIFF."""
    return lambda lon, lat: field(lon, lat)[::-1]
