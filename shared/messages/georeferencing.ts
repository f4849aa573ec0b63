import { de, en, type Text } from './text.ts';

export const titles = {
  sameOperation: { en: 'All contexts are georeferenced alike', de: 'Alle Kontexte sind gleich georeferenziert' },
  facilityCrs: {
    en: 'A facility has a coordinate reference system',
    de: 'Ein Bauwerk hat ein Koordinatenreferenzsystem',
  },
  epsgCode: { en: 'EPSG codes exist', de: 'EPSG-Codes existieren' },
  mapScale: { en: 'The map scale fits the units', de: 'Der Kartenmaßstab passt zu den Einheiten' },
  wellKnownText: {
    en: 'A system without an EPSG code is given as WKT',
    de: 'Ein System ohne EPSG-Code ist als WKT angegeben',
  },
  rigidOperation: {
    en: 'A rigid operation shifts by lengths or by angles',
    de: 'Eine starre Verschiebung nutzt Längen oder Winkel',
  },
} satisfies Record<string, Text>;

export const differentOperation = (firstContext: number): Text => ({
  en: `Its coordinate operation differs from that of context #${firstContext}. All contexts need the same one, or none.`,
  de: `Die Koordinatenoperation weicht von der des Kontexts #${firstContext} ab. Alle Kontexte brauchen dieselbe oder keine.`,
});

export const noCrs: Text = {
  en: 'The model has no coordinate reference system (IfcProjectedCRS). Export it with georeferencing.',
  de: 'Das Modell hat kein Koordinatenreferenzsystem (IfcProjectedCRS). Bitte mit Georeferenzierung exportieren.',
};

export const unknownEpsgCode = (attribute: string, code: string, version: string): Text => ({
  en: `${attribute} is ${en.quote(code)}, which the EPSG dataset (${version}) does not list for this purpose.`,
  de: `${attribute} ist ${de.quote(code)}; der EPSG-Datensatz (${version}) führt diesen Code dafür nicht.`,
});

export const wrongScale = (expected: number, found: number): Text => ({
  en: `Scale is ${found}, but the model's length unit is ${expected} map units.`,
  de: `Scale ist ${found}, die Längeneinheit des Modells beträgt aber ${expected} Karteneinheiten.`,
});

export const reciprocalScale = (expected: number, found: number): Text => ({
  en: `Scale is ${found}, the reciprocal of the expected ${expected}. Both readings are in use; see where the model lands.`,
  de: `Scale ist ${found}, der Kehrwert der erwarteten ${expected}. Beide Lesarten sind verbreitet; bitte die Lage des Modells prüfen.`,
});

export const unknownMapUnit: Text = {
  en: 'Neither MapUnit nor an EPSG code says what unit the map has.',
  de: 'Weder MapUnit noch ein EPSG-Code nennt die Einheit der Karte.',
};

export const noWellKnownText: Text = {
  en: 'Has neither an EPSG code as its name nor an IfcWellKnownText.',
  de: 'Hat weder einen EPSG-Code als Namen noch einen IfcWellKnownText.',
};

export const notNamedWkt: Text = {
  en: 'A system that is given by an IfcWellKnownText must be named "WKT".',
  de: 'Ein über IfcWellKnownText angegebenes System muss „WKT“ heißen.',
};

export const wrongShiftTypes = (found: readonly string[]): Text => ({
  en: `The coordinates must both be IfcLengthMeasure or both IfcPlaneAngleMeasure, but are ${found.join(' and ')}.`,
  de: `Die Koordinaten müssen beide IfcLengthMeasure oder beide IfcPlaneAngleMeasure sein, sind aber ${found.join(' und ')}.`,
});
