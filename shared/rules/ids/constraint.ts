import { parseBoolean, parseInteger, parseNumber, parseTemporal } from '../../formats/ids/literals.ts';
import { BOUNDS, type Constraint } from '../../formats/ids/specification.ts';
import type { SimpleValue } from '../../formats/ifc/simple-value.ts';

/** IDS allows this much, relative plus absolute, for equality. Bounds are exact. */
const TOLERANCE = 1e-6;

export const isRange = ({ bounds }: Constraint): boolean => BOUNDS.some((bound) => bounds[bound] !== undefined);

/** Where IDS leaves a constraint out, everything is allowed. */
export function allowsText(constraint: Constraint | undefined, text: string): boolean {
  if (!constraint) return true;
  const { values, patterns } = constraint;
  return (
    (values.length === 0 || values.includes(text)) &&
    (patterns.length === 0 || patterns.some((pattern) => pattern.test(text))) &&
    hasAllowedLength(constraint, text) &&
    (!isRange(constraint) || isWithin(constraint, parseTemporal(text), parseTemporal))
  );
}

export function allowsValue(constraint: Constraint | undefined, { type, value }: SimpleValue): boolean {
  if (!constraint || typeof value === 'string') return allowsText(constraint, String(value));
  const { values, patterns, lengths } = constraint;
  if (patterns.length > 0 || Object.keys(lengths).length > 0) return false;
  if (typeof value === 'boolean')
    return !isRange(constraint) && values.some((literal) => parseBoolean(literal) === value);

  const isInteger = type.kind === 'primitive' && type.primitive === 'INTEGER';
  const equals = (literal: string): boolean =>
    isInteger ? parseInteger(literal) === value : isClose(value, parseNumber(literal));
  return (values.length === 0 || values.some(equals)) && isWithin(constraint, value, parseNumber);
}

function isClose(value: number, wanted: number | undefined): boolean {
  if (wanted === undefined) return false;
  // The limits themselves count as equal, so the rounding of this very sum must not exclude them.
  const rounding = Math.max(Math.abs(wanted), TOLERANCE) * 4 * Number.EPSILON;
  return Math.abs(value - wanted) <= Math.abs(wanted) * TOLERANCE + TOLERANCE + rounding;
}

function hasAllowedLength({ lengths }: Constraint, text: string): boolean {
  const { length, minLength = 0, maxLength = Infinity } = lengths;
  const characters = [...text].length;
  return characters === (length ?? characters) && characters >= minLength && characters <= maxLength;
}

function isWithin(
  { bounds }: Constraint,
  value: number | undefined,
  parse: (literal: string) => number | undefined,
): boolean {
  const holds = (literal: string | undefined, test: (value: number, bound: number) => boolean): boolean =>
    literal === undefined || test(value ?? Number.NaN, parse(literal) ?? Number.NaN);
  return (
    holds(bounds.minInclusive, (a, b) => a >= b) &&
    holds(bounds.minExclusive, (a, b) => a > b) &&
    holds(bounds.maxInclusive, (a, b) => a <= b) &&
    holds(bounds.maxExclusive, (a, b) => a < b)
  );
}
