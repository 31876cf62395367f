import type { Fill } from './fill.js';

/** The settings of the built-in services, and of a service that a hint describes. Each reads only its own. */
export interface LookupSettings {
  /** The most hits to ask for and to show. */
  rows?: number;
  /** In place of the reader's language. */
  language?: string;
  /** ror: its filter, such as `types:funder`. */
  filter?: string;
  /** doi: an address at which Crossref can reach the site. */
  mailto?: string;
  crossrefUrl?: string;
  dataciteUrl?: string;
  /** ols: each of these three is a list with commas. */
  ontology?: string;
  allChildrenOf?: string;
  childrenOf?: string;
  local?: boolean;
  /** ols and skosmos: the kind of term. */
  type?: string;
  /** skosmos */
  vocabulary?: string;
  parent?: string;
  group?: string;
  /** A described service: where the hits are in the reply, and where each of these is in a hit. */
  hits?: string;
  id?: string;
  label?: string;
  detail?: string;
}

/** Whom a field asks as the person types. */
export interface LookupHint extends LookupSettings {
  /** A built-in service, or one of the page's `lookups`. Without it, `url` has the query in it. */
  service?: string;
  url?: string;
  /** Which member of a hit the field takes. The default is `label`. */
  store?: 'label' | 'id';
  fill?: Fill;
}
