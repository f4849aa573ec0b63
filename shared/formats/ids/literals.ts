// How XML Schema writes values. A decimal comma or a capital in "True" makes a literal invalid, never another value.

export function parseNumber(literal: string): number | undefined {
  return /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(literal) ? Number(literal) : undefined;
}

export const parseInteger = (literal: string): number | undefined =>
  /^\s*[+-]?\d+\s*$/.test(literal) ? Number(literal) : undefined;

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

export const parseBoolean = (literal: string): boolean | undefined => BOOLEANS.get(literal.trim());

/** Seconds in a year and a month on average, and in a day, an hour, a minute and a second. */
const SECONDS_IN = [31_556_952, 2_629_746, 86_400, 3600, 60, 1];

/** A date, a time of day, both, or a duration, in seconds. Without a zone it is UTC, wherever the check runs. */
export function parseTemporal(literal: string): number | undefined {
  const text = literal.trim();
  const duration = /^P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/.exec(text);
  if (duration) return SECONDS_IN.reduce((total, seconds, n) => total + seconds * Number(duration[n + 1] ?? 0), 0);

  const [, date, time, zone = 'Z'] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d:[\d.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(text) ?? [];
  const moment = Date.parse(`${date ?? '1970-01-01'}T${time ?? '00:00:00'}${zone}`);
  return (date ?? time) && !Number.isNaN(moment) ? moment / 1000 : undefined;
}
