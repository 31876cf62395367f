/** The largest file that is read. */
export const MAX_BYTES = 20 * 1024 * 1024;
export const MAX_MEGABYTES = MAX_BYTES / 2 ** 20;

/** The deepest nesting of objects and lists in a schema or a record. */
export const MAX_DEPTH = 200;

/** The most files that one schema may pull in through `$ref`. */
export const MAX_FILES = 500;

/** The most subschemas that may apply to one value, once every `$ref` is followed. */
export const MAX_EXPANSION = 100_000;

/** The most values that a new record or row starts with. Required groups can multiply through `$ref`. */
export const MAX_STARTING_VALUES = 50_000;

/** The longest text that a `template` may produce. A chain of them can double it at each step. */
export const MAX_COMPUTED_LENGTH = 1_000_000;

/** The most steps that can be undone one by one. Older ones merge into the first. */
export const MAX_HISTORY = 500;

/** The most values that YAML's aliases may add to a document. */
export const MAX_ALIASED_VALUES = 500_000;

/** The most values that references may add to a document as templates read it. */
export const MAX_RESOLVED_VALUES = 2_000_000;
