// Names come from the user's files, so none reaches a program or a command but through these.

/** Plain data as JavaScript. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const key = (name: string): string => {
    if (name === "__proto__") return `["${name}"]`;
    return /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
  };
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${members.map(([name, member]) => `${key(name)}: ${literal(member)}`).join(", ")} }`;
}

/** Text as one word of a POSIX shell. */
export function quoted(text: string): string {
  return /^[\w.:%/+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The import statements for names by their modules. */
export function importsOf(used: readonly (readonly [module: string, name: string])[]): string {
  const modules = [...new Set(used.map(([module]) => module))].sort();
  const namesIn = (wanted: string): string[] => used.flatMap(([module, name]) => (module === wanted ? [name] : []));
  return modules.map((one) => `import { ${[...new Set(namesIn(one))].sort().join(", ")} } from "${one}";`).join("\n");
}
