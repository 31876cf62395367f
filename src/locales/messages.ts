import type { FeatureKey } from './feature-keys.js';
import type { Message, MessageKey } from './translate.js';

/** All texts in one language, with those that load with a feature. */
export type Messages = Record<RequiredKey, Message> & Partial<Record<MessageKey | FeatureKey, Message>>;

/** The keys that a `Messages` object must have. The list is closed: one more would break programs that declare one. */
// prettier-ignore
type RequiredKey =
  | 'loading' | 'schemaFailed' | 'valueFailed' | 'noSchema' | 'unreachable' | 'httpStatus' | 'webPage' | 'syntax'
  | 'yamlSyntax' | 'empty' | 'tooLarge' | 'tooDeep' | 'notJsonValue' | 'notSchema' | 'apiNeedsPointer' | 'badKeyword'
  | 'brokenRef' | 'brokenPointer' | 'originRefused' | 'redirectRefused' | 'refCircle' | 'refChain' | 'notFetched'
  | 'noFile' | 'refNotGiven' | 'refExpansion' | 'tooManyFiles' | 'templateEngine' | 'templateFailed'
  | 'templateCircle' | 'templateTooLong' | 'required' | 'requiredChoice' | 'requiredCheckbox' | 'requiredGroup'
  | 'requiredList' | 'requiredBecause' | 'unknownKey' | 'keyName' | 'extraRow' | 'notAllowed' | 'typeString'
  | 'typeNumber' | 'typeInteger' | 'typeBoolean' | 'typeObject' | 'typeArray' | 'typeNull' | 'typeSeveral'
  | 'numberAsText' | 'textAsOther' | 'kindString' | 'kindNumber' | 'kindInteger' | 'kindBoolean' | 'kindObject'
  | 'kindArray' | 'kindNull' | 'or' | 'quoted' | 'enum' | 'enumLong' | 'enumGone' | 'const' | 'minimum' | 'maximum'
  | 'exclusiveMinimum' | 'exclusiveMaximum' | 'multipleOf' | 'minLength' | 'maxLength' | 'pattern' | 'patternExample'
  | 'formatDate' | 'formatTime' | 'formatDateTime' | 'formatEmail' | 'formatUrl' | 'unfinishedDate' | 'minItems'
  | 'maxItems' | 'minChoices' | 'maxChoices' | 'uniqueItems' | 'contains' | 'maxContains' | 'minProperties'
  | 'maxProperties' | 'oneOfFields' | 'onlyOneOfFields' | 'notTogether' | 'oneOfSeveral' | 'checkFailed'
  | 'stillChecking' | 'problems' | 'noProblems' | 'fieldColumn' | 'problemColumn' | 'wholeRecord' | 'showMore'
  | 'value' | 'yes' | 'no' | 'none' | 'blank' | 'choose' | 'defaultIs' | 'notInList' | 'searchChoices' | 'noMatches'
  | 'moreMatches' | 'moreAbout' | 'removeValue' | 'pickColor' | 'timeZone' | 'generate' | 'preview' | 'kindOf'
  | 'option' | 'labelString' | 'labelNumber' | 'labelInteger' | 'labelBoolean' | 'labelObject' | 'labelArray'
  | 'labelNull' | 'row' | 'numbered' | 'cell' | 'rowColumn' | 'actionsColumn' | 'noRows' | 'addRow' | 'addNamed'
  | 'deleteRow' | 'copyRow' | 'moveUp' | 'moveDown' | 'rowAdded' | 'rowDeleted' | 'rowMoved' | 'rowCount' | 'findRow'
  | 'goToRow' | 'rowFound' | 'newKey' | 'addKey' | 'renameKey' | 'rename' | 'showOptional' | 'keyTaken' | 'keyRefused'
  | 'keyEmpty' | 'moveTo' | 'move' | 'inAllRows' | 'noEmptyField' | 'cancel' | 'mode' | 'modeForm' | 'modeCode'
  | 'modeView' | 'undo' | 'redo' | 'openRecord' | 'downloadRecord' | 'openFailed' | 'requiredLeft'
  | 'noneRequiredLeft' | 'recordText' | 'nothingYet' | 'mendTextFirst' | 'draftOffer' | 'draftOutdated'
  | 'restoreDraft' | 'discardDraft' | 'draftDamaged' | 'draftFull' | 'draftBlocked' | 'chooseSchema' | 'dropSchema'
  | 'pasteSchema' | 'schemaText' | 'schemaAccepted' | 'schemaRefused' | 'lintError' | 'lintWarning' | 'lintErrors'
  | 'lintWarnings' | 'position' | 'applyFixes' | 'renameKeys' | 'renameWarning' | 'download' | 'noPreview'
  | 'outputFailed' | 'outputNeedsEval' | 'outputNoForm' | 'outputNoTemplate' | 'copy' | 'copied' | 'selected';
