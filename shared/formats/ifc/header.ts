import type { StepFile } from '../step/step-file.ts';
import type { StepValue } from '../step/values.ts';

export interface Header {
  readonly descriptions: string[];
  /** What the descriptions name inside `ViewDefinition [...]`. */
  readonly viewDefinitions: string[];
  readonly name?: string;
  readonly timeStamp?: string;
  readonly authors: string[];
  readonly organizations: string[];
  readonly preprocessor?: string;
  readonly originatingSystem?: string;
  readonly schemas: string[];
  readonly schemaLine?: number;
}

const texts = (value: StepValue): string[] =>
  Array.isArray(value) ? value.flatMap(texts) : typeof value === 'string' && value.trim() ? [value.trim()] : [];

export function readHeader(file: StepFile): Header {
  const descriptions = texts(file.headerEntry('FILE_DESCRIPTION').values[0]);
  const [name, timeStamp, authors, organizations, preprocessor, originatingSystem] =
    file.headerEntry('FILE_NAME').values;
  const schema = file.headerEntry('FILE_SCHEMA');
  return {
    descriptions,
    viewDefinitions: descriptions.flatMap((text) => texts(/ViewDefinition\s*\[([^\]]*)/i.exec(text)?.[1]?.split(','))),
    name: texts(name)[0],
    timeStamp: texts(timeStamp)[0],
    authors: texts(authors),
    organizations: texts(organizations),
    preprocessor: texts(preprocessor)[0],
    originatingSystem: texts(originatingSystem)[0],
    schemas: texts(schema.values),
    schemaLine: schema.line,
  };
}
