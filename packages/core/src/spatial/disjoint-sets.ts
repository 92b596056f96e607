import { IntList } from "./int-list.js";

/** The numbers from 0 on, in sets that can be joined. */
export class DisjointSets {
  /** For each number, a lesser one of its set, or else itself. */
  private readonly links = new IntList();

  constructor(count: number) {
    while (this.links.length < count) this.add();
  }

  clear(): void {
    this.links.length = 0;
  }

  /** Adds the next number in a set of its own, and returns it. */
  add(): number {
    this.links.push(this.links.length);
    return this.links.length - 1;
  }

  /** The least number in the set of `member`. */
  leastOf(member: number): number {
    const links = this.links.items;
    let least = member;
    for (; links[least] !== least; least = links[least]) links[least] = links[links[least]];
    return least;
  }

  join(a: number, b: number): void {
    const first = this.leastOf(a);
    const second = this.leastOf(b);
    this.links.items[Math.max(first, second)] = Math.min(first, second);
  }

  /** For each number, its set: they count from 0 in the order of their least members. The sets are used up. */
  numbered(): Int32Array {
    const links = this.links.view();
    for (let i = 0, count = 0; i < links.length; i++) links[i] = links[i] === i ? count++ : links[links[i]];
    return links;
  }
}
