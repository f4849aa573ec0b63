import type { Instance } from '../formats/ifc/instance.ts';
import { label } from './engine.ts';
import { de, en, some, type Text } from './text.ts';

export const titles = {
  wellFormed: { en: 'GlobalIds are well-formed', de: 'GlobalIds sind korrekt gebildet' },
  uniqueProducts: { en: 'Each element has a GlobalId of its own', de: 'Jedes Element hat eine eigene GlobalId' },
  uniqueOthers: { en: 'Other objects have GlobalIds of their own', de: 'Sonstige Objekte haben eigene GlobalIds' },
  lost: { en: 'Elements keep their GlobalIds', de: 'Elemente behalten ihre GlobalIds' },
  lostOpenings: { en: 'Openings keep their GlobalIds', de: 'Öffnungen behalten ihre GlobalIds' },
  ambiguous: {
    en: 'Elements can be told apart between revisions',
    de: 'Elemente sind zwischen Revisionen unterscheidbar',
  },
} satisfies Record<string, Text>;

export const malformed = (globalId: string): Text => ({
  en: `${en.quote(globalId)} is not a GlobalId: 22 characters out of 0-9, A-Z, a-z, _ and $, the first one 0 to 3.`,
  de: `${de.quote(globalId)} ist keine GlobalId: 22 Zeichen aus 0-9, A-Z, a-z, _ und $, das erste 0 bis 3.`,
});

export const missing: Text = {
  en: 'Has no GlobalId, so it cannot be followed from one revision to the next.',
  de: 'Hat keine GlobalId und lässt sich daher nicht über Revisionen verfolgen.',
};

export const duplicate = (globalId: string, first: Instance): Text => ({
  en: `Its GlobalId ${globalId} is also that of ${label(first).en}.`,
  de: `Die GlobalId ${globalId} gehört auch zu ${label(first).de}.`,
});

export interface Loss {
  readonly className: string;
  readonly ofClass: number;
  readonly pairs: readonly { old: string; new: string }[];
}

export function lost({ className, ofClass, pairs }: Loss): Text {
  const examples = some(
    pairs.slice(0, 4).map((pair) => `${pair.old} → ${pair.new}`),
    3,
  );
  return {
    en: `ID lost: ${en.number(pairs.length)} of ${en.number(ofClass)} ${className} came back under a new GlobalId (${examples}).`,
    de: `ID-Verlust: ${de.number(pairs.length)} von ${de.number(ofClass)} ${className} mit neuer GlobalId geliefert (${examples}).`,
  };
}

const CURES: [exporter: RegExp, cure: Text][] = [
  [
    /civil ?3d/i,
    {
      en: 'In Civil 3D, set AutomaticSaveDocument in IfcInfraConfiguration.json, so that the drawing keeps its ids.',
      de: 'In Civil 3D AutomaticSaveDocument in IfcInfraConfiguration.json setzen, damit die Zeichnung ihre IDs behält.',
    },
  ],
  [
    /revit/i,
    {
      en: 'In Revit, switch on "Store the IFC GUID in an element parameter" and save the model after the export.',
      de: 'In Revit „Store the IFC GUID in an element parameter“ einschalten und das Modell nach dem Export speichern.',
    },
  ],
  [
    /archicad/i,
    {
      en: 'In Archicad, set the translator to keep the existing IFC GlobalIds.',
      de: 'In Archicad den Übersetzer so einstellen, dass er die bestehenden IFC-GlobalIds beibehält.',
    },
  ],
];

export const cureFor = (exporter: string): Text =>
  CURES.find(([pattern]) => pattern.test(exporter))?.[1] ?? {
    en: 'Export again with the earlier ids.',
    de: 'Bitte erneut mit den früheren IDs exportieren.',
  };

export const ambiguous = (gone: readonly string[], arrived: readonly string[]): Text => ({
  en: `Elements that look alike have new GlobalIds, and it cannot be told which is which. Before: ${some(gone)}. Now: ${some(arrived)}.`,
  de: `Gleich aussehende Elemente haben neue GlobalIds und lassen sich nicht zuordnen. Vorher: ${some(gone)}. Jetzt: ${some(arrived)}.`,
});
