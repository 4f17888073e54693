"""Seeds for the PROJJSON target: the texts of the SQL tests, and the WKT target's objects."""
from seeds import literals
from wkt import exported


def seeds():
    return exported("PROJJSON") + [text for text in literals() if text.startswith(b'{"type"')]
