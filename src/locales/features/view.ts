import { featureTexts } from '../feature-texts.js';

/** The view mode. */
export const viewTexts = featureTexts({
  technicalDetails: {
    en: 'Technical details',
    de: 'Technische Angaben',
    es: 'Detalles técnicos',
    fr: 'Détails techniques',
    pt: 'Detalhes técnicos',
    zh: '技术细节',
  },
});
