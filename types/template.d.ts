// What the types for all frameworks share.
import type { Elements } from './elements.js';

export type Tag = keyof Elements;
export type ElementOf<T extends Tag> = Elements[T]['element'];
export type EventsOf<T extends Tag> = Elements[T]['events'];
export type EventName<T extends Tag> = keyof EventsOf<T> & string;

/** An event that an element fired itself, so that `event.target.value` is known. */
export type FiredBy<T extends Tag, E> = E & { readonly target: ElementOf<T>; readonly currentTarget: ElementOf<T> };

export type Listener<T extends Tag, E> = ((event: FiredBy<T, E>) => void) | undefined;

/** JSX has `onInput` and `onChange`, and keeps the name of any other event: `onschema-form-ready`. */
export type JsxListenerName<Name extends string> = Name extends 'input' | 'change'
  ? `on${Capitalize<Name>}`
  : `on${Name}`;

/** A framework's props for any HTML element, overridden by the element's own props and its listeners. */
export type Props<T extends Tag, Common, Listeners> = Omit<Common, keyof Elements[T]['props'] | keyof Listeners> &
  Elements[T]['props'] &
  Listeners;
