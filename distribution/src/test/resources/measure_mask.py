"""Opens masks with gdspy and ezdxf, and prints what it measures in them. Sizes are in nanometres."""
import sys
from typing import Any

import ezdxf
import gdspy
from ezdxf.lldxf.encoding import decode_dxf_unicode

FAR = 1e10


def read_gds(name: str) -> tuple[list[Any], list[str]]:
    library = gdspy.GdsLibrary(infile=name, units="import")
    assert library.precision == 1e-9, library.precision
    (cell,) = library.top_level()
    shapes = cell.get_polygons(by_spec=True)
    assert list(shapes) == [(1, 0)], list(shapes)
    return [points * library.unit * 1e9 for points in shapes[1, 0]], [label.text for label in cell.labels]


def read_dxf(name: str) -> tuple[list[Any], list[str]]:
    drawing: Any = ezdxf.readfile(name)
    audit = drawing.audit()
    assert not audit.has_errors and not audit.has_fixes, (audit.errors, audit.fixes)
    assert drawing.header["$INSUNITS"] == ezdxf.enums.InsertUnits.Microns
    outlines = drawing.modelspace().query("POLYLINE[layer=='METAL']")
    notes = drawing.modelspace().query("TEXT[layer=='NOTES']")
    assert all(outline.is_closed for outline in outlines)
    assert len(outlines) + len(notes) == len(drawing.modelspace())
    polygons = [[(1000 * point.x, 1000 * point.y) for point in outline.points()] for outline in outlines]
    return polygons, [decode_dxf_unicode(note.plain_text()) for note in notes]


def combine(one: Any, other: Any, operation: str) -> list[Any]:
    return gdspy.boolean(one, other, operation, precision=0.25, max_points=0).polygons


def cut(comb: Any, axis: int, level: float) -> list[tuple[int, int]]:
    """Where a line along an axis, at a level of the other axis, runs on metal."""
    step = -1 if axis else 1
    line = gdspy.Rectangle((-FAR, level)[::step], (FAR, level + 1)[::step])
    return sorted((round(min(piece[:, axis])), round(max(piece[:, axis]))) for piece in combine([comb], line, "and"))


def measure(polygons: list[Any]) -> str:
    combs = sorted(combine(polygons, None, "or"), key=lambda comb: min(comb[:, 1]))
    if len(combs) != 2:
        return f"pieces {len(combs)}"
    middle = (min(combs[0][:, 1]) + max(combs[1][:, 1])) // 2
    a, b = (cut(comb, 0, middle) for comb in combs)
    bands = sorted(a + b)
    assert bands[0::2] == a and bands[1::2] == b, "the bands do not alternate"
    first_a, first_b = cut(combs[0], 1, a[0][0])[-1], cut(combs[1], 1, b[0][0])[0]
    bus_a, bus_b = cut(combs[0], 1, b[0][0])[-1], cut(combs[1], 1, a[0][0])[0]
    found = {
        "bands": {len(a), len(b)},
        "a": {right - left for left, right in a},
        "b": {right - left for left, right in b},
        "gap": {later[0] - earlier[1] for earlier, later in zip(bands, bands[1:])},
        "overlap": {first_a[1] - first_b[0]},
        "tip": {first_b[0] - bus_a[1], bus_b[0] - first_a[1]},
    }
    return "pieces 2 " + " ".join(f"{key} {sorted(values)}" for key, values in found.items())


for path in sys.argv[1:]:
    metal, texts = read_gds(path) if path.endswith(".gds") else read_dxf(path)
    print(f"{path}: {measure(metal)}")
    print(f"{path}: {texts[-1]}")
