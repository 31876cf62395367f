import { featureTexts } from '../feature-texts.js';

/** The list of what a hit would change. */
export const lookupReviewTexts = featureTexts({
  reviewTitle: {
    en: 'Fill in these fields?',
    de: 'Diese Felder ausfüllen?',
    es: '¿Rellenar estos campos?',
    fr: 'Remplir ces champs ?',
    pt: 'Preencher estes campos?',
    zh: '要填写这些字段吗？',
  },
  reviewReplaces: {
    en: 'Replaces:',
    de: 'Ersetzt:',
    es: 'Reemplaza:',
    fr: 'Remplace :',
    pt: 'Substitui:',
    zh: '将替换：',
  },
  reviewEmpties: {
    en: '(empty)',
    de: '(leer)',
    es: '(vacío)',
    fr: '(vide)',
    pt: '(vazio)',
    zh: '（空）',
  },
  reviewMore: {
    en: 'and {count} more',
    de: 'und {count} weitere',
    es: 'y {count} más',
    fr: 'et {count} de plus',
    pt: 'e mais {count}',
    zh: '另有 {count} 项',
  },
  reviewApply: {
    en: 'Apply',
    de: 'Übernehmen',
    es: 'Aplicar',
    fr: 'Appliquer',
    pt: 'Aplicar',
    zh: '应用',
  },
  reviewCancel: {
    en: 'Cancel',
    de: 'Abbrechen',
    es: 'Cancelar',
    fr: 'Annuler',
    pt: 'Cancelar',
    zh: '取消',
  },
});
