// The classic script has no exports and sets no global. The class is `customElements.get('schema-form')`.
import './index.js';
