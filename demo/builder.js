import '../dist/schema-builder.js';

const builder = document.querySelector('schema-builder');
const saved = document.getElementById('saved');

async function openExample() {
  const [schema, record] = await Promise.all([fetch('../schemas/watershed.json'), fetch('data/watershed.json')]);
  builder.records = { 'watershed.json': await record.json() };
  builder.value = await schema.text();
}

document.getElementById('profile').addEventListener('change', ({ target }) => (builder.profile = target.value));
document.getElementById('sample').addEventListener('click', openExample);
builder.addEventListener('input', () => (saved.value = ''));

builder.form.addEventListener('submit', (event) => {
  event.preventDefault();
  saved.value = 'The schema has no errors. A real page would now post it as schema_json.';
});
