import type { Instance } from '../formats/ifc/instance.ts';
import { label } from './engine.ts';
import { de, en, some, type Text } from './text.ts';

export const titles = {
  siteAndBuilding: {
    en: 'There is a building, on at most one site',
    de: 'Es gibt ein Gebäude auf höchstens einem Grundstück',
  },
  breakdown: { en: 'The spatial structure is in order', de: 'Die räumliche Gliederung ist zulässig' },
  assemblyParts: {
    en: 'Parts of an assembly are not contained themselves',
    de: 'Teile einer Baugruppe sind nicht selbst räumlich zugeordnet',
  },
  oneRelationship: {
    en: 'An element has exactly one spatial relationship',
    de: 'Ein Element hat genau eine räumliche Beziehung',
  },
  containment: { en: 'Elements lie in the spatial structure', de: 'Elemente sind räumlich zugeordnet' },
} satisfies Record<string, Text>;

export const furtherSite = (count: number): Text => ({
  en: `Is one of ${count} sites; Coordination View 2.0 allows one.`,
  de: `Ist eines von ${count} Grundstücken; die Coordination View 2.0 erlaubt eines.`,
});

export const noBuilding: Text = {
  en: 'The model has no IfcBuilding, which Coordination View 2.0 requires.',
  de: 'Das Modell hat kein IfcBuilding, das die Coordination View 2.0 verlangt.',
};

export const wrongParent = (allowed: readonly string[], found?: Instance): Text => ({
  en: `Must be part of ${en.either(allowed)}, but is part of ${found ? label(found).en : 'nothing'}.`,
  de: `Muss Teil von ${de.either(allowed)} sein, ist aber ${found ? `Teil von ${label(found).de}` : 'nirgends eingeordnet'}.`,
});

export const notForProject: Text = {
  en: 'Is a direct part of the project, which only sites, facilities, spaces and alignments may be.',
  de: 'Ist direkt Teil des Projekts; das dürfen nur Grundstücke, Bauwerke, Räume und Achsen sein.',
};

export const partIsContained = (whole: Instance, container: Instance): Text => ({
  en: `Is part of ${label(whole).en} and also contained in ${label(container).en}. Only the whole is contained.`,
  de: `Ist Teil von ${label(whole).de} und zugleich ${label(container).de} zugeordnet. Nur das Ganze wird zugeordnet.`,
});

export const noRelationship: Text = {
  en: 'Is neither contained in a spatial element nor part of, nested in or attached to another element.',
  de: 'Ist weder räumlich zugeordnet noch Teil, Einbauteil oder Öffnung eines anderen Elements.',
};

export const severalRelationships = (parents: readonly Instance[]): Text => ({
  en: `Belongs to ${some(parents.map((parent) => label(parent).en))} at once; one spatial relationship is allowed.`,
  de: `Gehört zugleich zu ${some(parents.map((parent) => label(parent).de))}; zulässig ist eine räumliche Beziehung.`,
});

export const notContained: Text = {
  en: 'Is not contained in a storey, space or other spatial element.',
  de: 'Ist keinem Geschoss, Raum oder anderen räumlichen Element zugeordnet.',
};

export const mustBeReferenced = (container: Instance): Text => ({
  en: `Is contained in ${label(container).en}. Objects of this class are only referenced there.`,
  de: `Ist in ${label(container).de} enthalten. Objekte dieser Klasse werden dort nur referenziert.`,
});
