/** Derives a JSON Schema from a TypeScript type. Doc comments give descriptions, `@default` and `@pattern`. */
import { Node, Project, type Symbol as TypeSymbol, type Type } from 'ts-morph';
import type { JsonSchema } from '../../server/config/json-schema';

export function schemaOfType(file: string, typeName: string): JsonSchema {
  const project = new Project({ compilerOptions: { strict: true, types: [], lib: ['lib.es2023.d.ts'] } });
  const source = project.addSourceFileAtPath(file);
  const declaration = source.getInterface(typeName) ?? source.getTypeAliasOrThrow(typeName);
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- ts-morph's nodes are mixins
  return schemaOf(declaration.getType(), declaration);
}

function schemaOf(declared: Type, at: Node): JsonSchema {
  const type = declared.getNonNullableType();
  if (type.isBoolean()) return { type: 'boolean' };
  if (type.isString()) return { type: 'string', minLength: 1 };
  if (type.isNumber()) return { type: 'integer', minimum: 0 };
  if (type.isUnion() || type.isStringLiteral()) return unionSchema(type, at);
  if (type.isArray()) return { type: 'array', items: schemaOf(type.getArrayElementTypeOrThrow(), at) };
  if (type.isObject()) return objectSchema(type, at);
  throw new Error(`no schema can be made for ${type.getText()}`);
}

function unionSchema(type: Type, at: Node): JsonSchema {
  const members: Type[] = type.isUnion() ? type.getUnionTypes() : [type];
  const literals: Type[] = members.filter((member) => member.isStringLiteral());
  const values = literals.map((literal) => literal.getLiteralValue() as string);
  const alternatives = [
    ...members.filter((member) => !literals.includes(member)).map((member) => schemaOf(member, at)),
    ...(values.length > 0 ? [{ type: 'string', enum: values }] : []),
  ];
  return alternatives.length === 1 ? (alternatives[0] as JsonSchema) : { anyOf: alternatives };
}

function objectSchema(type: Type, at: Node): JsonSchema {
  const valueType = type.getStringIndexType();
  if (valueType) return { type: 'object', additionalProperties: schemaOf(valueType, at) };
  const members = type.getProperties();
  const required = members.filter((member) => !member.isOptional()).map((member) => member.getName());
  const properties = members.map((member): [string, JsonSchema] => [
    member.getName(),
    { ...notesOn(member), ...schemaOf(member.getTypeAtLocation(at), at) },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

function notesOn(member: TypeSymbol): JsonSchema {
  const [comment] = member.getDeclarations().find(Node.isPropertySignature)?.getJsDocs() ?? [];
  if (!comment) return {};
  const tag = (name: string): string | undefined =>
    comment
      .getTags()
      .find((candidate) => candidate.getTagName() === name)
      ?.getCommentText();
  const [defaultValue, pattern] = [tag('default'), tag('pattern')];
  return {
    description: comment.getDescription().trim().replace(/\s+/g, ' '),
    ...(defaultValue !== undefined && { default: JSON.parse(defaultValue) as unknown }),
    ...(pattern !== undefined && { pattern }),
  };
}
