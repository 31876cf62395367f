import '../dist/schema-output.js';

const form = document.querySelector('schema-form');
const output = document.querySelector('schema-output');
const TEMPLATES = {
  watershed: output.getAttribute('src'),
  dataset:
    'templates/dataset/datacite.json.hbs templates/dataset/schema-org.jsonld.hbs templates/dataset/CITATION.cff.hbs',
  class: 'templates/class/class.hbs',
};

document.getElementById('example').addEventListener('change', ({ target: { value: name } }) => {
  Object.assign(form, { src: `../schemas/${name}.json`, valueSrc: `data/${name}.json` });
  output.setAttribute('src', TEMPLATES[name]);
});
