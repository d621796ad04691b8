import { el, fill } from '../view/dom.js';
import { amount } from '../view/format.js';
import { ApiError } from './api.js';
import { errorText } from './parts.js';

/** @typedef {{element: HTMLElement, control: HTMLElement, say: (messages: string[]) => void}} Field */

let fieldCount = 0;

/**
 * A labelled control, with room for its errors beside it.
 * @template {HTMLElement} C
 * @param {string} label
 * @param {C} control
 * @param {import('../view/dom.js').Child} [hint]
 * @param {HTMLElement} [shown] what holds the control
 */
export function field(label, control, hint, shown = control) {
  control.id = `field-${++fieldCount}`;
  const errors = el('ul', { className: 'error', id: `${control.id}-errors` });
  const help = el('div', { className: 'hint', id: `${control.id}-hint` }, hint);
  control.setAttribute('aria-describedby', `${errors.id} ${help.id}`);
  return {
    control,
    element: el('div', { className: 'field' }, el('label', { htmlFor: control.id }, label), shown, errors, help),
    /** @param {string[]} messages */
    say(messages) {
      fill(errors, ...messages.map((message) => el('li', {}, message)));
      control.ariaInvalid = `${messages.length > 0}`;
    },
  };
}

/**
 * A place to drop or choose files. A file replaces an earlier one of its name.
 * @param {string} label
 * @param {{hint?: Node | string, multiple?: boolean, onChange?: () => void}} options
 */
export function fileField(label, { hint, multiple = false, onChange }) {
  /** @type {Map<string, File>} */
  const files = new Map();
  const input = el('input', { type: 'file', multiple, className: 'unseen' });
  const chosen = el('span', { className: 'chosen' });
  const prompt = el(
    'span',
    { className: 'prompt' },
    multiple ? 'Drop files here, or choose them' : 'Drop or choose a file',
  );
  const zone = el('div', { className: `drop${multiple ? ' large' : ''}` }, input, prompt, chosen);
  const base = field(label, input, hint, zone);

  const changed = () => {
    fill(chosen, ...[...files.values()].map(chip));
    prompt.hidden = !multiple && files.size > 0;
    base.say([]);
    onChange?.();
  };
  /** @param {File} file */
  const chip = (file) => {
    const remove = el('button', { type: 'button', ariaLabel: `Remove ${file.name}` }, '×');
    remove.onclick = (event) => {
      event.stopPropagation();
      files.delete(file.name);
      changed();
      input.focus();
    };
    return el('span', { className: 'chip', title: amount(file.size / 1000, 'kB') }, file.name, remove);
  };
  /** @type {(added: File[], replace?: boolean) => void} */
  const add = (added, replace = !multiple) => {
    if (replace && added.length > 0) {
      files.clear();
    }
    added.slice(0, multiple ? undefined : 1).forEach((file) => files.set(file.name, file));
    changed();
  };
  input.onchange = () => {
    add([...(input.files ?? [])]);
    // So that the same file can be chosen again once it is mended.
    input.value = '';
  };
  zone.onclick = (event) => event.target === input || input.click();
  zone.ondragover = (event) => {
    event.preventDefault();
    zone.classList.add('over');
  };
  zone.ondragleave = () => zone.classList.remove('over');
  zone.ondrop = (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    add([...(event.dataTransfer?.files ?? [])]);
  };
  return { ...base, add, files: () => [...files.values()] };
}

/**
 * A form whose refusals appear beside the inputs that caused them, and which keeps what was entered.
 * @param {{submit: string, busy: string, fields: Field[], send: () => Promise<void>,
 *     blame: (problem: Problem) => [Field | undefined, string]}} parts
 * @param {Node[]} content
 */
export function form({ submit, busy, fields, send, blame }, ...content) {
  const button = el('button', { type: 'submit', className: 'primary' }, submit);
  const rest = el('ul', { className: 'error', role: 'alert' });
  const element = el('form', {}, ...content, el('div', { className: 'submit' }, button, rest));
  element.onsubmit = async (event) => {
    event.preventDefault();
    if (button.ariaBusy) {
      return;
    }
    Object.assign(button, { ariaBusy: 'true', textContent: busy });
    fields.forEach((one) => one.say([]));
    fill(rest);
    await send().catch(report);
    Object.assign(button, { ariaBusy: null, textContent: submit });
  };

  /** @param {unknown} error */
  function report(error) {
    const blamed = error instanceof ApiError ? error.problems.map(blame) : [];
    /** @param {Field | undefined} one */
    const of = (one) => blamed.filter(([at]) => at === one).map(([, text]) => text);
    fields.forEach((one) => one.say(of(one)));
    const faulty = fields.filter((one) => of(one).length > 0);
    const lines = blamed.length === 0 ? [errorText(error)] : of(undefined);
    fill(
      rest,
      ...[...lines, ...(faulty.length > 0 ? ['Mend what is marked above.'] : [])].map((line) => el('li', {}, line)),
    );
    faulty.forEach(({ element }) => element.closest('details')?.setAttribute('open', ''));
    faulty[0]?.control.focus();
  }
  return element;
}

/**
 * A refusal that needs no server.
 * @param {string} name of the input
 * @param {string} message
 */
export function refusal(name, message) {
  return new ApiError(422, message, [{ file: name, place: '', message }]);
}
