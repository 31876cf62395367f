// The order of these two imports matters.
import { removeStandInDocument } from './stand-in-document.js';
import { JSONEditor as Untyped } from '@json-editor/json-editor/src/core.js';
import type { EngineBase } from './engine-types.js';

removeStandInDocument();

/** The engine's own class, for custom editors, resolvers and validators. It is not the page's `window.JSONEditor`. */
export const JSONEditor = Untyped as typeof EngineBase;
