// The elements in Preact's TSX.
import type { HTMLAttributes } from 'preact';
import type { ElementOf, EventName, EventsOf, JsxListenerName, Listener, Props, Tag } from './template.js';

type Listeners<T extends Tag> = { [Name in EventName<T> as JsxListenerName<Name>]?: Listener<T, EventsOf<T>[Name]> };

type PreactElements = { [T in Tag]: Props<T, HTMLAttributes<ElementOf<T>>, Listeners<T>> };

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements extends PreactElements {}
  }
}
