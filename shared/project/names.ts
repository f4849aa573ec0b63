import * as say from '../messages/configuration.ts';
import type { Text } from '../messages/text.ts';

/** Windows and macOS change the case of names, and macOS takes umlauts apart. */
export const folded = (name: string): string => name.normalize('NFC').toLowerCase();

/** `v9` comes before `v10`. */
export const compareNames = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

export function repeatedNames(names: readonly { path: string; text: string }[]): Text[] {
  return names
    .filter(({ text }, n) => names.findIndex((other) => folded(other.text) === folded(text)) < n)
    .map(({ path, text }) => say.at(path, say.usedTwice(text)));
}
