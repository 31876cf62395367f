import { featureTexts } from '../feature-texts.js';

/** Moving a value to another field. */
export const moveTexts = featureTexts({
  move: {
    en: 'Move',
    de: 'Verschieben',
    es: 'Mover',
    fr: 'Déplacer',
    pt: 'Mover',
    zh: '移动',
  },
  inAllRows: {
    en: 'In all rows',
    de: 'In allen Zeilen',
    es: 'En todas las filas',
    fr: 'Dans toutes les lignes',
    pt: 'Em todas as linhas',
    zh: '应用于所有行',
  },
  noEmptyField: {
    en: 'No empty field can take it',
    de: 'Kein leeres Feld kann es aufnehmen',
    es: 'Ningún campo vacío lo admite',
    fr: 'Aucun champ vide ne peut le recevoir',
    pt: 'Nenhum campo vazio pode recebê-lo',
    zh: '没有可容纳它的空字段',
  },
});
