import type { XmlElement } from '../xml.ts';
import type { IdsFault, IdsProblem } from './specification.ts';

/** Takes XML elements apart, and notes whatever the IDS schema does not allow. A misspelt name must not drop a check. */
export class Elements {
  readonly problems: IdsProblem[] = [];

  report(at: { line: number }, fault: IdsFault): undefined {
    this.problems.push({ ...fault, line: at.line });
  }

  allow(element: XmlElement, children: readonly string[], attributes: readonly string[] = []): void {
    const parent = element.name;
    for (const child of element.children) {
      if (!children.includes(child.name)) this.report(child, { kind: 'unexpected', name: `<${child.name}>`, parent });
    }
    for (const name of element.attributes.keys()) {
      if (!attributes.includes(name)) this.report(element, { kind: 'unexpected', name, parent });
    }
  }

  optional(element: XmlElement, name: string): XmlElement | undefined {
    const [first, second] = element.children.filter((child) => child.name === name);
    if (second) this.report(second, { kind: 'repeated', name: `<${name}>`, parent: element.name });
    return first;
  }

  required(element: XmlElement, name: string): XmlElement | undefined {
    return (
      this.optional(element, name) ?? this.report(element, { kind: 'missing', name: `<${name}>`, parent: element.name })
    );
  }

  requiredAttribute(element: XmlElement, name: string): string | undefined {
    return element.attributes.get(name) ?? this.report(element, { kind: 'missing', name, parent: element.name });
  }

  choice<Value extends string>(element: XmlElement, name: string, allowed: readonly Value[]): Value | undefined {
    const found = element.attributes.get(name)?.trim();
    if (found === undefined) return undefined;
    return (
      allowed.find((value) => value === found) ?? this.report(element, { kind: 'not-one-of', name, found, allowed })
    );
  }
}
