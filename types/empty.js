// What `import 'schema-form/types/react'` and the like load at run time. Only their types matter.
export {};
