import { planarSettingsOf, type Settings } from "../options/settings.js";
import { Scratch } from "../scratch.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { Sweep } from "../sweep/sweep.js";
import { Windings } from "../sweep/windings.js";
import { Labeller } from "./label.js";
import type { Selection } from "./rules.js";
import { Screen } from "./screen.js";
import { Tracer } from "./trace.js";

/** The stages of an overlay with their work arrays. */
export class Workspace {
  readonly sweep = new Sweep();
  readonly windings = new Windings(this.sweep);
  readonly screen = new Screen(this.sweep, this.windings);
  readonly labeller = new Labeller(this.sweep, this.windings, this.screen);
  readonly tracer = new Tracer();
  /** Room for operands that arrive as nested arrays. */
  readonly first = new PolygonBuffer();
  readonly second = new PolygonBuffer();
  /** Where every stage that makes polygons leaves them. */
  readonly result = new PolygonBuffer();

  constructor(public settings: Settings) {}

  /**
   * Sweeps the selected chains, writes their boundary to `result`, and takes them off the stack of chains.
   * Returns false when the budget ran out first.
   */
  extract(selection: Selection, reach: number, budget: number): boolean {
    const { chains } = this.sweep;
    const finished = this.labeller.run(selection, reach, budget, this.settings.maxCrossings);
    if (finished) this.tracer.run(this.labeller.keptPieces, chains.xy, this.result);
    chains.count = selection.firstChain;
    return finished;
  }
}

const scratch = /* @__PURE__ */ new Scratch(() => new Workspace(planarSettingsOf(undefined)));

export function takeWorkspace(settings: Settings): Workspace {
  const space = scratch.take();
  space.settings = settings;
  return space;
}

export function giveBackWorkspace(space: Workspace): void {
  const { sweep, first, second, result } = space;
  const longest = Math.max(sweep.chains.xy.length / 2, first.xy.length, second.xy.length, result.xy.length);
  scratch.giveBack(space, longest / 2);
}
