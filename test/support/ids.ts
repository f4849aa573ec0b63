// Builds IDS documents. A parameter is a simple value, or the result of `restriction`.

export const restriction = (...parts) =>
  `<xs:restriction base="xs:string">${parts.map(([name, value]) => `<xs:${name} value="${value}"/>`).join('')}</xs:restriction>`;

export const pattern = (source) => restriction(['pattern', source]);

export function facet(kind, parameters = {}, attributes = '') {
  const children = Object.entries(parameters).map(([name, value]) =>
    name === 'entity'
      ? value
      : `<${name}>${value.startsWith('<xs:') ? value : `<simpleValue>${value}</simpleValue>`}</${name}>`,
  );
  return `<${kind} ${attributes}>${children.join('')}</${kind}>`;
}

export const entity = (name, predefinedType = undefined) =>
  facet('entity', { name, ...(predefinedType && { predefinedType }) });

/** The applicability is in line 4 and the requirements in line 5. */
export const idsText = (applicability, requirements = '', occurs = 'minOccurs="1" maxOccurs="unbounded"') =>
  `<?xml version="1.0" encoding="UTF-8"?>
<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema"><info><title>Test</title></info>
<specifications><specification name="Wände" ifcVersion="IFC4">
<applicability ${occurs}>${applicability}</applicability>
<requirements>${requirements}</requirements>
</specification></specifications></ids>
`;
