import { submitButtonsOf } from './implicit-submit.js';

/** Whether a submit by this button only closes a dialog, and so posts nothing. */
export function closesDialog(form: HTMLFormElement | null, submitter: Element | null): boolean {
  // The attribute is read because an input named "method" would hide the form's property.
  const method = submitter?.getAttribute('formmethod') ?? form?.getAttribute('method');
  return method?.toLowerCase() === 'dialog';
}

/** A dialog's OK closes it too, and must stay blocked. Cancel says what it is, or stands beside a button that posts. */
export function isDialogCancel(button: HTMLButtonElement): boolean {
  const { form, formNoValidate, value } = button;
  if (!form || !closesDialog(form, button)) return false;
  if (formNoValidate || value.toLowerCase() === 'cancel') return true;
  return !closesDialog(form, null) && submitButtonsOf(form).some((other) => !closesDialog(form, other));
}

/** Lets the click that is under way submit the form as it is. */
export function skipValidationOnce(button: HTMLButtonElement): void {
  if (button.formNoValidate) return;
  button.formNoValidate = true;
  setTimeout(() => {
    button.formNoValidate = false;
  });
}
