import { featureTexts } from '../feature-texts.js';

/** Ratings, steppers and signatures. */
export const stockEditorTexts = featureTexts({
  starsOf: {
    en: '{count} of {most} stars',
    de: '{count} von {most} Sternen',
    es: '{count} de {most} estrellas',
    fr: '{count} sur {most} étoiles',
    pt: '{count} de {most} estrelas',
    zh: '{count} 星，共 {most} 星',
  },
  increase: {
    en: 'Increase {name}',
    de: '{name} erhöhen',
    es: 'Aumentar {name}',
    fr: 'Augmenter {name}',
    pt: 'Aumentar {name}',
    zh: '增加{name}',
  },
  decrease: {
    en: 'Decrease {name}',
    de: '{name} verringern',
    es: 'Disminuir {name}',
    fr: 'Diminuer {name}',
    pt: 'Diminuir {name}',
    zh: '减少{name}',
  },
  signHere: {
    en: 'Sign here',
    de: 'Hier unterschreiben',
    es: 'Firme aquí',
    fr: 'Signez ici',
    pt: 'Assine aqui',
    zh: '在此签名',
  },
  typeToSign: {
    en: 'Or type your name',
    de: 'Oder Namen eingeben',
    es: 'O escriba su nombre',
    fr: 'Ou saisissez votre nom',
    pt: 'Ou digite seu nome',
    zh: '或输入姓名',
  },
  signed: {
    en: 'Signed',
    de: 'Unterschrieben',
    es: 'Firmado',
    fr: 'Signé',
    pt: 'Assinado',
    zh: '已签名',
  },
  notSigned: {
    en: 'Not signed',
    de: 'Nicht unterschrieben',
    es: 'Sin firmar',
    fr: 'Non signé',
    pt: 'Não assinado',
    zh: '未签名',
  },
  signatureUnseen: {
    en: 'The stored signature cannot be shown',
    de: 'Die gespeicherte Unterschrift lässt sich nicht anzeigen',
    es: 'No se puede mostrar la firma guardada',
    fr: 'La signature enregistrée ne peut pas être affichée',
    pt: 'Não é possível mostrar a assinatura salva',
    zh: '无法显示已保存的签名',
  },
});
