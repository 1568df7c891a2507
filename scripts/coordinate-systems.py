# Writes src-core/base/geography/epsg.json from the EPSG Dataset in PROJ's database. It needs GDAL for Python:
#   python3 scripts/coordinate-systems.py /usr/share/proj/proj.db && npm run format
import json
import re
import sqlite3
import sys
from pathlib import Path

from osgeo import osr

osr.UseExceptions()
database = sqlite3.connect(sys.argv[1])

# National and continental grids, beside every zone of UTM and of Australia's MGA.
GRIDS = [
    2056, 2154, 2157, 2169, 2180, 2193, 3005, 3006, 3031, 3034, 3035, 3067, 3116, 3310, 3347, 3395, 3413, 3577, 3763,
    3857, 3978, 5070, 5179, 5367, 5880, 6372, 6931, 6932, 6933, 8857, 21781, 23700, 27700, 28992, 29903, 31287, 31370,
    31466, 31467, 31468,
]  # fmt: skip
COORDINATE_FRAME = 9607
SHIFTS = """
    select h.method_code, tx, ty, tz, rx, ry, rz, scale_difference from helmert_transformation h
    join usage u on u.object_table_name = 'helmert_transformation' and u.object_auth_name = 'EPSG' and u.object_code = h.code
    join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
    where h.auth_name = 'EPSG' and not h.deprecated and source_crs_code = ? and target_crs_code = 4326
    and translation_uom_code = 9001
    and (method_code = 9603 or method_code in (9606, 9607) and rotation_uom_code = 9104 and scale_difference_uom_code = 9202)
    order by (north_lat - south_lat) * (east_lon - west_lon + 360 * (east_lon < west_lon)) desc, accuracy limit 1
"""


def system(code):
    found = osr.SpatialReference()
    found.ImportFromEPSG(code)
    return found


def shift_of(code):
    """The shift to WGS 84 that holds over the widest area."""
    row = database.execute(SHIFTS, [code]).fetchone()
    if row is None:
        return "0,0,0" if code == 4326 else None
    sign = -1 if int(row[0]) == COORDINATE_FRAME else 1
    terms = row[1:4] if row[4] is None else [*row[1:4], *(sign * angle + 0 for angle in row[4:7]), row[7]]
    return ",".join(f"{term:.10g}" for term in terms)


def datum_names(found):
    """The names that .prj files give the datum, reduced as `datumKey` reduces them."""
    texts = [found.ExportToWkt([f"FORMAT={style}"]) for style in ["WKT1_ESRI", "WKT1_GDAL"]]
    names = [re.search(r'DATUM\["(?:D_)?([^"]*)', text)[1] for text in texts]
    return sorted({re.sub("[^a-z0-9]", "", name.lower()) for name in names})


datums = {}
for (code,) in database.execute("select code from geodetic_crs where auth_name = 'EPSG' and type = 'geographic 2D' and not deprecated").fetchall():
    found, shift = system(int(code)), shift_of(code)
    if shift and found.GetAttrValue("PRIMEM") == "Greenwich" and found.GetAngularUnitsName() == "degree":
        datums[str(code)] = " ".join([f"{found.GetSemiMajor():.12g}", f"{found.GetInvFlattening():.12g}", shift, *datum_names(found)])

projected = {}
for code, name, base in database.execute("select code, name, geodetic_crs_code from projected_crs where auth_name = 'EPSG' and not deprecated").fetchall():
    if str(base) in datums and (int(code) in GRIDS or re.search(r"/ (UTM|MGA) zone \d+[NS]?$", name)):
        terms = system(int(code)).ExportToProj4().split()
        own = [term for term in terms if not re.match(r"\+(datum|ellps|towgs84|no_defs|wktext|units=m$)", term)]
        projected[str(code)] = " ".join([str(base), *own])

target = Path(__file__).parent.parent / "src-core/base/geography/epsg.json"
target.write_text(json.dumps({"datums": datums, "projected": projected}, indent=2) + "\n")
