import '/dist/schema-form.js';

export async function open(container, schema, value) {
  const element = Object.assign(document.createElement('schema-form'), { name: 'record', schema, value });
  const verdict = new Promise((resolve) => element.addEventListener('schema-form-validate', resolve, { once: true }));
  container.append(element);
  await element.ready;
  return { root: element.shadowRoot, verdict: () => verdict, value: () => element.value };
}
