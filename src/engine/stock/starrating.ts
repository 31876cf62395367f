import { StarratingEditor as Untyped } from '@json-editor/json-editor/src/editors/starrating.js';
import type { EditorBase } from '../engine-types.js';

export const StarratingEditor = Untyped as typeof EditorBase;
