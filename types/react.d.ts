// The elements in React 19's TSX.
import type { DetailedHTMLProps, HTMLAttributes, SyntheticEvent } from 'react';
import type { ElementOf, EventName, EventsOf, JsxListenerName, Listener, Props, Tag } from './template.js';

/** React wraps the events that it knows, and passes others on as they are. */
type ReactEvent<T extends Tag, Name extends EventName<T>> = Name extends 'input' | 'change'
  ? SyntheticEvent<ElementOf<T>>
  : EventsOf<T>[Name];

type Listeners<T extends Tag> = { [Name in EventName<T> as JsxListenerName<Name>]?: Listener<T, ReactEvent<T, Name>> };

type ReactElements = {
  [T in Tag]: Props<T, DetailedHTMLProps<HTMLAttributes<ElementOf<T>>, ElementOf<T>>, Listeners<T>>;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactElements {}
  }
}
