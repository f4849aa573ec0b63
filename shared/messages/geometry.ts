import { de, en, type Text } from './text.ts';

export const titles = {
  closedShells: { en: 'Closed shells are closed', de: 'Geschlossene Hüllen sind geschlossen' },
  spaceBody: { en: 'Spaces have a body', de: 'Räume haben einen Körper' },
} satisfies Record<string, Text>;

export const edgesNotUsedTwice = (count: number): Text => ({
  en: `Is declared closed, but has ${en.count(count, 'edge')} at which not exactly two faces meet.`,
  de: `Ist als geschlossen deklariert, hat aber ${de.count(count, 'Kante', 'Kanten')} mit mehr oder weniger als zwei Flächen.`,
});

export const edgesUsedOneWay = (count: number): Text => ({
  en: `Has ${en.count(count, 'edge')} that both faces run along in the same direction: a face is flipped.`,
  de: `Hat ${de.count(count, 'Kante', 'Kanten')} mit gleichem Umlaufsinn in beiden Flächen: Eine Fläche ist verkehrt orientiert.`,
});

export const notOneBody = (count: number): Text => ({
  en: `Has ${en.count(count, 'Body representation')}, and needs exactly one.`,
  de: `Hat ${de.count(count, 'Body-Repräsentation', 'Body-Repräsentationen')} und braucht genau eine.`,
});

export const wrongBodyType = (allowed: readonly string[], found: string): Text => ({
  en: `The body must be of type ${en.either(allowed)}, but is ${en.quote(found)}.`,
  de: `Der Körper muss vom Typ ${de.either(allowed)} sein, ist aber ${de.quote(found)}.`,
});

export const noFootPrint: Text = {
  en: 'A space with a Brep body also needs one FootPrint representation.',
  de: 'Ein Raum mit Brep-Körper braucht zusätzlich eine FootPrint-Repräsentation.',
};
