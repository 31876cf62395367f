import { featureTexts } from '../feature-texts.js';

/** The outline, tabs and steps. */
export const sectionTexts = featureTexts({
  outline: {
    en: 'Sections',
    de: 'Abschnitte',
    es: 'Secciones',
    fr: 'Sections',
    pt: 'Seções',
    zh: '各部分',
  },
  general: {
    en: 'General',
    de: 'Allgemein',
    es: 'General',
    fr: 'Général',
    pt: 'Geral',
    zh: '常规',
  },
  leftToFill: {
    en: '{count} to fill in',
    de: '{count} auszufüllen',
    es: '{count} por completar',
    fr: '{count} à remplir',
    pt: '{count} a preencher',
    zh: '{count} 项待填写',
  },
  stepOf: {
    en: 'Step {number} of {count}',
    de: 'Schritt {number} von {count}',
    es: 'Paso {number} de {count}',
    fr: 'Étape {number} sur {count}',
    pt: 'Etapa {number} de {count}',
    zh: '第 {number} 步，共 {count} 步',
  },
  previousStep: {
    en: 'Back',
    de: 'Zurück',
    es: 'Atrás',
    fr: 'Précédent',
    pt: 'Anterior',
    zh: '上一步',
  },
  nextStep: {
    en: 'Next',
    de: 'Weiter',
    es: 'Siguiente',
    fr: 'Suivant',
    pt: 'Próxima',
    zh: '下一步',
  },
});
