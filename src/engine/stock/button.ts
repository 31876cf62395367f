import { ButtonEditor as Untyped } from '@json-editor/json-editor/src/editors/button.js';
import type { EditorBase } from '../engine-types.js';

export const ButtonEditor = Untyped as typeof EditorBase;
