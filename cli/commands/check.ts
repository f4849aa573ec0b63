import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ConfigurationError, errorCode } from '../../shared/errors.ts';
import type { Report, Verdict } from '../../shared/feedback/report.ts';
import { cannotWrite } from '../../shared/messages/configuration.ts';
import { type CheckOptions, check } from '../../shared/standalone/check.ts';
import { ExitCode } from '../exit-code.ts';
import { withProgress } from '../output/progress.ts';
import { reportLines } from '../output/report.ts';
import { type OutputOptions, print, printJson, systemLanguage } from '../output/terminal.ts';

const EXIT_CODES: Record<Verdict, ExitCode> = {
  accepted: ExitCode.Accepted,
  rejected: ExitCode.Rejected,
  incomplete: ExitCode.Incomplete,
};

export async function runCheck(
  files: string[],
  options: Omit<CheckOptions, 'files'> & OutputOptions & { out?: string },
): Promise<ExitCode> {
  const lang = options.lang ?? (options.project ? undefined : systemLanguage());
  const report = await withProgress((show) =>
    check({ ...options, files, lang, onProgress: ({ file, share }) => show(file, share) }),
  );
  if (options.out !== undefined) await writeFeedback(report, options.out);
  if (options.json) printJson(report);
  else print(...reportLines(report));
  return EXIT_CODES[report.verdict];
}

async function writeFeedback(report: Report, folder: string): Promise<void> {
  const { feedbackFiles } = await import('../../shared/feedback/files.ts');
  const files = await feedbackFiles(report);
  try {
    await mkdir(folder, { recursive: true });
    for (const [name, bytes] of files) await writeFile(join(folder, name), bytes);
  } catch (cause) {
    throw new ConfigurationError(cannotWrite(folder, errorCode(cause)), [], { cause });
  }
}
