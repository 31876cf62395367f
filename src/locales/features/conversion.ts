import { featureTexts } from '../feature-texts.js';

/** Converting the values that were stored in the wrong type. */
export const conversionTexts = featureTexts({
  convertValues: {
    en: { one: 'Convert {count} value to fit its field', other: 'Convert {count} values to fit their fields' },
    de: { one: '{count} Wert passend zum Feld umwandeln', other: '{count} Werte passend zu ihren Feldern umwandeln' },
    es: { one: 'Convertir {count} valor al tipo de su campo', other: 'Convertir {count} valores al tipo de su campo' },
    fr: {
      one: 'Convertir {count} valeur au type de son champ',
      other: 'Convertir {count} valeurs au type de leur champ',
    },
    pt: {
      one: 'Converter {count} valor para o tipo do seu campo',
      other: 'Converter {count} valores para o tipo dos seus campos',
    },
    zh: '将 {count} 个值转换为字段所需的类型',
  },
});
