// The elements in Vue 3's templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { ElementOf, EventName, EventsOf, Listener, Props, Tag } from './template.js';

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

/** Vue's type checker looks `@schema-form-ready` up as `onSchemaFormReady`. */
type Listeners<T extends Tag> = { [Name in EventName<T> as `on${PascalCase<Name>}`]?: Listener<T, EventsOf<T>[Name]> };

/** It takes a custom element for a component, and reads what that accepts from `$props`. */
type VueElements = {
  [T in Tag]: new () => ElementOf<T> & { $props: Props<T, HTMLAttributes & PublicProps, Listeners<T>> };
};

declare module 'vue' {
  interface GlobalComponents extends VueElements {}
}
