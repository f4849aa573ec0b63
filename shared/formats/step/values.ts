import { type Lexer, Token } from './lexer.ts';
import type { Names } from './names.ts';
import { decodeString } from './strings.ts';

export class Reference {
  constructor(readonly id: number) {}
}

/** `.ELEMENT.`, and also `.T.`, `.F.` and `.U.`. The name is in upper case. */
export class Enumeration {
  constructor(readonly name: string) {}
}

/** `IFCLABEL('x')`. The type's name is in upper case. */
export class Typed {
  constructor(
    readonly type: string,
    readonly value: StepValue,
  ) {}
}

/** `$` and `*` are both undefined. A binary is its hexadecimal digits. */
export type StepValue = undefined | number | string | Reference | Enumeration | Typed | StepValue[];

/** Reads the value that begins at the lexer's token. The scanner has vouched for its syntax. */
export function readValue(lexer: Lexer, names: Names): StepValue {
  const { bytes, start, end } = lexer;
  switch (lexer.token) {
    case Token.Reference:
      return new Reference(lexer.id);
    case Token.Integer:
    case Token.Real:
      return Number(lexer.text());
    case Token.String:
    case Token.Binary:
      return lexer.plain
        ? bytes.toString('latin1', start + 1, end - 1)
        : decodeString(bytes.subarray(start + 1, end - 1));
    case Token.Enumeration:
      return new Enumeration(names.at(start + 1, end - 1));
    case Token.Keyword:
      lexer.next();
      return new Typed(names.at(start, end), readList(lexer, names)[0]);
    case Token.Open:
      return readList(lexer, names);
    default:
      return undefined;
  }
}

export function readList(lexer: Lexer, names: Names): StepValue[] {
  const items: StepValue[] = [];
  while (lexer.nextItem()) items.push(readValue(lexer, names));
  return items;
}

export const asList = (value: StepValue): StepValue[] => (Array.isArray(value) ? value : []);

export const asNumbers = (value: StepValue): number[] => asList(value).filter((item) => typeof item === 'number');

export const untyped = (value: StepValue): StepValue => (value instanceof Typed ? value.value : value);
