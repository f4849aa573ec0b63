import type { Instance } from '../formats/ifc/instance.ts';
import { label } from './engine.ts';
import type { Text } from './text.ts';

export const titles = {
  predefinedType: { en: 'PredefinedType is used as intended', de: 'PredefinedType wird wie vorgesehen verwendet' },
  partPlacement: { en: 'Parts are placed relative to their whole', de: 'Teile sind relativ zum Ganzen platziert' },
  acyclicGroups: { en: 'No group contains itself', de: 'Keine Gruppe enthält sich selbst' },
} satisfies Record<string, Text>;

export const unnamedUserType = (attribute: string): Text => ({
  en: `PredefinedType is USERDEFINED, so ${attribute} must name the type.`,
  de: `PredefinedType ist USERDEFINED, daher muss ${attribute} den Typ benennen.`,
});

export const predefinedTwice = (type: Instance): Text => ({
  en: `PredefinedType must be left empty, because the type ${label(type).en} sets it.`,
  de: `PredefinedType muss leer bleiben, weil der Typ ${label(type).de} ihn festlegt.`,
});

export const notRelativeToWhole = (whole: Instance): Text => ({
  en: `Needs an IfcLocalPlacement relative to the placement of its whole, ${label(whole).en}.`,
  de: `Braucht ein IfcLocalPlacement relativ zur Platzierung des Ganzen, ${label(whole).de}.`,
});

export const groupCycle: Text = {
  en: 'Is a member of itself, directly or through other groups.',
  de: 'Ist direkt oder über andere Gruppen Mitglied von sich selbst.',
};
