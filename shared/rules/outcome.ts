import { unique } from '../collections.ts';
import type { Instance } from '../formats/ifc/instance.ts';
import { FaultLog } from '../formats/step/faults.ts';
import { about, label, unlisted } from '../messages/engine.ts';
import type { Text } from '../messages/text.ts';

export type Status = 'passed' | 'failed' | 'not-applicable' | 'not-checked' | 'manual';

export interface Finding {
  readonly message: Text;
  readonly elements: string[];
  readonly line?: number;
}

export interface Outcome {
  readonly status: Status;
  readonly checked: number;
  readonly failed: number;
  readonly findings: Finding[];
  /** Why the rule did not apply or did not run. */
  readonly note?: Text;
}

/** A finding as a rule states it. Names and lines are looked up only for those that get listed. */
export interface Breach {
  readonly subject?: Instance;
  readonly message: Text;
  /** What a viewer should select, if not the subject. */
  readonly elements?: readonly Instance[];
}

export const notChecked = (note: Text): Outcome => ({
  status: 'not-checked',
  checked: 0,
  failed: 0,
  findings: [],
  note,
});

export const notApplicable = (note: Text): Outcome => ({ ...notChecked(note), status: 'not-applicable' });

export function outcomeOf(checked: number, failed: number, findings: Finding[]): Outcome {
  const status = failed > 0 ? 'failed' : checked > 0 ? 'passed' : 'not-applicable';
  return { status, checked: Math.max(checked, failed), failed, findings };
}

/** The outcome of a rule about the file as a whole. */
export const singleOutcome = (finding?: Finding): Outcome => outcomeOf(1, finding ? 1 : 0, finding ? [finding] : []);

/** Closes a capped list with the full count. That last finding carries the elements of all that were left out. */
export function withRemainder(listed: Finding[], total: number, elements: Iterable<string> = []): Finding[] {
  if (total === listed.length) return listed;
  return [...listed, { message: unlisted(total - listed.length, total), elements: unique(elements) }];
}

export const globalIdsOf = (instances: readonly (Instance | undefined)[]): string[] =>
  unique(instances.flatMap((instance) => instance?.globalId || []));

/** Counts a rule's subjects and collects its findings. */
export class Tally {
  private checked = 0;
  private failed = 0;
  private total = 0;
  private readonly listed: Finding[] = [];
  private readonly unlistedElements = new Set<string>();

  /** One subject, and what is wrong with it. */
  record(breaches: Iterable<Breach>): void {
    const before = this.total;
    for (const breach of breaches) this.add(breach);
    this.checked++;
    if (this.total > before) this.failed++;
  }

  outcome(): Outcome {
    return outcomeOf(this.checked, this.failed, withRemainder(this.listed, this.total, this.unlistedElements));
  }

  private add({ subject, message, elements }: Breach): void {
    const ids = globalIdsOf(elements ?? [subject]);
    if (this.total++ >= FaultLog.LIMIT) for (const id of ids) this.unlistedElements.add(id);
    else
      this.listed.push({
        message: subject ? about(label(subject), message) : message,
        elements: ids,
        line: subject?.line,
      });
  }
}
