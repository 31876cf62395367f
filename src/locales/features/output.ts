import { featureTexts } from '../feature-texts.js';

/** `<schema-output>`. */
export const outputTexts = featureTexts({
  outputFailed: {
    en: 'The files cannot be made.',
    de: 'Die Dateien können nicht erzeugt werden.',
    es: 'No se pueden crear los archivos.',
    fr: 'Les fichiers ne peuvent pas être créés.',
    pt: 'Não é possível criar os arquivos.',
    zh: '无法生成文件。',
  },
  outputNeedsEval: {
    en: 'This page’s content security policy forbids eval, which templates need. Allow "unsafe-eval", or use the command "schema-form render".',
    de: 'Die Sicherheitsrichtlinie dieser Seite verbietet eval, das Vorlagen brauchen. Erlauben Sie "unsafe-eval" oder nutzen Sie den Befehl "schema-form render".',
    es: 'La política de seguridad de esta página prohíbe eval, que las plantillas necesitan. Permita "unsafe-eval" o use el comando "schema-form render".',
    fr: 'La politique de sécurité de cette page interdit eval, dont les modèles ont besoin. Autorisez "unsafe-eval" ou utilisez la commande "schema-form render".',
    pt: 'A política de segurança desta página proíbe eval, de que os modelos precisam. Permita "unsafe-eval" ou use o comando "schema-form render".',
    zh: '此页面的内容安全策略禁止模板所需的 eval。请允许 "unsafe-eval"，或使用命令 "schema-form render"。',
  },
  outputNoForm: {
    en: 'There is no form with the id “{id}”.',
    de: 'Es gibt kein Formular mit der id „{id}“.',
    es: 'No hay ningún formulario con el id «{id}».',
    fr: 'Aucun formulaire n’a l’id « {id} ».',
    pt: 'Não há formulário com o id “{id}”.',
    zh: '没有 id 为“{id}”的表单。',
  },
  outputNoTemplate: {
    en: 'No template was given. Set src on the element.',
    de: 'Es wurde keine Vorlage angegeben. Setzen Sie src am Element.',
    es: 'No se indicó ninguna plantilla. Defina src en el elemento.',
    fr: 'Aucun modèle n’a été fourni. Définissez src sur l’élément.',
    pt: 'Nenhum modelo foi indicado. Defina src no elemento.',
    zh: '未提供模板。请在元素上设置 src。',
  },
  copy: {
    en: 'Copy',
    de: 'Kopieren',
    es: 'Copiar',
    fr: 'Copier',
    pt: 'Copiar',
    zh: '复制',
  },
  copied: {
    en: 'Copied',
    de: 'Kopiert',
    es: 'Copiado',
    fr: 'Copié',
    pt: 'Copiado',
    zh: '已复制',
  },
  selected: {
    en: 'The text is selected. Copy it with the keyboard.',
    de: 'Der Text ist markiert. Kopieren Sie ihn mit der Tastatur.',
    es: 'El texto está seleccionado. Cópielo con el teclado.',
    fr: 'Le texte est sélectionné. Copiez-le au clavier.',
    pt: 'O texto está selecionado. Copie-o com o teclado.',
    zh: '文本已选中。请用键盘复制。',
  },
});
