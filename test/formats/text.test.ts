import { expect, it } from 'vitest';
import { decodeText } from '../../shared/formats/text.ts';

it('reads UTF-8 into which a Windows editor put some bytes of its own', () => {
  const bytes = Buffer.concat([Buffer.from('Stütze – '), Buffer.from('T\xfcr \x80', 'latin1'), Buffer.from(' Süd')]);
  expect(decodeText(bytes)).toBe('Stütze – Tür € Süd');
});

it('does not take two Windows-1252 characters for one of UTF-8', () => {
  expect(decodeText(Buffer.from('\x84Ma\xdf\x93', 'latin1'))).toBe('„Maß“');
});
