import { featureTexts } from '../feature-texts.js';

/** Beside a field that holds an ORCID iD, a ROR ID or a DOI. `{scheme}` is ORCID, ROR or DOI. */
export const identifierTexts = featureTexts({
  noteCheckDigit: {
    en: 'The check digit of this {scheme} identifier does not match. Look for a typing mistake.',
    de: 'Die Prüfziffer dieser {scheme}-Kennung stimmt nicht. Suchen Sie nach einem Tippfehler.',
    es: 'El dígito de control de este identificador {scheme} no coincide. Compruebe si hay una errata.',
    fr: 'La clé de contrôle de cet identifiant {scheme} ne correspond pas. Cherchez une faute de frappe.',
    pt: 'O dígito verificador deste identificador {scheme} não confere. Procure um erro de digitação.',
    zh: '此 {scheme} 标识符的校验位不符。请检查是否输入有误。',
  },
  noteIdentifierShape: {
    en: 'This does not have the form of {scheme} identifiers, such as {example}.',
    de: 'Das sieht nicht wie eine {scheme}-Kennung aus, etwa {example}.',
    es: 'No parece un identificador {scheme}, como {example}.',
    fr: 'Cela ne ressemble pas à un identifiant {scheme}, comme {example}.',
    pt: 'Não parece um identificador {scheme}, como {example}.',
    zh: '这不像 {scheme} 标识符，例如 {example}。',
  },
  useSpelling: {
    en: 'Use {text}',
    de: '{text} verwenden',
    es: 'Usar {text}',
    fr: 'Utiliser {text}',
    pt: 'Usar {text}',
    zh: '使用 {text}',
  },
});
