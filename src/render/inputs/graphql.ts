/** A GraphQL schema as templates see it. `schema` and `definitions` have the names that codegenr gives them. */
import { GraphQLError, Kind, parse, print, valueFromASTUntyped } from 'graphql';
import type * as Ast from 'graphql';
import type { Json, JsonObject } from '../../source/json.js';
import { InputSyntaxError } from './syntax-error.js';

type TypeNode = Ast.TypeDefinitionNode | Ast.TypeExtensionNode;

interface Described {
  name: Ast.NameNode;
  description?: Ast.StringValueNode | undefined;
  directives?: readonly Ast.ConstDirectiveNode[] | undefined;
}

const TYPE_KIND = /^(Scalar|Object|Interface|Union|Enum|InputObject)Type(?:Definition|Extension)$/;
const DEFAULT_ROOT_TYPES = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

const jsonValueOf = (node: Ast.ConstValueNode): Json => valueFromASTUntyped(node) as Json;
const namesOf = (types: readonly Ast.NamedTypeNode[] = []): string[] => types.map(({ name }) => name.value);

function directivesOf(directives: Described['directives'] = []): Json[] {
  return directives.map(({ name, arguments: given = [] }) => ({
    name: name.value,
    arguments: given.map((argument) => [argument.name.value, jsonValueOf(argument.value)]),
  }));
}

function described({ name, description, directives }: Described): JsonObject {
  return { name: name.value, description: description?.value ?? null, directives: directivesOf(directives) };
}

function typeOf(node: Ast.TypeNode): JsonObject {
  const required = node.kind === Kind.NON_NULL_TYPE;
  const type = required ? node.type : node;
  const isList = type.kind === Kind.LIST_TYPE;
  return { name: isList ? null : type.name.value, required, listOf: isList ? typeOf(type.type) : null };
}

function inputOf(node: Ast.InputValueDefinitionNode): JsonObject {
  const defaultValue = node.defaultValue ? jsonValueOf(node.defaultValue) : null;
  return { ...described(node), valueType: typeOf(node.type), typeText: print(node.type), defaultValue };
}

function fieldOf(node: Ast.FieldDefinitionNode): JsonObject {
  const given = (node.arguments ?? []).map(inputOf);
  return { ...described(node), arguments: given, fieldType: typeOf(node.type), typeText: print(node.type) };
}

/** A type, with what its extensions add. */
function definitionOf(nodes: TypeNode[]): JsonObject {
  const main = nodes.find(({ kind }) => kind.endsWith('Definition')) ?? (nodes[0] as TypeNode);
  const members = nodes.flatMap((node) => ('fields' in node ? [...(node.fields ?? [])] : []));
  return {
    type: TYPE_KIND.exec(main.kind)?.[1] as string,
    ...described({ ...main, directives: nodes.flatMap(({ directives = [] }) => directives) }),
    implementsInterfaces: nodes.flatMap((node) => ('interfaces' in node ? namesOf(node.interfaces) : [])),
    fields: members.filter((member) => member.kind === Kind.FIELD_DEFINITION).map(fieldOf),
    inputs: members.filter((member) => member.kind === Kind.INPUT_VALUE_DEFINITION).map(inputOf),
    unionOf: nodes.flatMap((node) => ('types' in node ? namesOf(node.types) : [])),
    values: nodes.flatMap((node) => ('values' in node ? (node.values ?? []).map(described) : [])),
  };
}

function modelOf({ definitions: nodes }: Ast.DocumentNode): Json {
  const byName = new Map<string, TypeNode[]>();
  for (const node of nodes.filter(({ kind }) => TYPE_KIND.test(kind)) as TypeNode[]) {
    byName.set(node.name.value, [...(byName.get(node.name.value) ?? []), node]);
  }
  if (!byName.size) throw new InputSyntaxError('This defines no type. Give a GraphQL schema, and not a query');
  const definitions = [...byName.values()].map(definitionOf);

  const schemas = nodes.filter((node) => node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION);
  const namedRoots = schemas.flatMap(({ operationTypes = [] }) => operationTypes);
  const namesAllRoots = schemas.some(({ kind }) => kind === Kind.SCHEMA_DEFINITION);
  const roots = Object.entries(DEFAULT_ROOT_TYPES).map(([operation, usualName]): [string, string | null] => {
    const named = namedRoots.find((root) => root.operation === operation)?.type.name.value;
    return [operation, named ?? (!namesAllRoots && byName.has(usualName) ? usualName : null)];
  });
  const operations = roots.flatMap(([operation, root]) => {
    const fields = (definitions.find(({ name }) => name === root)?.fields ?? []) as JsonObject[];
    return fields.map((field) => ({ operation, ...field }));
  });
  const directives = schemas.flatMap((schema) => directivesOf(schema.directives));
  return { schema: { ...Object.fromEntries(roots), directives }, definitions, operations };
}

export function read(text: string): Json {
  try {
    return modelOf(parse(text, { noLocation: true }));
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw new InputSyntaxError(error.message.replace('Syntax Error: ', ''), error.locations?.[0]);
  }
}
