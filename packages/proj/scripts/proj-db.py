"""Prints as JSON what tables.mjs needs of PROJ's database, whose path is the argument."""
import json, sqlite3, sys
from osgeo import gdal, osr

gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
db = sqlite3.connect(sys.argv[1])
db.row_factory = sqlite3.Row
rows = lambda query: [dict(row) for row in db.execute(query)]


def with_wkt(row):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(f"{row['authority']}:{row['code']}")
    return {**row, "wkt": crs.ExportToWkt(["FORMAT=WKT2_2019"])}


json.dump({
    "version": rows("select value from metadata where key = 'EPSG.VERSION'")[0]["value"],
    "geographic": [with_wkt(row) for row in rows("""
        select c.auth_name authority, c.code, c.name, c.deprecated, d.name datum, (
            select group_concat(alt_name, ';') from alias_name
            where table_name = 'geodetic_datum' and auth_name = d.auth_name and code = d.code) aliases
        from geodetic_crs c join geodetic_datum d on d.auth_name = c.datum_auth_name and d.code = c.datum_code
        where c.type = 'geographic 2D' and c.auth_name in ('EPSG', 'IGNF')""")],
    "projected": [with_wkt(row) for row in rows("""
        select auth_name authority, code, name, deprecated, geodetic_crs_code base, (
            select group_concat(alt_name, ';') from alias_name
            where table_name = 'projected_crs' and auth_name = p.auth_name and code = p.code and source = 'ESRI') esriNames
        from projected_crs p where auth_name in ('EPSG', 'IGNF')""")],
    "withHeights": rows("""
        select a.code, min(b.deprecated * 100000 + b.code) % 100000 horizontal, '' vertical
        from geodetic_crs a join geodetic_crs b using (auth_name, datum_auth_name, datum_code)
        where auth_name = 'EPSG' and a.type = 'geographic 3D' and b.type = 'geographic 2D' group by a.code
        union all
        select code, horiz_crs_code, 'EPSG:' || vertical_crs_code from compound_crs where auth_name = 'EPSG'"""),
}, sys.stdout)
