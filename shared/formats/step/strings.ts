import { decodeNarrow } from '../text.ts';

const ESCAPE =
  /''|\\\\|\\X2\\((?:[\dA-Fa-f]{4})*)\\X0\\|\\X4\\((?:[\dA-Fa-f]{8})*)\\X0\\|\\X\\([\dA-Fa-f]{2})|\\S\\(''|[ -~])|\\P([A-I])\\/g;

/** Decodes what stands between a string's quotes. A backslash that starts no escape is kept, as in `C:\temp`. */
export function decodeString(raw: Buffer): string {
  let isoPart = 1;
  const unescaped = (
    escaped: string,
    x2?: string,
    x4?: string,
    x?: string,
    shifted?: string,
    page?: string,
  ): string => {
    if (x2 !== undefined) return Buffer.from(x2, 'hex').swap16().toString('utf16le');
    if (x4 !== undefined) return x4.replace(/.{8}/g, fromHex);
    if (x !== undefined) return fromHex(x);
    if (shifted !== undefined) return upperHalf(shifted.charCodeAt(0), isoPart);
    if (page === undefined) return escaped.charAt(0);
    isoPart = page.charCodeAt(0) - 'A'.charCodeAt(0) + 1;
    return '';
  };
  const text = withoutLineBreaks(decodeNarrow(raw));
  // In an unescaped path, `\\`, `\S\` and `\PA\` are more likely a server or a folder than an escape.
  const isPath = hasStrayBackslash(text);
  const decoded = text.replace(ESCAPE, (escaped, ...groups: string[]) =>
    isPath && /^\\[^X]/.test(escaped) ? escaped : unescaped(escaped, ...groups),
  );
  return decoded.normalize('NFC');
}

const hasStrayBackslash = (text: string): boolean => text.replace(ESCAPE, '').includes('\\');

/** What ISO 10303-21 forbids in this string, if anything. */
export function stringIrregularity(raw: Buffer): 'raw-character' | 'backslash' | undefined {
  const text = withoutLineBreaks(raw.toString('latin1'));
  if (/[^ -~]/.test(text)) return 'raw-character';
  return hasStrayBackslash(text) ? 'backslash' : undefined;
}

/** Writers wrap long lines anywhere, and the standard says that the break is not part of the text. */
const withoutLineBreaks = (text: string): string => text.replace(/[\r\n]/g, '');

function fromHex(digits: string): string {
  const codePoint = Number.parseInt(digits, 16);
  return String.fromCodePoint(codePoint <= 0x10ffff ? codePoint : 0xfffd);
}

function upperHalf(code: number, isoPart: number): string {
  if (isoPart === 1) return String.fromCharCode(code + 128);
  return new TextDecoder(`iso-8859-${isoPart}`).decode(Uint8Array.of(code + 128));
}
