import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { startService } from '../../cli/local/service.ts';
import { feedbackFiles } from '../../shared/feedback/files.ts';
import { check, diff } from '../../shared/index.ts';
import { loadProject } from '../../shared/project/configuration.ts';
import { mailsIn } from '../support/command.ts';
import { folderWith, PROJECT, unzip } from '../support/files.ts';
import { modelOfBoxes, reportFor } from '../support/models.ts';
import { corpus } from './corpus.ts';

const xsd = (name) => ({
  fileName: `${name}.xsd`,
  contents: readFileSync(corpus('bcf/xsd-2.1', `${name}.xsd`), 'utf8'),
});

/** Holds each XML file of an archive against its XSD, and the topics against the archive's own extension schema too. */
async function expectValidBcf(bytes) {
  const entries = await unzip(bytes);
  const extensions = { fileName: 'extensions.xsd', contents: String(entries['extensions.xsd']) };
  for (const [ending, schema, preload] of [
    ['.version', xsd('version')],
    ['.bcfp', xsd('project')],
    ['.bcfv', xsd('visinfo')],
    ['.bcf', xsd('markup')],
    ['.bcf', extensions, xsd('markup')],
  ]) {
    const xml = Object.keys(entries)
      .filter((name) => name.endsWith(ending))
      .map((name, n) => ({ fileName: `${n}.xml`, contents: String(entries[name]) }));
    expect(xml.length).toBeGreaterThan(0);
    expect(await validateXML({ xml, schema, preload })).toMatchObject({ valid: true, errors: [] });
  }
}

/** The GlobalIds that a file gives instances of some classes, with their names, found without our reader. */
function idsIn(file, classes = 'IFC\\w+') {
  const pattern = new RegExp(`=\\s*(?:${classes})\\s*\\('([\\w$]{22})',\\s*[#$]\\d*,\\s*('[^']*'|\\$)`, 'g');
  return new Map([...readFileSync(file, 'latin1').matchAll(pattern)].map(([, id, name]) => [id, name]));
}

describe('the Ytong pair', () => {
  const [a, b] = ['a', 'b'].map((letter) => corpus('revisions', `ytong-kavel01-${letter}.ifc`));

  it('dropped into the inbox gives a mail that reports the lost ids, with a valid BCF', async () => {
    const path = folderWith({ 'project.json': PROJECT });
    const errors = [];
    const service = await startService({
      data: path(),
      port: 0,
      projects: [await loadProject(path('project.json'))],
      mailFrom: 'gate@example.com',
      log() {},
      onError: (_, error) => errors.push(error),
    });
    onTestFinished(service.stop);
    for (const [n, file] of [a, b].entries()) {
      const mailed = service.next(({ event }) => event === 'revision.mailed');
      copyFileSync(file, path(`inbox/a14/planer/Kavel01_v0${n + 1}.ifc`));
      await mailed;
    }

    const [, mail] = await mailsIn(path('outbox'));
    expect(errors).toEqual([]);
    expect(mail.subject).toBe('[A 14] Kavel01, Revision 2: abgelehnt');
    expect(mail.text).toContain('ID-Verlust: 29 von 31 IfcWallStandardCase');
    await expectValidBcf(Buffer.from(mail.attachments[0].content));
  });

  it('pairs each wall with its namesake, and not 032 with 021, which started at the same point', async () => {
    const [before, now] = [a, b].map((file) => idsIn(file, 'IFCWALLSTANDARDCASE'));
    const { idLost, added, deleted } = await diff(a, b);
    const walls = idLost.filter((pair) => before.has(pair.old));
    expect(walls.map((pair) => now.get(pair.new))).toEqual(walls.map((pair) => before.get(pair.old)));
    expect(deleted.flatMap((id) => before.get(id) ?? [])).toEqual(["'021'"]);
    expect(added.flatMap((id) => now.get(id) ?? [])).toEqual(["'031'", "'032'"]);
  });
});

it("the Geelen pair's malformed ids are lost too, and still give a valid BCF", async () => {
  const report = await check({
    files: [corpus('revisions/geelen-dakvloer-b.ifc')],
    previous: corpus('revisions/geelen-dakvloer-a.ifc'),
  });
  expect(report.files[0].diff.idLost.filter((pair) => pair.class === 'IfcSlab')).toHaveLength(11);
  await expectValidBcf((await feedbackFiles(report)).get('feedback.bcf'));
});

it('the Duplex pair shows each product id that both files have as kept', async () => {
  const [design, handover] = ['Design', 'Handover'].map((stage) => corpus('models', `2012-03-23-Duplex-${stage}.ifc`));
  const [before, now] = [design, handover].map((file) => idsIn(file));
  const { unchanged, changed, idLost, added, deleted } = await diff(design, handover);
  expect(unchanged + changed.length).toBe(259);
  expect(changed.filter(({ id }) => !before.has(id) || !now.has(id))).toEqual([]);
  expect([...idLost.map((pair) => pair.old), ...deleted].filter((id) => now.has(id))).toEqual([]);
  expect([...idLost.map((pair) => pair.new), ...added].filter((id) => before.has(id))).toEqual([]);
});

it('a model with control characters in its names and ids still gives a valid BCF', async () => {
  const report = await reportFor(await modelOfBoxes([{ id: '<\u0000]]>', name: '\u0008\ud800&' }]), {
    name: '\u0001.ifc',
  });
  await expectValidBcf((await feedbackFiles(report)).get('feedback.bcf'));
});
