/** Room for the rest of the post: the CSRF token and the names of the fields. */
const OTHER_BYTES = 200;

await customElements.whenDefined('schema-form');
const editor = document.querySelector('schema-form');
const problem = document.querySelector('#problem');

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(2)} MB`;

// Django refuses a larger post before the view runs, with a page that has neither the form nor the edits.
editor.form.addEventListener('submit', (event) => {
  const limit = Number(editor.form.dataset.sizeLimit) || Infinity;
  const size = new Blob([editor.toText()]).size + OTHER_BYTES;
  if (size <= limit) return;
  event.preventDefault();
  problem.textContent = `Not saved: the record is ${megabytes(size)}, and the server takes less than ${megabytes(limit)}.`;
  problem.focus();
});

const errors = JSON.parse(document.querySelector('#server-errors').textContent);
if (errors.length) {
  editor.setErrors(errors);
  await editor.ready;
  editor.reportValidity();
}
