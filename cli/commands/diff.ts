import { groupBy } from '../../shared/collections.ts';
import { elementTally, oneLine } from '../../shared/feedback/summary.ts';
import type { Diff } from '../../shared/identity/diff.ts';
import * as say from '../../shared/messages/feedback.ts';
import { type Language, some } from '../../shared/messages/text.ts';
import { diff } from '../../shared/standalone/diff.ts';
import { ExitCode } from '../exit-code.ts';
import { withProgress } from '../output/progress.ts';
import { colours, type OutputOptions, print, printJson, systemLanguage } from '../output/terminal.ts';

const LINES_PER_SECTION = 10;

export async function runDiff(
  oldFile: string,
  newFile: string,
  { lang = systemLanguage(), json }: OutputOptions,
): Promise<ExitCode> {
  const result = await withProgress((show) => {
    show(`${oldFile} → ${newFile}`);
    return diff(oldFile, newFile);
  });
  if (json) printJson(result);
  else print(...diffLines(result, lang));
  return result.idLost.length > 0 ? ExitCode.Rejected : ExitCode.Accepted;
}

function diffLines(result: Diff, language: Language): string[] {
  const section = (heading: string, lines: readonly string[]): string[] => {
    const more =
      lines.length > LINES_PER_SECTION ? [say.andMore(lines.length - LINES_PER_SECTION, '--json')[language]] : [];
    return lines.length === 0
      ? []
      : [heading, ...[...lines.slice(0, LINES_PER_SECTION), ...more].map((line) => `  ${oneLine(line)}`), ''];
  };
  const { idLost, ambiguous, changed, added, deleted } = say.changes;
  return [
    ...[...groupBy(result.idLost, (pair) => pair.class)].flatMap(([className, pairs]) =>
      section(
        `${colours.red(idLost[language])} ${className}`,
        pairs.map((pair) => `${pair.old} → ${pair.new}  ${pair.evidence.join(', ')}`),
      ),
    ),
    ...section(
      colours.yellow(ambiguous[language]),
      result.ambiguous.map((group) => `${some(group.old)} → ${some(group.new)}`),
    ),
    ...section(
      colours.blue(changed[language]),
      result.changed.map(({ id, aspects }) => `${id}  ${aspects.join(', ')}`),
    ),
    ...section(colours.green(added[language]), result.added),
    ...section(colours.magenta(deleted[language]), result.deleted),
    colours.bold(`${say.words.elements[language]}: ${elementTally(result, language)}`),
  ];
}
