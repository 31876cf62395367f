import { featureTexts } from '../feature-texts.js';

/** `<schema-lint>`. */
export const lintTexts = featureTexts({
  schemaAccepted: {
    en: 'The schema can be used',
    de: 'Das Schema ist verwendbar',
    es: 'El esquema se puede usar',
    fr: 'Le schéma est utilisable',
    pt: 'O esquema pode ser usado',
    zh: '模式可以使用',
  },
  schemaRefused: {
    en: 'The schema must be fixed',
    de: 'Das Schema muss korrigiert werden',
    es: 'Hay que corregir el esquema',
    fr: 'Le schéma doit être corrigé',
    pt: 'O esquema precisa ser corrigido',
    zh: '模式需要修正',
  },
  lintError: {
    en: 'Error',
    de: 'Fehler',
    es: 'Error',
    fr: 'Erreur',
    pt: 'Erro',
    zh: '错误',
  },
  lintWarning: {
    en: 'Warning',
    de: 'Warnung',
    es: 'Advertencia',
    fr: 'Avertissement',
    pt: 'Aviso',
    zh: '警告',
  },
  lintWarnings: {
    en: { one: '{count} warning', other: '{count} warnings' },
    de: { one: '{count} Warnung', other: '{count} Warnungen' },
    es: { one: '{count} advertencia', other: '{count} advertencias' },
    fr: { one: '{count} avertissement', other: '{count} avertissements' },
    pt: { one: '{count} aviso', other: '{count} avisos' },
    zh: '{count} 个警告',
  },
  applyFixes: {
    en: { one: 'Apply {count} fix', other: 'Apply {count} fixes' },
    de: { one: '{count} Korrektur anwenden', other: '{count} Korrekturen anwenden' },
    es: { one: 'Aplicar {count} corrección', other: 'Aplicar {count} correcciones' },
    fr: { one: 'Appliquer {count} correction', other: 'Appliquer {count} corrections' },
    pt: { one: 'Aplicar {count} correção', other: 'Aplicar {count} correções' },
    zh: '应用 {count} 项修正',
  },
  renameKeys: {
    en: { one: 'Rename {count} key', other: 'Rename {count} keys' },
    de: '{count} Schlüssel umbenennen',
    es: { one: 'Renombrar {count} clave', other: 'Renombrar {count} claves' },
    fr: { one: 'Renommer {count} clé', other: 'Renommer {count} clés' },
    pt: { one: 'Renomear {count} chave', other: 'Renomear {count} chaves' },
    zh: '重命名 {count} 个键',
  },
  renameWarning: {
    en: 'Records that were saved under the old keys will no longer fit.',
    de: 'Datensätze mit den alten Schlüsseln passen dann nicht mehr.',
    es: 'Los registros guardados con las claves antiguas dejarán de encajar.',
    fr: 'Les enregistrements faits avec les anciennes clés ne correspondront plus.',
    pt: 'Os registros salvos com as chaves antigas deixarão de servir.',
    zh: '使用旧键保存的记录将不再匹配。',
  },
});
