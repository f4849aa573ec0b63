import { decode } from 'fast-png';
import { describe, expect, it } from 'vitest';
import { feedbackFiles } from '../../shared/feedback/files.ts';
import { mailText } from '../../shared/feedback/mail-text.ts';
import { readXml } from '../../shared/formats/xml.ts';
import { unzip } from '../support/files.ts';
import { entity, facet, idsText } from '../support/ids.ts';
import { id, modelOfBoxes, reportFor } from '../support/models.ts';

const HOSTILE = '<script>alert("x")</script> & \u0001\u001b[31m\nBcc: x@example.com';
const DELIVERY = {
  project: { id: 'a14', name: HOSTILE },
  model: { id: 'm', name: HOSTILE },
  revision: 2,
  receivedAt: '2026-03-01T10:00:00.000Z',
  author: 'planer@example.com',
};

const NEEDS_TAG = idsText(entity('IFCWALL'), facet('attribute', { name: 'Tag' }));
const report = await reportFor(
  await modelOfBoxes([
    { id: id('a'), name: HOSTILE },
    { id: 'malformed', tag: '1' },
  ]),
  { ids: NEEDS_TAG, name: HOSTILE, language: 'de' },
);

const descendants = (element, name) =>
  element.children.flatMap((child) => [...(child.name === name ? [child] : []), ...descendants(child, name)]);
const bcfOf = async (...given) => unzip((await feedbackFiles(...given)).get('feedback.bcf'));
const foldersIn = (entries) => Object.keys(entries).filter((name) => name.endsWith('/'));

describe('the BCF archive', () => {
  it('has a topic for each failed rule, with its elements selected and all that readers insist on', async () => {
    const entries = await bcfOf(report, DELIVERY);
    const [error, warning] = foldersIn(entries);
    expect(Object.keys(entries)).toEqual([
      'bcf.version',
      'project.bcfp',
      'extensions.xsd',
      ...[error, warning].flatMap((folder) =>
        ['', 'markup.bcf', 'viewpoint.bcfv', 'snapshot.png'].map((name) => folder + name),
      ),
    ]);

    const [topic] = descendants(readXml(String(entries[`${error}markup.bcf`])), 'Topic');
    expect(Object.fromEntries(topic.attributes)).toEqual({
      Guid: error.slice(0, -1),
      TopicType: 'Error',
      TopicStatus: 'Open',
    });
    expect(Object.fromEntries(topic.children.map(({ name, text }) => [name, text]))).toMatchObject({
      Title: 'ids/a.ids/1 nicht erfüllt: Wände',
      Priority: 'hoch',
      AssignedTo: 'planer@example.com',
      Description: expect.stringContaining('<script>alert("x")</script> & '),
    });
    expect(
      descendants(readXml(String(entries[`${error}viewpoint.bcfv`])), 'Component').map(({ attributes }) =>
        attributes.get('IfcGuid'),
      ),
    ).toEqual([id('a')]);
    expect(descendants(readXml(String(entries[`${warning}viewpoint.bcfv`])), 'AuthoringToolId')).toMatchObject([
      { text: 'malformed' },
    ]);
    expect(decode(entries[`${error}snapshot.png`]).width).toBeLessThanOrEqual(1500);
  });

  it('selects at most a thousand elements in a viewpoint, and leaves none out', async () => {
    const elements = Array.from({ length: 2300 }, (_, n) => id(String(n)));
    const entries = await bcfOf({ ...report, findings: [{ ...report.findings[0], elements }] });
    const viewpoints = Object.keys(entries).filter((name) => name.endsWith('.bcfv'));
    expect(viewpoints.map((name) => descendants(readXml(String(entries[name])), 'Component').length)).toEqual([
      1000, 1000, 300,
    ]);
  });

  it("keeps a topic's GUID from one revision to the next, but not from one model to another", async () => {
    const guids = async (change) => foldersIn(await bcfOf(report, { ...DELIVERY, ...change }));
    expect(await guids({ revision: 3 })).toEqual(await guids({}));
    expect(await guids({ model: { id: 'other', name: 'other' } })).not.toEqual(await guids({}));
  });
});

it('writes the same bytes for the same revision', async () => {
  expect(await feedbackFiles(report, DELIVERY)).toEqual(await feedbackFiles(report, DELIVERY));
});

it("writes a page that loads nothing, and in which the model's text stays text", async () => {
  const page = (await feedbackFiles(report, DELIVERY)).get('report.html').toString();
  expect(page).toContain('&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt; &amp;');
  expect(page).not.toMatch(/<script|<link|<img|src=|href=|url\(|undefined|>false</);
  expect(page).toContain('abgelehnt');
  for (const rule of report.rules) expect(page).toContain(rule.id);
});

it("writes a mail in which the model's text starts no line of its own", () => {
  const { subject, text } = mailText(report, DELIVERY, new Map());
  expect(subject).toMatch(/^[^\p{Cc}]*Revision 2: abgelehnt$/u);
  expect(text).toContain('Fehler ids/a.ids/1');
  expect(text).not.toMatch(/^Bcc/m);
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});
