import type { Language } from '../messages/text.ts';
import type { Severity } from '../rules/checklist.ts';
import { namePatternProblems } from './model-name.ts';
import { folded, repeatedNames } from './names.ts';
import { readSettings, textsIn } from './user-files.ts';

export interface Member {
  readonly id: string;
  readonly email: string;
  readonly role: 'author' | 'manager' | 'viewer';
  readonly name?: string;
  readonly language?: Language;
}

export interface Project {
  readonly id: string;
  readonly name: string;
  readonly language: Language;
  readonly members: readonly Member[];
}

/** A `project.json`, with its defaults filled in. Its paths are relative to it. */
export interface ProjectFile extends Project {
  readonly profile: string;
  readonly modelName?: string;
  readonly ids?: readonly string[];
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
}

export function readProjectFile(path: string): Promise<ProjectFile> {
  return readSettings(path, 'project.schema.json', ({ members, modelName }) => [
    ...repeatedNames(textsIn(members, '/members', 'id')),
    ...namePatternProblems(modelName),
  ]);
}

export const memberOf = (project: Project, id: string): Member | undefined =>
  project.members.find((member) => folded(member.id) === folded(id));

export const mayDeliver = ({ role }: Member): boolean => role !== 'viewer';
