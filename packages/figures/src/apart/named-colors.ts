// Bundlers cannot tell that `color-name` has no side effects. This file imports nothing else, so they can drop it whole.
import namedColors from "color-name";

/** The red, green and blue of a CSS colour name in lower case, if it is one. */
export function channelsOf(name: string): readonly number[] | undefined {
  return Object.hasOwn(namedColors, name) ? namedColors[name as keyof typeof namedColors] : undefined;
}
