import { featureTexts } from '../feature-texts.js';

/** Drafts in the browser's storage. */
export const draftTexts = featureTexts({
  draftDamaged: {
    en: 'A stored draft is damaged, and cannot be restored. The record is not affected.',
    de: 'Ein Entwurf ist beschädigt und kann nicht wiederhergestellt werden. Der Datensatz ist nicht betroffen.',
    es: 'Un borrador guardado está dañado y no se puede restaurar. El registro no se ve afectado.',
    fr: 'Un brouillon est endommagé et ne peut pas être restauré. L’enregistrement n’est pas touché.',
    pt: 'Um rascunho está danificado e não pode ser restaurado. O registro não foi afetado.',
    zh: '草稿已损坏，无法恢复。记录不受影响。',
  },
  draftFull: {
    en: 'No draft can be kept, because the browser’s storage is full. Your edits are still in the form.',
    de: 'Der Speicher des Browsers ist voll, daher gibt es keinen Entwurf. Ihre Änderungen stehen noch im Formular.',
    es: 'No se puede guardar un borrador porque el almacenamiento del navegador está lleno. Sus cambios siguen en el formulario.',
    fr: 'Aucun brouillon ne peut être gardé, car le stockage du navigateur est plein. Vos modifications restent dans le formulaire.',
    pt: 'Não é possível guardar um rascunho porque o armazenamento do navegador está cheio. Suas alterações continuam no formulário.',
    zh: '浏览器存储已满，无法保存草稿。您的修改仍在表单中。',
  },
  draftBlocked: {
    en: 'No draft can be kept, because the browser blocks its storage. Your edits stay in the form.',
    de: 'Der Browser sperrt seinen Speicher, daher gibt es keinen Entwurf. Ihre Änderungen bleiben im Formular.',
    es: 'No se puede guardar un borrador porque el navegador bloquea su almacenamiento. Sus cambios siguen en el formulario.',
    fr: 'Aucun brouillon ne peut être gardé, car le navigateur bloque son stockage. Vos modifications restent dans le formulaire.',
    pt: 'Não é possível guardar um rascunho porque o navegador bloqueia o armazenamento. Suas alterações continuam no formulário.',
    zh: '浏览器禁止存储，无法保存草稿。您的修改仍在表单中。',
  },
});
