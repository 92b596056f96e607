// Clipper takes integers and fills by winding, so input is scaled and oriented on the way in. That is part of its time.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { OperationName } from "../../../../testing/oracle.js";
import { type Area, extent, type Ring, repeat, signedArea } from "../../../../testing/shapes.js";
import type { Overlay } from "../engines.js";

const CLIP_TYPES = {
  intersection: "Intersection",
  union: "Union",
  unionAll: "Union",
  difference: "Difference",
  xor: "Xor",
} as const;

function scaleFor(inputs: Area[], bits: number): number {
  return 2 ** Math.floor(bits - Math.log2(extent(inputs) || 1));
}

/** The rings of the subject and of the clip, shells counter-clockwise. */
function orientedOperands(operation: OperationName, inputs: Area[]): Ring[][] {
  return (operation === "unionAll" ? [inputs.flat(), []] : inputs).map((area) => {
    const oriented: Ring[] = [];
    for (const rings of area) {
      for (const ring of rings)
        oriented.push(signedArea(ring) < 0 === (ring === rings[0]) ? [...ring].reverse() : ring);
    }
    return oriented;
  });
}

/** The levels of Clipper's tree are shells and holes in turn. */
function flattenTree<Node>(root: Node, childrenOf: (node: Node) => Node[], ringOf: (node: Node) => Ring): Area {
  const area: Area = [];
  const shells = childrenOf(root);
  for (const shell of shells) {
    const rings = [ringOf(shell)];
    for (const hole of childrenOf(shell)) {
      rings.push(ringOf(hole));
      for (const island of childrenOf(hole)) shells.push(island);
    }
    for (const ring of rings) ring.push(ring[0]);
    area.push(rings);
  }
  return area;
}

export async function inJavaScript(bits: number): Promise<Overlay> {
  const { booleanOpWithPolyTree, ClipType, FillRule, PolyTree64 } = await import("clipper2-ts");
  return (operation, inputs) => {
    const scale = scaleFor(inputs, bits);
    const toPoint = (p: number[]): { x: number; y: number } => ({
      x: Math.round(scale * p[0]),
      y: Math.round(scale * p[1]),
    });
    const [subject, clip] = orientedOperands(operation, inputs).map((rings) => rings.map((ring) => ring.map(toPoint)));
    const tree = new PolyTree64();
    booleanOpWithPolyTree(ClipType[CLIP_TYPES[operation]], subject, clip, tree, FillRule.NonZero);
    return flattenTree<ReturnType<typeof tree.child>>(
      tree,
      (node) => repeat(node.count, (i) => node.child(i)),
      (node) => (node.poly ?? []).map(({ x, y }) => [x / scale, y / scale]),
    );
  };
}

/** What we use of the WebAssembly module, whose own types cannot be imported. */
interface Owned {
  delete(): void;
}
interface Path extends Owned {
  assign(xyz: BigInt64Array): void;
  view(): BigInt64Array;
}
interface Paths extends Owned {
  push_back(path: Path): void;
}
interface Tree extends Owned {
  count(): number;
  child(index: number): Tree;
  polygon(): Path;
}
interface Module {
  Path64: new () => Path;
  Paths64: new () => Paths;
  PolyPath64: new () => Tree;
  ClipType: Record<string, unknown>;
  FillRule: Record<string, unknown>;
  BooleanOpOut64(type: unknown, fill: unknown, subject: Paths, clip: Paths, out: Tree): void;
}

/** A vertex is x, y and z of 64 bits each. Handling them as 32-bit words avoids making BigInts. */
const WORDS = 6;
const WORD = 2 ** 32;

function toPaths(module: Module, rings: Ring[], scale: number): Paths {
  const paths = new module.Paths64();
  for (const ring of rings) {
    const words = new Int32Array(WORDS * ring.length);
    for (let i = 0; i < ring.length; i++) {
      const x = Math.round(scale * ring[i][0]);
      const y = Math.round(scale * ring[i][1]);
      words[WORDS * i] = x;
      words[WORDS * i + 1] = Math.floor(x / WORD);
      words[WORDS * i + 2] = y;
      words[WORDS * i + 3] = Math.floor(y / WORD);
    }
    const path = new module.Path64();
    path.assign(new BigInt64Array(words.buffer));
    paths.push_back(path);
    path.delete();
  }
  return paths;
}

function toRing(path: Path, scale: number): Ring {
  const { buffer, byteOffset, length } = path.view();
  const words = new Int32Array(buffer, byteOffset, 2 * length);
  const ordinate = (low: number): number => (WORD * words[low + 1] + (words[low] >>> 0)) / scale;
  const ring = repeat(words.length / WORDS, (i) => [ordinate(WORDS * i), ordinate(WORDS * i + 2)]);
  path.delete();
  return ring;
}

export async function inWebAssembly(bits: number): Promise<Overlay> {
  const require = createRequire(import.meta.url);
  const wasmBinary = readFileSync(require.resolve("clipper2-wasm").replace(/js$/, "wasm"));
  const module: Module = await require("clipper2-wasm")({ wasmBinary });
  return (operation, inputs) => {
    const scale = scaleFor(inputs, bits);
    const [subject, clip] = orientedOperands(operation, inputs).map((rings) => toPaths(module, rings, scale));
    const tree = new module.PolyPath64();
    module.BooleanOpOut64(module.ClipType[CLIP_TYPES[operation]], module.FillRule.NonZero, subject, clip, tree);
    const area = flattenTree(
      tree,
      (node) => repeat(node.count(), (i) => node.child(i)),
      (node) => toRing(node.polygon(), scale),
    );
    for (const owned of [subject, clip, tree]) owned.delete();
    return area;
  };
}
