import { basename } from 'node:path';
import { ConfigurationError } from '../errors.ts';
import { type CheckedFile, type Report, reportOn } from '../feedback/report.ts';
import { type DeliveredFile, unpackDelivery } from '../formats/delivery.ts';
import { baselineOf, type Comparison, compare } from '../identity/compare.ts';
import * as say from '../messages/configuration.ts';
import { because } from '../messages/engine.ts';
import type { Language } from '../messages/text.ts';
import { conclude, type Examination, examine } from '../pipeline/examine.ts';
import { type ConfigurationSources, loadConfiguration } from '../project/configuration.ts';
import { modelNames } from '../project/model-name.ts';
import { folded } from '../project/names.ts';
import { readUserFile } from '../project/user-files.ts';
import type { Instead } from '../rules/checklist.ts';
import { notApplicable, notChecked } from '../rules/outcome.ts';
import { sha256 } from '../sha256.ts';

export interface CheckOptions extends ConfigurationSources {
  /** Paths of IFC files, or of zips of them. */
  readonly files: readonly string[];
  /** The path of the earlier revision, whose GlobalIds must have been kept. */
  readonly previous?: string;
  /**
   * False leaves out the rules that need meshes. The `ifc` profile has none.
   * @default true
   */
  readonly geometry?: boolean;
  /** @default the project's language, or English without a project */
  readonly lang?: Language;
  /** Called now and then with the file in hand, and the share of all rules that have run, from 0 to 1. */
  readonly onProgress?: (progress: { file: string; share: number }) => void;
}

/**
 * Checks files as the service would, and stores nothing. A broken file is a rejection, not an error.
 * @throws ConfigurationError if a path cannot be read, or a project, profile or IDS cannot be used.
 */
export async function check(options: CheckOptions): Promise<Report> {
  if (!options.files?.length) throw new ConfigurationError(say.noFiles);
  const { project, modelName, requirements, checklist } = await loadConfiguration(options);
  const files = await filesAt(options.files);
  const earlier = options.previous === undefined ? [] : await earlierRevisions(files, options.previous, modelName);

  const checked: CheckedFile[] = [];
  for (const [n, file] of files.entries()) {
    const progress = (position: number): void =>
      options.onProgress?.({ file: file.name, share: (n + position / checklist.length) / files.length });
    progress(0);
    const examination = await examine(file.bytes, checklist, progress);
    const facts = { name: file.name, sha256: sha256(file.bytes), bytes: file.bytes.length };
    checked.push(conclude(facts, examination, await compareWith(earlier[n], examination), checklist));
  }
  return reportOn(checked, requirements.profile.name, options.lang ?? project?.language ?? 'en');
}

async function filesAt(paths: readonly string[]): Promise<DeliveredFile[]> {
  const names = paths.map((path) => basename(path));
  const files: DeliveredFile[] = [];
  for (const path of paths) {
    // Findings name their file, so two files of one name go by their paths.
    const isUnique = names.indexOf(basename(path)) === names.lastIndexOf(basename(path));
    files.push(...(await unpackDelivery({ name: isUnique ? basename(path) : path, bytes: await readUserFile(path) })));
  }
  return files;
}

/** One file beside one file is a pair whatever their names. Otherwise the model names decide. */
async function earlierRevisions(
  files: readonly DeliveredFile[],
  path: string,
  pattern?: string,
): Promise<(DeliveredFile | undefined)[]> {
  const candidates = await filesAt([path]);
  if (files.length === 1 && candidates.length === 1) return candidates;
  const candidateNames = modelNames(candidates, { pattern }).map(folded);
  const earlier = modelNames(files, { pattern }).map((name) => candidates[candidateNames.lastIndexOf(folded(name))]);
  if (!earlier.some(Boolean)) throw new ConfigurationError(say.previousMatchesNothing(path));
  return earlier;
}

async function compareWith(earlier: DeliveredFile | undefined, now: Examination): Promise<Comparison | Instead> {
  if (!earlier) return { instead: notApplicable(because.noEarlierRevision) };
  if (!now.takeInventory) return { instead: notChecked(because.partlyRead) };
  const before = await examine(earlier.bytes, []);
  if (!before.takeInventory) return { instead: notChecked(because.earlierUnreadable) };
  return compare(baselineOf(before.takeInventory()), now.takeInventory());
}
