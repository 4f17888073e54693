"""A GeoTIFF in a general-purpose compression is read. Any other is refused before its decoder can end the process."""
import struct

from grid_writers import MESH, SMALL, height, image, tiff
from harness import connect, finish, near, refused, value
from tiff_codecs import CODECS, compressed

db = connect()
RIGHT = [5.1, 51.1, -height(5.1, 51.1)]
OLD_JPEG, JBIG, LERC = 6, 34661, 34887


def run(data):
    value(db, "proj_grid_add('held', ?)", data)
    return value(db, "cct_fwd('+proj=vgridshift +grids=held', 5.1, 51.1, 0)")


def marked(compression, order="<", code="H", **options):
    tags, blocks = image(SMALL, height, order, **options)
    return {**tags, 259: (code, [compression])}, blocks


def turned_away(title, data, compression):
    refused(title, run(data), f'"held" has TIFF compression {compression}, and only')


for order, big in [("<", False), (">", False), ("<", True), (">", True)]:
    form = {"order": order, "big": big}
    for compression in CODECS:
        near(f"{compression} {form}", run(tiff(compressed(compression, MESH, height, order=order, tile=16), **form)),
             RIGHT, 1e-5)
    near(f"as a long, {form}", run(tiff(marked(1, order, "I"), **form)), RIGHT, 1e-5)
    plain = marked(1, order)
    for compression in [0, 2, 3, 4, OLD_JPEG, 7, 32766, 32809, 32909, JBIG, 34676, LERC, 50001, 60000]:
        turned_away(f"first image, {form}", tiff(marked(compression, order), **form), compression)
    turned_away(f"as a long, {form}", tiff(marked(LERC, order, "I"), **form), LERC)
    turned_away(f"third image, {form}", tiff(plain, plain, marked(LERC, order), **form), LERC)
    turned_away(f"overview, {form}", tiff(plain, marked(OLD_JPEG, order, tags={254: ("I", [1])}), **form), OLD_JPEG)
    turned_away(f"after many tags, {form}",
                tiff(marked(LERC, order, tags={tag: ("H", [0]) for tag in range(1, 100)}), **form), LERC)

tags, blocks = marked(1)
near("no compression stated", run(tiff(({tag: tags[tag] for tag in tags if tag != 259}, blocks))), RIGHT, 1e-5)
for entry in [("H", [1, LERC]), ("d", [LERC])]:
    refused(f"compression {entry}", run(tiff(({**tags, 259: entry}, blocks))), "compression is not one number")
twice = tiff(marked(1, tags={260: ("H", [LERC])})).replace(struct.pack("<2H", 260, 3), struct.pack("<2H", 259, 3))
turned_away("stated twice", twice, LERC)
refused("too many tags", run(b"II*\0\10\0\0\0\1\20"), "over 4096 tags")
refused("the way out", run(tiff(marked(LERC))), "convert it with gdal_translate -co COMPRESS=DEFLATE")

# Each of these ends a process that lets Debian 12's libtiff decode it.
turned_away("old JPEG, cut short", tiff(marked(OLD_JPEG, tags={262: ("H", [6]), 277: ("H", [3])}))[:-1], OLD_JPEG)
vast = struct.pack(">4B3I4B", 0, 0, 1, 0, 2 ** 31, 2 ** 20, 128, 8, 0, 3, 0) + bytes(20) + b"\xff\2"
turned_away("JBIG of a vast image", tiff((marked(JBIG)[0], [bytes(int(f"{b:08b}"[::-1], 2) for b in vast)])), JBIG)
no_tiles = b"CntZImage " + struct.pack("<4id3if", 11, 8, 3, 4, 0, 0, 1, 0, 0) + bytes(64)
turned_away("LERC with no rows of tiles", tiff((marked(LERC)[0], [no_tiles])), LERC)
finish()
