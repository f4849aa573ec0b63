import { typeOf, userDefinedTypeAttribute } from '../../formats/ifc/typing.ts';
import * as say from '../../messages/objects.ts';
import { defineRule, finding } from '../rule.ts';

/** An object's kind is stated once, and a user-defined kind has a name. */
export const predefinedType = defineRule({
  name: 'predefined-type',
  title: say.titles.predefinedType,
  schemas: ['IFC4', 'IFC4X3_ADD2'],
  appliesTo: (model) =>
    model.all('IfcObjectDefinition').filter(({ entity }) => entity.attributesByName.has('PredefinedType')),
  *check(object) {
    const own = object.enumeration('PredefinedType');
    const type = typeOf(object);
    const nameAttribute = userDefinedTypeAttribute(object);

    if (type) {
      const inherited = type.enumeration('PredefinedType') ?? 'NOTDEFINED';
      if (own && inherited !== 'NOTDEFINED') yield finding(object, say.predefinedTwice(type));
    } else if (own === 'USERDEFINED' && nameAttribute && !object.text(nameAttribute)?.trim()) {
      yield finding(object, say.unnamedUserType(nameAttribute));
    }
  },
});
