import '../dist/schema-lint.js';

const linter = document.querySelector('schema-lint');
const saved = document.getElementById('saved');

document.getElementById('profile').addEventListener('change', ({ target }) => (linter.profile = target.value));
document
  .getElementById('sample')
  .addEventListener('click', async () => (linter.value = await (await fetch('faulty-schema.txt')).text()));
linter.addEventListener('schema-lint-result', () => (saved.value = ''));

linter.form.addEventListener('submit', (event) => {
  event.preventDefault();
  saved.value = 'The schema has no errors. A real page would now post it as schema_json.';
});
