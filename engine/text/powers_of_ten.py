"""Prints powers_of_ten.c: `python3 engine/text/powers_of_ten.py | clang-format > engine/text/powers_of_ten.c`."""
from fractions import Fraction

LEAST, GREATEST = -342, 324


def leading_bits(exponent: int) -> int:
    """10 ** exponent, scaled by a power of two into [2 ** 127, 2 ** 128) and rounded down."""
    scaled = int(Fraction(10) ** exponent * 2 ** 2048)
    return scaled >> (scaled.bit_length() - 128)


def main() -> None:
    print('/* Written by powers_of_ten.py. */\n#include "engine/text/powers_of_ten.h"\n')
    print("const uint64_t powers_of_ten[POWER_GREATEST - POWER_LEAST + 1][2] = {")
    for bits in map(leading_bits, range(LEAST, GREATEST + 1)):
        print(f"    {{0x{bits >> 64:016x}, 0x{bits % 2 ** 64:016x}}},")
    print("};")


if __name__ == "__main__":
    main()
