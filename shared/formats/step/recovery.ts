const BOUNDARIES = new Set(Buffer.from(';\r\n'));
const BLANKS = new Set(Buffer.from(' \t'));
const STATEMENT_START = /^(#\d+\s*=|(ENDSEC|DATA)\s*;|END-ISO-10303-21|FILE_[A-Z]+\s*\()/i;

/** The first offset after `from` at which a line or a semicolon is followed by what looks like a statement. */
export function nextStatementStart(bytes: Buffer, from: number): number {
  let afterBoundary = false;
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (BOUNDARIES.has(byte)) afterBoundary = true;
    else if (afterBoundary && !BLANKS.has(byte)) {
      if (STATEMENT_START.test(bytes.toString('latin1', at, at + 40))) return at;
      afterBoundary = false;
    }
  }
  return bytes.length;
}
