import { InfoEditor as Untyped } from '@json-editor/json-editor/src/editors/info.js';
import type { EditorBase } from '../engine-types.js';

export const InfoEditor = Untyped as typeof EditorBase;
