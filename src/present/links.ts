/** json-editor's `links`: addresses that are made from a field's value and from those that it watches. */
import type { RecordField } from '../record/field.js';
import { printed, type CompileTemplate } from '../record/template.js';
import { watchedValues } from '../record/watch.js';
import { plainTitle } from '../schema/light-markup.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { isSecret } from './field-kinds.js';

export interface FieldLink {
  href: string;
  text: string;
  /** The name of the file to save. It is empty if the browser is to choose one. */
  download: string | undefined;
  mediaType: string | undefined;
}

const SAFE_PROTOCOL = /^(https?|mailto):$/;
/** A variable of Hyper-Schema, such as `{id}`. Its `links` describe an API, and are no pages to open. */
const URI_VARIABLE = /(?<!\{)\{[^{}]*\}(?!\})/;
const MOST_LINKS = 20;

function isForPeople({ href, rel, method = 'GET' }: JsonObject): boolean {
  const namesSchema = typeof rel === 'string' && rel.toLowerCase() === 'describedby';
  const isUriTemplate = typeof href === 'string' && !href.includes('${') && URI_VARIABLE.test(href);
  return typeof href === 'string' && !namesSchema && !isUriTemplate && method === 'GET';
}

function linkFrom(link: JsonObject, variables: JsonObject, compile: CompileTemplate, base: string): FieldLink[] {
  const { rel, download, mediaType } = link;
  const template = link.href as string;
  const fill = (text: Json | undefined, values = variables): string =>
    typeof text === 'string' ? printed(compile(text)(values)).trim() : '';
  const address = fill(template);
  // With none of its values filled in, it would lead to half an address.
  const awaitsValue = template.includes('{{') && address === fill(template, {});
  const url = new URL(address, base);
  if (!address || awaitsValue || !SAFE_PROTOCOL.test(url.protocol)) return [];
  return [
    {
      href: url.href,
      text: fill(typeof rel === 'string' ? plainTitle(rel) : '') || address,
      download: download ? fill(download) : undefined,
      mediaType: typeof mediaType === 'string' ? mediaType : undefined,
    },
  ];
}

/** The links that lead to http, https or mailto as the record stands. `base` is the address of the page. */
export function linksOf(field: RecordField, compile: CompileTemplate, base: string): FieldLink[] {
  const links = field.schema.get('links');
  if (!Array.isArray(links)) return [];
  const self = isSecret(field) ? null : (field.value ?? null);
  const variables = { ...watchedValues(field), self };
  const offered = links.filter(isObject).filter(isForPeople).slice(0, MOST_LINKS);
  return offered.flatMap((link) => {
    try {
      return linkFrom(link, variables, compile, base);
    } catch {
      // A half-typed address is no URL, and a page's template engine may throw for a missing value.
      return [];
    }
  });
}
