import { FConvexPoly, FigPoly, GPolygon } from "@ringwork/figures";
import { expect, test } from "vitest";

function expectMembers(object, methods, fields = "") {
  for (const name of methods.split(/\s+/)) expect(object[name], name).toBeTypeOf("function");
  for (const name of fields.match(/\S+/g) ?? []) expect(object[name], name).toBeDefined();
}

test("FigPoly has every member of GEF's class", () => {
  expectMembers(
    new FigPoly(),
    `addPoint appendTwoPoints calcBounds canMoveVertex cleanUp clone contains countCornersContained drawDashedPerimeter
    findHandle getClosestPoint getFirstPoint getFixedHandles getGravityPoints getLastPoint getNumPoints
    getPerimeterLength getPoint getPoints getPointsList getPolygon getRectilinear getXs getYs growIfNeeded hit
    insertPoint intersectsPerimeter isPerimeterClosed isReshapable isResizable isRotatable isSelfLoop moveVertex OK
    paint prependTwoPoints removePoint setBounds setEndPoints setFixedHandles setPoints setPolygon setRectilinear
    setSelfLoop stuffPointAlongPerimeter translate`,
    "_fixedHandles _isComplete _isSelfLoop _npoints _rectilinear _xpoints _ypoints",
  );
  expect(FigPoly.FUDGEFACTOR).toBe(0.11);
});

test("FigPoly has what a lone figure needs of Fig", () => {
  expectMembers(
    new FigPoly(),
    `addPropertyChangeListener removePropertyChangeListener getLineColor setLineColor getFillColor setFillColor
    getLineWidth setLineWidth getDashed setDashed getFilled setFilled isVisible setVisible getBounds getLocation
    setLocation getSize setSize getX setX getY setY getWidth setWidth getHeight setHeight center setCenter within
    connectionPoint pointAlongPerimeter intersects setPoint setXs setYs setNumPoints getHalfWidth getHalfHeight
    stuffBounds align hasFillColor hasLineColor getLocked setLocked isMovable setMovable setResizable`,
  );
});

test("GPolygon has every member of its original, in camelCase", () => {
  expectMembers(
    new GPolygon(),
    `addArc addEdge addPolarEdge addVertex contains getBounds getColor getFillColor getHeight getLocation getSize
    getWidth getX getY isVisible isFilled move movePolar scale sendBackward sendForward sendToBack sendToFront setColor
    setFillColor setFilled setLocation setVisible`,
  );
});

test("FConvexPoly has every member of its original", () => {
  expectMembers(
    new FConvexPoly("red"),
    "addPoint boundVector draw fill firstVector getFPoint getPoint isClosed isNextOK isTrigo lastVector",
    "closed polyColor trigo v",
  );
  expectMembers(FConvexPoly, "infiniteRegion");
});
