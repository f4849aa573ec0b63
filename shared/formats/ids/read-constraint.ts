import type { XmlElement } from '../xml.ts';
import type { Elements } from './elements.ts';
import { parseInteger, parseNumber, parseTemporal } from './literals.ts';
import { compilePattern } from './pattern.ts';
import { BOUNDS, type Constraint, LENGTHS } from './specification.ts';

/** Reads an element that holds either a `simpleValue` or an `xs:restriction`. */
export function readConstraint(element: XmlElement, elements: Elements): Constraint {
  const constraint: Constraint = { values: [], patterns: [], bounds: {}, lengths: {}, line: element.line };
  elements.allow(element, ['simpleValue', 'restriction']);
  const [content, second] = element.children;
  if (second) elements.report(second, { kind: 'unexpected', name: `<${second.name}>`, parent: element.name });

  if (!content) elements.report(element, { kind: 'missing', name: '<simpleValue>', parent: element.name });
  else if (content.name === 'restriction') readRestriction(content, constraint, elements);
  else {
    elements.allow(content, []);
    constraint.values.push(withoutIndentation(content.text));
  }
  return constraint;
}

/** An editor that wraps long lines has not changed the value. */
const withoutIndentation = (text: string): string => (/^[ \t]*\n/.test(text) ? text.trim() : text);

const parseBound = (literal: string): number | undefined => parseNumber(literal) ?? parseTemporal(literal);

function readRestriction(restriction: XmlElement, constraint: Constraint, elements: Elements): void {
  elements.allow(restriction, ['annotation', 'enumeration', 'pattern', ...BOUNDS, ...LENGTHS], ['base', 'id']);
  const parts = restriction.children.filter(({ name }) => name !== 'annotation');
  if (parts.length === 0) elements.report(restriction, { kind: 'empty', name: 'restriction' });
  for (const name of [...BOUNDS, ...LENGTHS]) elements.optional(restriction, name);

  for (const part of parts) {
    const value = elements.requiredAttribute(part, 'value');
    const bound = BOUNDS.find((name) => name === part.name);
    const length = LENGTHS.find((name) => name === part.name);
    if (value === undefined) continue;

    if (part.name === 'enumeration') constraint.values.push(value);
    else if (part.name === 'pattern') {
      const pattern = compilePattern(value);
      if ('kind' in pattern) elements.report(part, pattern);
      else constraint.patterns.push(pattern);
    } else if (bound) {
      if (parseBound(value) !== undefined) constraint.bounds[bound] = value;
      else elements.report(part, { kind: 'literal', found: value, type: 'xs:double, xs:date, xs:time, xs:duration' });
    } else if (length) {
      constraint.lengths[length] =
        parseInteger(value) ?? elements.report(part, { kind: 'literal', found: value, type: 'xs:integer' });
    }
  }
  if (allowsNothing(constraint)) elements.report(restriction, { kind: 'impossible-range' });
}

function allowsNothing({ bounds, lengths }: Constraint): boolean {
  const position = (literal = ''): number => parseBound(literal) ?? Number.NaN;
  const [min, max] = [
    position(bounds.minInclusive ?? bounds.minExclusive),
    position(bounds.maxInclusive ?? bounds.maxExclusive),
  ];
  return min > max || (lengths.minLength ?? 0) > (lengths.maxLength ?? Infinity);
}
