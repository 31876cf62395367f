import { featureTexts } from '../feature-texts.js';

/** Filling a table by hand. */
export const tableKeyTexts = featureTexts({
  fillDown: {
    en: 'Fill down',
    de: 'Nach unten ausfüllen',
    es: 'Rellenar hacia abajo',
    fr: 'Recopier vers le bas',
    pt: 'Preencher para baixo',
    zh: '向下填充',
  },
  fillDownFrom: {
    en: 'Copies {name} to the empty cells below',
    de: 'Kopiert {name} in die leeren Zellen darunter',
    es: 'Copia {name} en las celdas vacías de abajo',
    fr: 'Copie {name} dans les cellules vides en dessous',
    pt: 'Copia {name} para as células vazias abaixo',
    zh: '将{name}复制到下方的空单元格',
  },
  tableKeys: {
    en: 'Enter: next row · {above}: copy from above · {below}: fill down',
    de: 'Eingabe: nächste Zeile · {above}: von oben kopieren · {below}: ausfüllen',
    es: 'Intro: fila siguiente · {above}: copiar de arriba · {below}: rellenar',
    fr: 'Entrée : ligne suivante · {above} : copier du dessus · {below} : recopier',
    pt: 'Enter: próxima linha · {above}: copiar de cima · {below}: preencher',
    zh: 'Enter：下一行 · {above}：复制上方的值 · {below}：向下填充',
  },
  cellsFilled: {
    en: { one: 'Filled {count} cell.', other: 'Filled {count} cells.' },
    de: { one: '{count} Zelle ausgefüllt.', other: '{count} Zellen ausgefüllt.' },
    es: { one: 'Se rellenó {count} celda.', other: 'Se rellenaron {count} celdas.' },
    fr: { one: '{count} cellule remplie.', other: '{count} cellules remplies.' },
    pt: { one: '{count} célula preenchida.', other: '{count} células preenchidas.' },
    zh: '已填充 {count} 个单元格。',
  },
  noCellToFill: {
    en: 'There is no cell to fill.',
    de: 'Es gibt keine Zelle zum Ausfüllen.',
    es: 'No hay ninguna celda que rellenar.',
    fr: 'Il n’y a aucune cellule à remplir.',
    pt: 'Não há nenhuma célula para preencher.',
    zh: '没有可填充的单元格。',
  },
  noValueToCopy: {
    en: 'There is no value to copy.',
    de: 'Es gibt keinen Wert zum Kopieren.',
    es: 'No hay ningún valor que copiar.',
    fr: 'Il n’y a aucune valeur à copier.',
    pt: 'Não há nenhum valor para copiar.',
    zh: '没有可复制的值。',
  },
});
