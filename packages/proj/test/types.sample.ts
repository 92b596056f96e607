// Compiled, not run.
import {
  type C2D,
  fromWkt,
  type G2D,
  type MultiPolygon,
  type Polygon,
  type Position,
  point,
  polygon,
  union,
  WEB_MERCATOR,
  WGS84,
} from "@ringwork/ogc";
import { geodesicArea, geodesicDistance, registerCrs, reproject, utm } from "@ringwork/proj";
import { exactly } from "../../ogc/test/exactly.js";

const degrees = polygon(WGS84);
const metres = reproject(degrees, utm(31, "north"));

exactly<Polygon<C2D>>()(metres);
exactly<Polygon<G2D>>()(reproject(metres, WGS84));
exactly<Polygon<Position>>()(reproject(metres, 4326));
exactly<Polygon<C2D>>()(reproject(degrees, registerCrs(2154, "", "projected")));
exactly<MultiPolygon<G2D>>()(union(reproject(fromWkt(""), WGS84), degrees));

// @ts-expect-error the result is in metres
union(degrees, metres);
// @ts-expect-error the ellipsoid takes degrees
geodesicArea(metres);
// @ts-expect-error for both points
geodesicDistance(point(WGS84), point(WEB_MERCATOR));
