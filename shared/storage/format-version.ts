/** Every stored record and document carries this. Raising it needs a migration from every earlier value. */
export const FORMAT_VERSION = 1;

export class FormatVersionError extends Error {
  override readonly name = 'FormatVersionError';

  constructor(
    readonly key: string,
    readonly found: unknown,
  ) {
    super(`${key} is stored in format ${found}, and this bimgate reads format ${FORMAT_VERSION}. Upgrade bimgate.`);
  }
}

export const versioned = <Content extends object>(content: Content): Content & { formatVersion: number } => ({
  formatVersion: FORMAT_VERSION,
  ...content,
});

/** A record from a later release is refused rather than misread. */
export function inCurrentFormat<Content>(stored: Record<string, unknown>, key: string): Content {
  if (stored.formatVersion !== FORMAT_VERSION) throw new FormatVersionError(key, stored.formatVersion);
  return stored as Content;
}
