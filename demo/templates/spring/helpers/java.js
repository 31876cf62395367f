// Java's names and types for the parts of an OpenAPI file. The file is a stranger's, so no text of it goes in unchanged.
const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);
/** The classes that the generated files use by their simple names. */
const USED_CLASSES = new Set(
  `Object String Boolean Integer Long Double List Map ArrayList LinkedHashMap HttpStatus ResponseEntity PathVariable
  RequestBody RestController JsonProperty JsonInclude`.split(/\s+/),
);

function pascalCase(name) {
  const words = String(name).match(/[\p{L}\p{Nd}]+/gu) ?? ['value'];
  const joined = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
  return joined.replace(/^(?=\p{Nd})/u, '_');
}

export function java_class(name) {
  const className = pascalCase(name);
  return USED_CLASSES.has(className) ? `${className}Model` : className;
}

export function java_string(text) {
  return JSON.stringify(String(text));
}

/** Numbers the names that would be alike. */
function withDistinctNames(members) {
  const taken = new Set();
  return members.map((member) => {
    let { name } = member;
    for (let number = 2; taken.has(name); number++) name = `${member.name}${number}`;
    taken.add(name);
    return { ...member, name };
  });
}

const isEnum = (schema) => schema.type === 'string' && Array.isArray(schema.enum);
const isClass = (schema) => Boolean(schema.properties ?? schema.allOf);

function typeOf(schema = {}, models) {
  // A reference to a schema around it is not expanded, so its target is looked up.
  const model = models[schema['x-refName']];
  if (model && (isEnum(model) || isClass(model))) return java_class(schema['x-refName']);
  if (schema.type === 'array') return `List<${typeOf(schema.items, models)}>`;
  if (schema.type === 'integer') return schema.format === 'int32' ? 'Integer' : 'Long';
  return (
    { string: 'String', number: 'Double', boolean: 'Boolean', object: 'Map<String, Object>' }[schema.type] ?? 'Object'
  );
}

function propertiesOf({ allOf = [], properties }) {
  return Object.assign({}, ...allOf.map(propertiesOf), properties);
}

/** Each property of a schema, with its JSON `key`, and its `name` and `type` in Java. */
export function java_fields(schema, models) {
  const fields = Object.entries(propertiesOf(schema)).map(([key, property]) => {
    const name = pascalCase(key).replace(/^./u, (first) => first.toLowerCase());
    return { key, name: RESERVED.has(name) ? `${name}Value` : name, type: typeOf(property, models) };
  });
  return withDistinctNames(fields);
}

export function java_constants({ enum: values }) {
  const constantOf = (value) => ({
    value,
    name: pascalCase(value)
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, '_')
      .toUpperCase(),
  });
  return withDistinctNames(values.filter((value) => value !== null).map(constantOf));
}

/** Each path to which a model can be posted. Its items are told apart by the parameter of the path below it. */
export function rest_resources(paths = {}, models = {}) {
  const resources = Object.entries(paths).flatMap(([path, { post }]) => {
    const modelName = post?.requestBody?.content?.['application/json']?.schema?.['x-refName'];
    const model = models[modelName];
    if (!model || !isClass(model)) return [];
    const itemPath = Object.keys(paths).find((other) => other.replace(/\/\{[^/]*\}$/, '') === path && other !== path);
    const idKey = itemPath?.slice(path.length + 2, -1);
    const fields = java_fields(model, models).filter(({ type }) => ['String', 'Long', 'Integer'].includes(type));
    const id = fields.find(({ key }) => key === idKey) ?? fields.find(({ key }) => key === 'id');
    return [{ path, name: pascalCase(path), model: java_class(modelName), id }];
  });
  return withDistinctNames(resources);
}
