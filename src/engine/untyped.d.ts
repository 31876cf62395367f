// json-editor ships no types. `json-editor.ts` gives those of the parts that are used.
declare module '@json-editor/json-editor/src/*';
