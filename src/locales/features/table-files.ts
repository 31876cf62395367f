import { featureTexts } from '../feature-texts.js';

/** A table's buttons for files, and what an export says. */
export const tableFileTexts = featureTexts({
  tableImport: {
    en: 'Import…',
    de: 'Importieren…',
    es: 'Importar…',
    fr: 'Importer…',
    pt: 'Importar…',
    zh: '导入…',
  },
  tableExport: {
    en: 'Export {format}',
    de: '{format} exportieren',
    es: 'Exportar {format}',
    fr: 'Exporter en {format}',
    pt: 'Exportar {format}',
    zh: '导出 {format}',
  },
  tableFilesUnavailable: {
    en: 'The code for this could not be loaded, so nothing was changed. Check your connection.',
    de: 'Der Code dafür konnte nicht geladen werden, daher wurde nichts geändert. Prüfen Sie Ihre Verbindung.',
    es: 'No se pudo cargar el código necesario, así que no se cambió nada. Compruebe su conexión.',
    fr: 'Le code nécessaire n’a pas pu être chargé, donc rien n’a été modifié. Vérifiez votre connexion.',
    pt: 'Não foi possível carregar o código necessário, por isso nada foi alterado. Verifique sua conexão.',
    zh: '无法加载所需代码，未作任何更改。请检查网络连接。',
  },
  tableOneFile: {
    en: 'Drop one file at a time.',
    de: 'Legen Sie jeweils nur eine Datei ab.',
    es: 'Suelte un solo archivo cada vez.',
    fr: 'Déposez un seul fichier à la fois.',
    pt: 'Solte um arquivo de cada vez.',
    zh: '一次只能拖入一个文件。',
  },
  tableChanged: {
    en: 'The record changed meanwhile, so nothing was imported.',
    de: 'Der Datensatz hat sich inzwischen geändert, daher wurde nichts importiert.',
    es: 'El registro cambió mientras tanto, así que no se importó nada.',
    fr: 'L’enregistrement a changé entre-temps, donc rien n’a été importé.',
    pt: 'O registro mudou nesse meio-tempo, por isso nada foi importado.',
    zh: '记录已在此期间更改，未导入任何内容。',
  },
  tableExporting: {
    en: 'Writing the file…',
    de: 'Die Datei wird geschrieben…',
    es: 'Escribiendo el archivo…',
    fr: 'Écriture du fichier…',
    pt: 'Gravando o arquivo…',
    zh: '正在生成文件…',
  },
});
