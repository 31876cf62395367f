/** How a field takes files: by reading them into the record, or through the page's function that uploads. */

import { dottedPath } from '../../../../engine/engine-schema.js';
import { uploadSettings, type UploadSettings } from '../../../../engine/upload-handler.js';
import { isComputed } from '../../../../present/field-kinds.js';
import { embeddedRules, encodingOf, uploadRules, type FileRules } from '../../../../present/files/file-rules.js';
import { sizeInWords } from '../../../../present/files/file-size.js';
import { encodeFile } from '../../../../present/files/stored-file.js';
import type { RecordField } from '../../../../record/field.js';
import type { TransferPlan } from '../../../../session/files/transfer.js';
import { isObject } from '../../../../source/json.js';
import type { FieldHost } from '../../field/field-host.js';

const URL_FORMAT = /^(url|[ui]ri(-reference)?)$/;

export interface Intake extends Pick<TransferPlan, 'isUpload' | 'textFor' | 'fits'> {
  rules: FileRules;
}

export function isUploadField(field: RecordField): boolean {
  const { type, format = 'url', options, choices } = field.schema;
  return type === 'string' && URL_FORMAT.test(format) && isObject(options.upload) && !choices && !isComputed(field);
}

export function uploadSettingsOf(field: RecordField, { form }: FieldHost): UploadSettings {
  return uploadSettings(field.schema.options.upload, form.options.upload);
}

function uploadIntake(field: RecordField, host: FieldHost): Intake | undefined {
  const { options, upload } = uploadSettingsOf(field, host);
  if (!upload) return undefined;
  const caller = { editor: host.widget, path: dottedPath(field.path) };
  const { language } = host.form.session;
  const textFor: Intake['textFor'] = (file, context) => {
    // A handler written for json-editor may read these two.
    Object.assign(file, { mimeType: file.type || 'unknown', formattedSize: sizeInWords(file.size, language) });
    return upload(file, { ...context, ...caller });
  };
  return { isUpload: true, rules: uploadRules(field.schema, options), textFor, fits: isUploadField };
}

/** Nothing for a field that takes no files. `host` is the field's own, or its list's. */
export function intakeFor(field: RecordField, host: FieldHost): Intake | undefined {
  const encoding = encodingOf(field);
  if (!encoding) return isUploadField(field) ? uploadIntake(field, host) : undefined;
  return {
    isUpload: false,
    rules: embeddedRules(field.schema, encoding),
    textFor: (file) => encodeFile(file, encoding),
    fits: (now) => encodingOf(now) === encoding,
  };
}
