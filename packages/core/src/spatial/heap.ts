/** The numbers below some count, of which the one with the least key can be taken out. Keys may change. */
export class Heap {
  size = 0;
  /** A tree with four children to a node, since that is shallower and its children share a cache line. */
  private readonly items: Int32Array;
  private readonly keys: Float64Array;
  /** Where each item is, or -1. */
  private readonly places: Int32Array;

  constructor(count: number) {
    this.items = new Int32Array(count);
    this.keys = new Float64Array(count);
    this.places = new Int32Array(count).fill(-1);
  }

  /** Puts an item in, or gives it a new key. */
  set(item: number, key: number): void {
    const { items, keys, places } = this;
    const start = places[item] < 0 ? this.size++ : places[item];
    let at = start;
    for (let parent = (at - 1) >> 2; at > 0 && key < keys[parent]; parent = (at - 1) >> 2) {
      this.move(parent, at);
      at = parent;
    }
    for (let first = 4 * at + 1; at >= start && first < this.size; first = 4 * at + 1) {
      let child = first;
      for (let i = first + 1; i < Math.min(first + 4, this.size); i++) if (keys[i] < keys[child]) child = i;
      if (keys[child] >= key) break;
      this.move(child, at);
      at = child;
    }
    items[at] = item;
    keys[at] = key;
    places[item] = at;
  }

  /** The least key. There must be an item. */
  get leastKey(): number {
    return this.keys[0];
  }

  /** Takes out the item with the least key. There must be one. */
  pop(): number {
    const { items, keys, places } = this;
    const least = items[0];
    const last = --this.size;
    places[items[last]] = 0;
    places[least] = -1;
    if (last > 0) this.set(items[last], keys[last]);
    return least;
  }

  private move(from: number, to: number): void {
    this.items[to] = this.items[from];
    this.keys[to] = this.keys[from];
    this.places[this.items[to]] = to;
  }
}
