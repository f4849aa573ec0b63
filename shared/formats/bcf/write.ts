import XmlBuilder from 'fast-xml-builder';
import JSZip from 'jszip';
import { unique } from '../../collections.ts';
import type { BcfArchive, BcfTopic, BcfViewpoint } from './archive.ts';

/** BCF 2.1. The same archive always gives the same bytes. */
export function writeBcf(archive: BcfArchive): Promise<Buffer> {
  const zip = new JSZip();
  const date = new Date(archive.date);
  const add = (path: string, content: string | Uint8Array): JSZip =>
    zip.file(path, content, { date, createFolders: false });

  add('bcf.version', xml({ Version: { '@VersionId': '2.1', DetailedVersion: '2.1' } }));
  // Several tools import nothing from an archive that has no extension schema, or no entries for its folders.
  add('project.bcfp', xml(project(archive)));
  add('extensions.xsd', xml(extensionSchema(archive)));
  for (const topic of archive.topics) {
    zip.file(`${topic.guid}/`, null, { dir: true, date });
    add(`${topic.guid}/markup.bcf`, xml(markup(topic)));
    topic.viewpoints.forEach((viewpoint, n) => {
      add(`${topic.guid}/${viewpointFile(n)}`, xml(visualization(viewpoint)));
      add(`${topic.guid}/${snapshotFile(n)}`, viewpoint.snapshot);
    });
  }
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

// Readers look for the first viewpoint under exactly these names.
const viewpointFile = (n: number): string => (n === 0 ? 'viewpoint.bcfv' : `viewpoint-${n + 1}.bcfv`);
const snapshotFile = (n: number): string => (n === 0 ? 'snapshot.png' : `snapshot-${n + 1}.png`);

const project = ({ project }: BcfArchive): object => ({
  ProjectExtension: {
    Project: project && { '@ProjectId': project.guid, Name: project.name },
    ExtensionSchema: 'extensions.xsd',
  },
});

function extensionSchema({ topicTypes, priorities, topics }: BcfArchive): object {
  const choices = {
    TopicType: topicTypes,
    TopicStatus: unique(['Open', 'Resolved', 'Closed', ...topics.map(({ status }) => status)]),
    Priority: priorities,
    UserIdType: unique(topics.flatMap(({ author, assignee }) => [author, assignee ?? author])),
  };
  const types = Object.entries(choices).map(([name, values]) => ({
    '@name': name,
    'xs:restriction': { '@base': name, 'xs:enumeration': values.map((value) => ({ '@value': value })) },
  }));
  return {
    'xs:schema': {
      '@xmlns:xs': 'http://www.w3.org/2001/XMLSchema',
      'xs:redefine': { '@schemaLocation': 'markup.xsd', 'xs:simpleType': types },
    },
  };
}

const markup = (topic: BcfTopic): object => ({
  Markup: {
    Header: { File: { '@isExternal': 'true', Filename: topic.file, Date: topic.date } },
    Topic: {
      '@Guid': topic.guid,
      '@TopicType': topic.type,
      '@TopicStatus': topic.status,
      Title: topic.title,
      Priority: topic.priority,
      CreationDate: topic.date,
      CreationAuthor: topic.author,
      AssignedTo: topic.assignee,
      Description: topic.description,
    },
    Viewpoints: topic.viewpoints.map(({ guid }, n) => ({
      '@Guid': guid,
      Viewpoint: viewpointFile(n),
      Snapshot: snapshotFile(n),
      Index: n,
    })),
  },
});

/** An id that the XSD would refuse as an IfcGuid still reaches the author's tool. */
const component = (id: string): object => (/^[\w$]{22}$/.test(id) ? { '@IfcGuid': id } : { AuthoringToolId: id });

const visualization = ({ guid, selection }: BcfViewpoint): object => ({
  VisualizationInfo: {
    '@Guid': guid,
    Components: { Selection: { Component: selection.map(component) }, Visibility: { '@DefaultVisibility': 'true' } },
  },
});

const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  format: true,
  suppressEmptyNode: true,
  suppressBooleanAttributes: false,
});

/** XML has no way to write these, not even as references. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const xml = (document: object): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${builder.build(document).replace(NOT_XML, '\ufffd')}`;
