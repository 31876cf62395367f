let isEvalAllowed: boolean | undefined;

function tryEval(): boolean {
  try {
    return Boolean(new Function(''));
  } catch {
    return false;
  }
}

/** Tried only once, as a page may report each refusal to its server. */
export function allowsEval(): boolean {
  isEvalAllowed ??= tryEval();
  return isEvalAllowed;
}
