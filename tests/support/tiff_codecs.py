"""The plainest valid stream of each TIFF compression that grids may use, by the number that the Compression tag has."""
import lzma
import zlib

from grid_writers import image


def pieces(data, size):
    return [data[start:start + size] for start in range(0, len(data), size)]


def lzw(data):
    """Single bytes, with the table cleared (256) before codes would outgrow nine bits; 257 ends it."""
    codes = [code for piece in pieces(data, 200) for code in (256, *piece)] + [257]
    return bytes(int(bits.ljust(8, "0"), 2) for bits in pieces("".join(f"{code:09b}" for code in codes), 8))


def packbits(data):
    return b"".join(bytes([len(piece) - 1]) + piece for piece in pieces(data, 128))


def zstd(data):
    """A frame of one raw block (RFC 8878), so for up to 128 KiB."""
    return b"\x28\xb5\x2f\xfd\xa0" + len(data).to_bytes(4, "little") + (len(data) << 3 | 1).to_bytes(3, "little") + data


CODECS = {1: bytes, 5: lzw, 8: zlib.compress, 32773: packbits, 32946: zlib.compress, 34925: lzma.compress, 50000: zstd}


def compressed(compression, mesh, field, **options):
    tags, blocks = image(mesh, field, tags={259: ("H", [compression])}, **options)
    return tags, [CODECS[compression](block) for block in blocks]
