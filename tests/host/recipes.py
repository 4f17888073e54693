"""Each recipe in sql/ runs as it stands. UTM values are from cs2cs 9.1.1; ATPOL's are from the PROJ manual."""
import subprocess
import xml.etree.ElementTree as xml

import harness

WANTED = {
    "csv": ["Copenhagen,724351.93,6175804.02,", "Hamburg,565828.46,5934039.1,", '"Nowhere yet",,,', "swapped?"],
    "generated_columns": ["well|691875.63|6098907.83"],
    "utm_zones": ["Quito|32717|781616.0|9980085.0", "Suva|32760|652334.0|7993729.0", "Pole|32661|2000000.0|2000000.0"],
    "which_crs": ["the text is|EPSG:25832", "the numbers fit|EPSG:27700", "the place has|EPSG:2113"],
    "atpol": ["north-east|650032.0|4106.0|GA05", "south-west|37074.0|676826.0|AG73", "corner|24.02761|48.75048"],
}


def output(recipe):
    return subprocess.run(["sqlite3", "-bail", ":memory:", f".load {harness.EXTENSION}", f".read sql/{recipe}.sql"],
                          capture_output=True, text=True, check=True).stdout


for recipe, parts in WANTED.items():
    printed = output(recipe)
    for part in parts:
        harness.check(part in printed, f"{recipe}: wanted {part!r} in {printed!r}")

ellipses = [shape.get("transform") for shape in xml.fromstring(output("tissot")) if shape.tag.endswith("circle")]
harness.same("Tissot's ellipses", len(ellipses), 55)
# At its centre the Winkel Tripel has the scales (1 + 2/π) / 2 and 1.
harness.same("the one at the centre", ellipses[27].replace("-0.0", "0.0"), "matrix(0.818 0.000 0.000 -1.000 0.0 0.0)")
harness.finish()
