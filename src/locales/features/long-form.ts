import { featureTexts } from '../feature-texts.js';

/** The field search and the folded groups of a long form. */
export const longFormTexts = featureTexts({
  findField: {
    en: 'Find a field by name or description',
    de: 'Feld nach Name oder Beschreibung suchen',
    es: 'Buscar un campo por nombre o descripción',
    fr: 'Chercher un champ par nom ou description',
    pt: 'Buscar um campo por nome ou descrição',
    zh: '按名称或说明查找字段',
  },
  moreFields: {
    en: { one: '{count} more field', other: '{count} more fields' },
    de: { one: '{count} weiteres Feld', other: '{count} weitere Felder' },
    es: { one: '{count} campo más', other: '{count} campos más' },
    fr: { one: '{count} autre champ', other: '{count} autres champs' },
    pt: { one: 'Mais {count} campo', other: 'Mais {count} campos' },
    zh: '另有 {count} 个字段',
  },
  showAllFields: {
    en: 'Show all fields',
    de: 'Alle Felder anzeigen',
    es: 'Mostrar todos los campos',
    fr: 'Afficher tous les champs',
    pt: 'Mostrar todos os campos',
    zh: '显示所有字段',
  },
  notFilledIn: {
    en: 'Not filled in',
    de: 'Nicht ausgefüllt',
    es: 'Sin completar',
    fr: 'Non renseigné',
    pt: 'Não preenchido',
    zh: '未填写',
  },
});
