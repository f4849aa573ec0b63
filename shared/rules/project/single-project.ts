import * as say from '../../messages/project.ts';
import { defineRule, finding } from '../rule.ts';

/** The project holds the units and contexts that give all other numbers their meaning. */
export const singleProject = defineRule({
  name: 'single-project',
  title: say.titles.singleProject,
  appliesTo: (model) => [model.all('IfcProject')],
  *check(projects) {
    if (projects.length === 0) yield finding(undefined, say.noProject);
    for (const further of projects.slice(1)) yield finding(further, say.furtherProject(projects.length));
  },
});
