import { createTransform } from "@ringwork/proj";
import { readCrs } from "@ringwork/proj/crs";
import { beforeAll, describe, expect, test } from "vitest";
import { askProj, hasProj } from "./reference.js";

const EPSG = `
  4269 4258 4267 4230 4277 4283 7844 4167 4272 4612 6668 4301 4490 4674 4618 4171 4275 4807 4314 4289 4313 4284 4617 6318
  3857 3395 32633 32618 32756 3413 3031 3995 5041 6933 6931 3832 3994 8857
  25832 25833 25830 3035 3034 27700 29902 29903 2157 2154 27572 3946 28992 31370 3812 2169 31467 31468 5243 4647
  2056 21781 31287 31256 5514 5513 2180 23700 3844 3765 3794 2100 3003 3004 6707 23030 3763 20790 3006 3021 3067 2393
  3301 3059 3346 3057 28406 5254 2039
  26910 26917 26915 26717 5070 6350 2263 2229 2227 2272 2276 2248 2249 3435 2926 32118 6539 3310 3338 3078 26931 6201
  3005 3347 3978 2952 2953 3161 6372 31983 29193 5880 3116 9377 6247 22185 32719 24879
  28355 7855 3577 3112 2193 27200 6677 2451 30169 5179 5186 4547 4527 3826 2326 3414 3168 29873 24047 3405 7755
  2053 2048 22992 20137 26191 30791 8441`;
const IDS = [
  ...EPSG.trim()
    .split(/\s+/)
    .map((code) => `EPSG:${code}`),
  ...[102003, 102008, 54009, 54030].map((code) => `ESRI:${code}`),
];

/** Where a datum has several shifts of one accuracy, PROJ may take another. These are the published accuracies. */
const ACCURACIES = { "EPSG:23030": 10, "EPSG:26717": 10 };
/** GDAL 3.6 reads these right, but finds no code for them even in the .prj files that it writes itself. */
const SOUTH_AFRICAN = /^EPSG:20(48|53) esri$/;
const METRES_PER_DEGREE = 111_320;

const WGS84 = readCrs(4326);
const metresIn = (crs) => crs.unitSize * (crs.kind === "geographic" ? METRES_PER_DEGREE : 1);
const apart = ([x, y], [u, v]) => Math.hypot(x - u, y - v);

