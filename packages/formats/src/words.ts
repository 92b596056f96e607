const LONGEST_QUOTE = 40;

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A piece of the user's text for a message: quoted, and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** A count with its noun, such as "1,200 features". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The one of `names` that `wanted` stands for: itself, or else the same in another letter case. */
export function matchName(names: Iterable<string>, wanted: string): string | undefined {
  const all = [...names];
  const folded = (name: string): string => name.trim().normalize().toLowerCase();
  return all.includes(wanted) ? wanted : all.find((name) => folded(name) === folded(wanted));
}

/** A value, given as JSON text, as a person would write it: a string without its quotes, and nothing for null. */
export function plainText(json: string): string {
  if (json[0] === '"') return json.includes("\\") ? JSON.parse(json) : json.slice(1, -1);
  return json === "null" ? "" : json;
}

/** The number of line ends in a text. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
