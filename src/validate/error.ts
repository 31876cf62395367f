export interface ValidationError {
  /** Where it comes from: the schema, the page's own checks, or input that cannot be read. */
  type: 'validation' | 'customValidation' | 'error';
  /** The path of the invalid field. A missing or unknown key is the last step. */
  path: (string | number)[];
  message: string;
  keyword?: string;
  schemaPath?: string;
  /** The invalid value. */
  data?: unknown;
  error?: Error;
}
