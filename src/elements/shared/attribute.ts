/** Between an attribute's text, or `null` without it, and its property's value. */
export interface AttributeType {
  read(text: string | null): unknown;
  write(value: unknown): string | null;
}

const namesByPrototype = new WeakMap<object, string[]>();

const asText = (value: unknown): string | null => (value === null || value === undefined ? null : String(value));

export const text: AttributeType = { read: (given) => given ?? '', write: asText };

export const optionalText: AttributeType = { read: (given) => given, write: asText };

/** Vue gives a bare boolean attribute as "". */
export const flag: AttributeType = {
  read: (given) => given !== null,
  write: (isOn) => (isOn || isOn === '' ? '' : null),
};

/** The first word is the default, and stands for any other text too. */
export function keyword(...words: string[]): AttributeType {
  return { read: (given) => words.find((word) => word === given) ?? words[0], write: asText };
}

export function nonNegativeNumber(preset: number): AttributeType {
  const read = (given: string | null): number => {
    const number = Number.parseFloat(given ?? '');
    return number >= 0 ? number : preset;
  };
  return { read, write: asText };
}

/**
 * Declares a reactive property that is stored in an attribute, as on native elements. Lit's `reflect` would write the
 * attribute a microtask later, and `new FormData(form)` reads `name` and `disabled` at once.
 */
export function attribute(name: string, type: AttributeType) {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript lets such a decorator return nothing else
  return (prototype: object, _property: string, _accessor: PropertyDescriptor): any => {
    namesByPrototype.set(prototype, [...(namesByPrototype.get(prototype) ?? []), name]);
    return {
      configurable: true,
      get(this: Element) {
        return type.read(this.getAttribute(name));
      },
      set(this: Element, value: unknown) {
        const written = type.write(value);
        if (written === null) this.removeAttribute(name);
        else this.setAttribute(name, written);
      },
    };
  };
}

/** The attributes that a class and its base classes have declared. */
export function declaredAttributes(prototype: object | null): string[] {
  if (!prototype) return [];
  return [...(namesByPrototype.get(prototype) ?? []), ...declaredAttributes(Object.getPrototypeOf(prototype))];
}
