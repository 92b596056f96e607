import { type Feature, matchName } from "@ringwork/formats";
import { quote, usageError } from "../errors.js";

/** Looks up the properties that the user names: in any letter case, and with `id` falling back on the feature's id. */
export class Fields {
  /** The spelling in the data of each name that was asked for, or `undefined` until it is found. */
  private readonly spellings = new Map<string, string | undefined>();
  private someNames: string[] = [];

  /** The value of a field as JSON text, if the feature has it. */
  cellOf({ properties, id }: Feature, wanted: string): string | undefined {
    const name = properties?.has(wanted) ? wanted : matchName(properties?.keys() ?? [], wanted);
    const cell = name === undefined ? (wanted === "id" ? id : undefined) : properties?.get(name);
    if (this.spellings.get(wanted) === undefined) {
      this.spellings.set(wanted, cell === undefined ? undefined : (name ?? wanted));
      if (this.someNames.length === 0) this.someNames = [...(properties?.keys() ?? [])];
    }
    return cell;
  }

  /** How the data spells a field, if any of the features has it. */
  find(features: readonly Feature[], wanted: string): string | undefined {
    features.some((feature) => this.cellOf(feature, wanted) !== undefined);
    return this.spellings.get(wanted);
  }

  /** Refuses a field that was looked for, and that no feature has. */
  check(): void {
    for (const [wanted, spelling] of this.spellings) {
      if (spelling !== undefined) continue;
      const others = this.someNames.length > 0 ? `. There are ${this.someNames.map(quote).join(", ")}` : "";
      throw usageError(`No feature has the property ${quote(wanted)}${others}`);
    }
  }
}

/** How the data spells a field. An unknown one stays as it is, for the function that refuses it. */
export function spelled(features: readonly Feature[], wanted: string): string {
  return new Fields().find(features, wanted) ?? wanted;
}

/** The fields of a flag that can be repeated. Commas part them too, unless a field has that very name. */
export function fieldList(features: readonly Feature[], given: readonly string[] = []): string[] {
  const names = given.flatMap((text) =>
    text.includes(",") && !new Fields().find(features, text) ? text.split(",") : [text],
  );
  return [...new Set(names.map((name) => spelled(features, name)))];
}

/** The features with one spelling of each of some fields, where files or features differ in it. */
export function respelled<F extends Feature>(features: readonly F[], names: readonly string[]): readonly F[] {
  if (names.length === 0) return features;
  return features.map((feature) => {
    let { properties } = feature;
    for (const name of names) {
      const other = properties && !properties.has(name) ? matchName(properties.keys(), name) : undefined;
      if (properties && other !== undefined)
        properties = new Map(properties).set(name, properties.get(other) as string);
    }
    return properties === feature.properties ? feature : { ...feature, properties };
  });
}
