import '../dist/schema-form.js';
import './location-editor.js';

const byId = (id) => document.getElementById(id);
const form = document.querySelector('form');
const editor = document.querySelector('schema-form');

/** Asks for a file, and gives a URL for it. The element then reads it whatever its encoding. */
function pickFile(use) {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,.yaml,.yml' });
  input.addEventListener('change', () => use(URL.createObjectURL(input.files[0]), input.files[0].name));
  input.click();
}

function showHints() {
  const { hints } = byId('example').selectedOptions[0].dataset;
  byId('hints').disabled = !hints;
  if (hints && byId('hints').checked) editor.setAttribute('ui-src', hints);
  else editor.removeAttribute('ui-src');
}

function showSchema(url) {
  showHints();
  editor.src = url;
  byId('exports').hidden = !url.endsWith('/dataset.json');
  editor.autosave = url.startsWith('blob:') ? undefined : `demo ${url}`;
  if (byId('keep').checked) return;
  editor.removeAttribute('value-src');
  editor.value = undefined;
}

function showRecord() {
  byId('record').textContent = editor.toText(2);
  byId('saved').value = '';
}

byId('example').addEventListener('change', ({ target }) => showSchema(target.value));
byId('hints').addEventListener('change', showHints);
byId('language').addEventListener('change', ({ target }) => (editor.lang = target.value));
byId('open-schema').addEventListener('click', () =>
  pickFile((url, name) => {
    byId('example').add(new Option(name, url, false, true));
    showSchema(url);
  }),
);
byId('open-record').addEventListener('click', () => pickFile((url) => editor.setAttribute('value-src', url)));
byId('exports').addEventListener('toggle', () => import('../dist/schema-output.js'));
byId('download').addEventListener('click', () => {
  const href = URL.createObjectURL(new Blob([`${editor.toText(2)}\n`], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: 'record.json' }).click();
});

for (const type of ['input', 'schema-form-ready', 'schema-form-validate']) editor.addEventListener(type, showRecord);

form.addEventListener('submit', (event) => {
  event.preventDefault();
  editor.markSaved();
  byId('saved').value = 'The record is valid. A real page would now post it as metadata_json.';
});
