"""Answers for the tests from PROJ, through GDAL: a line of JSON for each line that it reads.

{"id"} gives a system's texts, and where three positions of WGS 84 in its area land.
{"text"} gives the ids that a definition matches, and with "at" where that position lands.
"""
import json, sys
from osgeo import gdal, osr

gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")


def read(text):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(text)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def attempt(action):
    try:
        return action()
    except Exception:
        return None


def images(crs, positions):
    transform = osr.CoordinateTransformation(WGS84, crs)
    return [json.loads(json.dumps(transform.TransformPoint(*each)[:2], allow_nan=False)) for each in positions]


def describe(crs):
    area = crs.GetAreaOfUse()
    west, south = area.west_lon_degree, area.south_lat_degree
    width, height = (area.east_lon_degree - west) % 360 or 360, area.north_lat_degree - south
    shares = [(0.5, 0.5), (0.37, 0.68), (0.71, 0.29)]
    positions = [[(west + u * width + 180) % 360 - 180, south + v * height] for u, v in shares]
    texts = {name: attempt(lambda: crs.ExportToWkt([f"FORMAT={name}"])) for name in ["WKT1_ESRI", "WKT1_GDAL", "WKT2_2019"]}
    texts["PROJJSON"] = attempt(lambda: crs.ExportToPROJJSON(["MULTILINE=NO"]))
    return {"texts": texts, "proj": attempt(crs.ExportToProj4), "positions": positions, "images": attempt(lambda: images(crs, positions))}


def match(crs, at):
    if at:
        return {"image": images(crs, [at])[0]}
    matches = [(f"{each.GetAuthorityName(None)}:{each.GetAuthorityCode(None)}", confidence) for each, confidence in crs.FindMatches()]
    return {"ids": [name for name, confidence in matches if confidence >= 90]}


WGS84 = read("EPSG:4326")
for line in sys.stdin:
    asked = json.loads(line)
    answer = attempt(lambda: describe(read(asked["id"])) if "id" in asked else match(read(asked["text"]), asked.get("at")))
    print(json.dumps({**asked, **(answer or {})}), flush=True)
