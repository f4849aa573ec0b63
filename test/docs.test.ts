import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packageFile } from '../shared/package-files.ts';
import { loadProject } from '../shared/project/configuration.ts';
import { builtInProfile } from '../shared/project/profile.ts';
import { folderWith } from './support/files.ts';
import { entity, idsText } from './support/ids.ts';

const page = (name) => readFileSync(packageFile('docs', name), 'utf8');

it('the rule reference lists the rules of the ifc profile, with their severities', () => {
  const listed = [...page('rules.md').matchAll(/^\| `(\S+)` \| (\w+) \|/gm)].map(([, id, severity]) => [id, severity]);
  expect(listed).toEqual(builtInProfile('ifc').rules.map(({ id, severity }) => [id, severity]));
});

it('the project and the profile in the manual can be used together', async () => {
  const [project, profile] = [...page('projects.md').matchAll(/```json\n(.*?)```/gs)].map(([, json]) =>
    JSON.parse(json),
  );
  const ids = idsText(entity('IFCWALL'));
  const path = folderWith({
    'project.json': { ...project, profile: 'own' },
    'own/profile.json': profile,
    'own/rooms.ids': ids,
    'requirements/walls.ids': ids,
  });
  const { checklist } = await loadProject(path('project.json'));
  expect(checklist.slice(-3).map(({ id }) => id)).toEqual(['hochbauamt/3.1', 'ids/rooms.ids/1', 'ids/walls.ids/1']);
});
