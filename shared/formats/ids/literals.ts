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

/** A date, or a date and time, in milliseconds. One without a zone is taken as UTC, wherever the check runs. */
export function parseMoment(literal: string): number | undefined {
  const [, date, time = 'T00:00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?(Z|[+-]\d\d:\d\d)?$/.exec(literal.trim()) ?? [];
  const moment = Date.parse(`${date}${time}${zone}`);
  return Number.isNaN(moment) ? undefined : moment;
}
