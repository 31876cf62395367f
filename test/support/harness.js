// Drives <schema-form> as a person would: real keys and clicks, and nothing but its public members.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../dist/schema-form.js';

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
export const frames = async (count = 2) => {
  for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
};

export async function until(condition, what = String(condition)) {
  for (let tries = 0; tries < 500; tries++) {
    const result = await condition();
    if (result) return result;
    await sleep(20);
  }
  throw new Error(`It never came true: ${what}`);
}

export const nextEvent = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const urlOf = (content, type = 'application/json') => URL.createObjectURL(new Blob([content], { type }));

export async function press(...keys) {
  for (const key of keys) {
    const [last, ...modifiers] = key.split('+').reverse();
    for (const modifier of modifiers) await sendKeys({ down: modifier });
    await sendKeys({ press: last === 'Space' ? ' ' : last });
    for (const modifier of modifiers) await sendKeys({ up: modifier });
  }
}

export const type = (text) => sendKeys({ type: text });

const CLICK_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];

/** False if the element moved away while the click was on its way. Nothing then hears of the click. */
async function tryClick(element) {
  element.scrollIntoView({ block: 'center' });
  await frames(1);
  const { left, top, width, height } = element.getBoundingClientRect();
  const hasLeftScreen = top + height / 2 >= innerHeight;
  if (hasLeftScreen) return false;
  let hasMissed;
  const dropIfMissed = (event) => {
    hasMissed ??= element.getBoundingClientRect().top !== top && !event.composedPath().includes(element);
    if (!hasMissed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const name of CLICK_EVENTS) window.addEventListener(name, dropIfMissed, true);
  await sendMouse({ type: 'click', position: [Math.round(left + width / 2), Math.round(top + height / 2)] });
  for (const name of CLICK_EVENTS) window.removeEventListener(name, dropIfMissed, true);
  return !hasMissed;
}

/** An error that goes just then moves what is below it. A person would aim again. */
export async function click(element) {
  if (!(await tryClick(element))) await tryClick(element);
}

/** Pastes by the real clipboard. */
export async function paste(text) {
  document.addEventListener(
    'copy',
    (event) => (event.clipboardData.setData('text/plain', text), event.preventDefault()),
    { once: true, capture: true },
  );
  await press('Control+c', 'Control+v');
}

const mounted = [];
const uncaught = [];
window.addEventListener('error', ({ error }) => error && uncaught.push(error));
window.addEventListener('unhandledrejection', ({ reason }) => uncaught.push(reason));

afterEach(() => {
  for (const node of mounted.splice(0)) node.remove();
  const [error] = uncaught.splice(0);
  if (error) throw error;
});

/** Puts markup in the page until the test ends. */
export function fixture(markup) {
  const holder = Object.assign(document.createElement('div'), { innerHTML: markup });
  mounted.push(document.body.appendChild(holder));
  return holder;
}

/** What a screen reader calls a button. */
export const nameOf = (button) => button.getAttribute('aria-label') ?? button.textContent.trim();

export class Person {
  submits = 0;

  constructor(element) {
    this.element = element;
    this.form = element.form;
    this.form?.addEventListener('submit', (event) => {
      event.preventDefault();
      this.submits++;
    });
  }

  get focused() {
    return this.element.shadowRoot.activeElement;
  }

  get posted() {
    return new FormData(this.form).get(this.element.name);
  }

  /** All the text that can be seen. */
  get text() {
    return [...this.element.shadowRoot.children].map((child) => child.innerText).join('\n');
  }

  get errorRows() {
    return this.all('[part~="error-table"] tbody tr').map((row) =>
      [...row.cells].map((cell) => cell.textContent.trim()),
    );
  }

  get invalidInputs() {
    return this.all('[aria-invalid="true"]');
  }

  all(selector) {
    return [...this.element.shadowRoot.querySelectorAll(selector)];
  }

  /** The control with this name for a screen reader. Case is ignored, so a field with no title goes by its key. */
  control(name, selector = 'button, input, select, textarea') {
    const names = (control) => [
      control.getAttribute('aria-label'),
      control.labels?.[0]?.textContent,
      control.localName === 'button' && control.textContent,
    ];
    const isWanted = (text) => text && text.trim().toLowerCase() === name.toLowerCase();
    return this.all(selector).find((control) => names(control).some(isWanted));
  }

  async click(name) {
    const control = this.control(name);
    if (!control) throw new Error(`There is no control named "${name}".`);
    await click(control);
  }

  async input(path) {
    await this.element.focusField(path);
    return this.focused;
  }

  /** Replaces a field's text, and stays in it. */
  async type(path, text) {
    await this.input(path);
    await press('Control+a', ...(text ? [] : ['Backspace']));
    if (text) await type(text);
  }

  async enter(path, text) {
    await this.type(path, text);
    await this.leave();
  }

  async toggle(path) {
    await this.input(path);
    await press('Space');
    await this.leave();
  }

  async choose(path, label) {
    await this.pick(await this.input(path), label);
    await this.leave();
  }

  async pick(select, label) {
    const indexOf = () => [...select.options].findIndex((option) => option.textContent === label);
    if (indexOf() < 0)
      throw new Error(
        `There is no option "${label}" among ${[...select.options].map((option) => option.textContent)}.`,
      );
    select.focus();
    for (let presses = 0; select.selectedIndex !== indexOf() && presses < 60; presses++)
      await press(select.selectedIndex < indexOf() ? 'ArrowDown' : 'ArrowUp');
  }

  /** Picks an option in whichever select has it. */
  async pickAnywhere(label) {
    const option = this.all('option').find(({ textContent }) => textContent === label);
    if (!option) throw new Error(`No select has the option "${label}".`);
    await this.pick(option.parentElement, label);
  }

  async leave() {
    this.focused?.blur();
    await frames(1);
  }

  async errorPaths() {
    return (await this.element.validate()).map((error) => error.path);
  }

  async messages() {
    return (await this.element.validate()).map((error) => error.message);
  }

  save() {
    return click(this.form.querySelector('button'));
  }
}

/** A form with this schema and record, ready to use. With no `value` it holds a new record. */
export async function open(schema, value, { attributes = '', ...properties } = {}) {
  const element = fixture(
    `<form><schema-form name="record" ${attributes}></schema-form><button>Save</button></form>`,
  ).querySelector('schema-form');
  Object.assign(element, properties, schema === undefined ? {} : { schema }, value === undefined ? {} : { value });
  await element.ready;
  return new Person(element);
}