describe.skipIf(!hasProj)("against PROJ without grids", () => {
  let answers: Map<string, { texts; positions; images }>;
  beforeAll(() => {
    answers = new Map(askProj(IDS.map((id) => ({ id }))).map((answer) => [answer.id, answer]));
  });

  test("there are more than 100 systems", () => expect(new Set(IDS).size).toBeGreaterThan(100));

  test.each(IDS)("%s as a code, as Esri's WKT, as WKT 1 and 2 and as PROJJSON", (id) => {
    const { texts, positions, images } = answers.get(id);
    const limit = ACCURACIES[id] ?? 5;
    for (const [form, text] of Object.entries({ code: id, ...texts })) {
      // WKT 1 has no words for some methods.
      if (text === null && form === "WKT1_GDAL") continue;
      const crs = readCrs(text);
      expect(crs.id, form).toBe(id);
      // Without onWarning, any doubt would be an error.
      const image = createTransform(WGS84, crs)(...positions[0]);
      expect(apart(image, images[0]) * metresIn(crs), form).toBeLessThan(limit);
      const back = createTransform(crs, WGS84)(...images[0]);
      expect(apart(back, positions[0]) * METRES_PER_DEGREE, form).toBeLessThan(limit);
    }
  });

  test("GDAL knows what we write by its code", () => {
    const asked = IDS.flatMap((code) => {
      const crs = readCrs(code);
      return [crs.toWkt("esri"), crs.toWkt(), JSON.stringify(crs.toProjJson())].map((text, form) => ({
        code,
        form,
        text,
      }));
    });
    const missed = askProj(asked).filter(({ code, ids }) => !ids?.includes(code));
    expect(
      missed
        .map(({ code, form }) => `${code} ${["esri", "ogc", "json"][form]}`)
        .filter((each) => !SOUTH_AFRICAN.test(each)),
    ).toEqual([]);
  });

  const SHIFTED = "+ellps=bessel +towgs84=570,85,462,4.9,1.5,5.2,3.5";
  test("PROJ strings land where PROJ puts them, and so does all that we write for them", () => {
    const at = [15.3, 48.2];
    const strings = [
      `+proj=tmerc +lon_0=14d30'E +k=0.9999 +x_0=5e5 +units=us-ft ${SHIFTED}`,
      `+proj=longlat +pm=ferro ${SHIFTED}`,
      "+proj=utm +zone=33 +south +datum=WGS84 +to_meter=1000",
      "+proj=tmerc +lon_0=15 +axis=wsu +datum=WGS84",
      "+proj=lcc +lat_1=47 +lat_0=47 +lon_0=13 +k_0=0.999 +datum=WGS84",
      "+proj=lcc +lat_1=50 +lat_2=0 +lat_0=20 +datum=WGS84",
      "+proj=aea +lat_1=0 +lat_2=50 +lat_0=30 +lon_0=10 +datum=WGS84",
      "+proj=eqdc +lat_1=40 +lat_2=55 +lat_0=30 +lon_0=10 +datum=WGS84",
      "+proj=merc +lat_ts=45 +datum=WGS84",
      "+proj=merc +k=0.9 +lon_0=20 +datum=WGS84",
      "+proj=stere +lat_0=90 +lat_ts=60 +lon_0=10 +datum=WGS84",
      "+proj=stere +lat_0=47 +lon_0=14 +k=0.9999 +x_0=100 +datum=WGS84",
      "+proj=omerc +lat_0=48 +lonc=15 +alpha=30 +gamma=10 +k=0.9999 +datum=WGS84",
      "+proj=omerc +no_uoff +lat_0=48 +lonc=15 +alpha=30 +gamma=30 +datum=WGS84",
      "+proj=omerc +lat_0=60 +lonc=-170 +alpha=20 +gamma=20 +datum=WGS84",
      "+proj=tmerc +lat_0=70 +lon_0=10 +R=6371000",
      "+proj=somerc +lat_0=47 +lon_0=14 +datum=WGS84",
      ...["laea", "aeqd", "cass", "poly", "sterea"].map(
        (proj) => `+proj=${proj} +lat_0=47 +lon_0=14 +x_0=100 +y_0=200 +datum=WGS84`,
      ),
      ...["ortho", "gnom"].map((proj) => `+proj=${proj} +lat_0=47 +lon_0=14 +x_0=100 +y_0=200 +R=6371000`),
      ...["sinu", "moll", "robin", "eck6", "eqearth"].map(
        (proj) => `+proj=${proj} +lon_0=10 +x_0=100 +y_0=200 +datum=WGS84`,
      ),
      ...["mill", "vandg", "eqc +lat_ts=30"].map((proj) => `+proj=${proj} +lon_0=10 +x_0=100 +y_0=200 +R=6371000`),
      "+proj=bonne +lat_1=45 +lon_0=10 +x_0=100 +y_0=200 +datum=WGS84",
      "+proj=cea +lat_ts=30 +x_0=100 +datum=WGS84",
      "+proj=ortho +lat_0=40 +lon_0=5 +datum=WGS84",
      "+proj=geos +h=35785831 +lon_0=9.5 +datum=WGS84",
    ];
    const asked = strings.flatMap((string) => {
      const crs = readCrs(string);
      const texts = [string, crs.toWkt("esri"), crs.toWkt(), JSON.stringify(crs.toProjJson())];
      return texts.map((text, form) => ({ string, form, text, at }));
    });
    const off = askProj(asked).flatMap(({ string, form, text, image = [] }) => {
      const [crs, own] = [readCrs(string), readCrs(text)];
      const options = { onWarning: () => {} };
      const forward = apart(createTransform(WGS84, own, options)(...at), image) * metresIn(crs);
      const back = image.length && apart(createTransform(own, WGS84, options)(...image), at) * METRES_PER_DEGREE;
      return forward < 1 && back < 1 && own.equals(crs)
        ? []
        : [`${string} in form ${form}: ${forward}, ${back}, ${own.equals(crs)}`];
    });
    expect(off).toEqual([]);
  });
});
