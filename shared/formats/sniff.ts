import { startsLikeStep } from './step/step-file.ts';
import { decodeText } from './text.ts';

export type Format =
  'ifc' | 'zip' | 'empty' | 'ifcxml' | 'xml' | 'pdf' | 'dwg' | 'dxf' | 'compound' | 'image' | 'archive' | 'unknown';

const SIGNATURES: [Format, RegExp][] = [
  ['zip', /^504b(0304|0506|0708)/],
  ['pdf', /^25504446/],
  ['dwg', /^41433130/],
  ['compound', /^d0cf11e0/],
  ['image', /^(89504e47|ffd8ff|49492a00|4d4d002a)/],
  ['archive', /^(1f8b|377abcaf|52617221)/],
];

const ZIP_END = Buffer.from('504b0506', 'hex');

/** What a file is by its first bytes. Its name is no evidence. */
export function sniff(bytes: Buffer): Format {
  const magic = bytes.toString('hex', 0, 4);
  const signed = SIGNATURES.find(([, signature]) => signature.test(magic));
  if (signed) return signed[0];
  if (startsLikeStep(bytes)) return 'ifc';

  const start = decodeText(bytes.subarray(0, 4096)).trimStart();
  if (start === '' && bytes.length <= 4096) return 'empty';
  if (start.startsWith('<')) return /ifcXML|iso_10303_28/i.test(start) ? 'ifcxml' : 'xml';
  return /^(AutoCAD Binary DXF|0\s+SECTION|999\s)/.test(start) ? 'dxf' : 'unknown';
}

export function endsAsIfcOrZip(lastBytes: Buffer): boolean {
  // Dropping the zero bytes lets this read UTF-16 too.
  return /END-ISO-10303-21\s*;/i.test(lastBytes.toString('latin1').replaceAll('\0', '')) || lastBytes.includes(ZIP_END);
}
