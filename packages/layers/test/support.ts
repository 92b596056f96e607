import { rectangle } from "../../../testing/shapes.js";

export const feature = (geometry, properties = {}, more = {}) => ({ type: "Feature", ...more, properties, geometry });
export const layer = (...features) => ({ type: "FeatureCollection", features });
export const polygon = (...rings) => ({ type: "Polygon", coordinates: rings });
export const box = (x, y, width, height, properties = {}, more = {}) =>
  feature(polygon(rectangle(x, y, width, height)), properties, more);
export const point = (x, y, properties = {}) => feature({ type: "Point", coordinates: [x, y] }, properties);
export const line = (...coordinates) => feature({ type: "LineString", coordinates });

export const layerOf = (areas) =>
  layer(...areas.map((coordinates, n) => feature({ type: "MultiPolygon", coordinates }, { n })));
export const propertiesOf = ({ features }) => features.map(({ properties }) => properties);
export const areasOf = ({ features }) =>
  features.map(({ geometry: g }) => (!g ? [] : g.type === "Polygon" ? [g.coordinates] : g.coordinates));
