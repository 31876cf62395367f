import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

export async function open(container, given, value) {
  // Its Ajv does not know draft-04, and it draws a <form> of its own.
  const schema = { ...given, $schema: undefined };
  let current = value;
  const form = createElement(Form, {
    schema,
    validator,
    formData: value,
    liveValidate: 'onChange',
    tagName: 'div',
    onChange: ({ formData }) => (current = formData),
  });
  flushSync(() => createRoot(container).render(form));
  return { root: container, verdict: () => validator.validateFormData(current, schema), value: () => current };
}
