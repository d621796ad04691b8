import { el, fill } from '../view/dom.js';
import { amount } from '../view/format.js';
import { ApiError } from './api.js';
import { errorText } from './parts.js';

const MOST_ERRORS = 4;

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
    label,
    control,
    element: el('div', { className: 'field' }, el('label', { htmlFor: control.id }, label), shown, errors, help),
    /** @param {string[]} messages */
    say(messages) {
      const more = messages.length - MOST_ERRORS;
      const lines = more > 1 ? [...messages.slice(0, MOST_ERRORS), `And ${more} more.`] : messages;
      fill(errors, ...lines.map((line) => el('li', {}, line)));
      control.ariaInvalid = `${messages.length > 0}`;
      if (messages.length > 0) {
        control.closest('details')?.setAttribute('open', '');
      }
    },
  };
}

/**
 * @param {string} label
 * @param {[string, string][]} choices each a value and its words
 */
export function choiceField(label, choices) {
  return field(label, el('select', {}, ...choices.map(([value, text]) => el('option', { value }, text))));
}

/** @param {string} label */
export function numberField(label, placeholder = '') {
  return field(label, el('input', { inputMode: 'decimal', placeholder }));
}

/**
 * Undefined when the field is empty, and after a mistake. 1,500 is refused, as it has two readings.
 * @param {Field & {control: {value: string}}} at
 * @param {Mistake[]} mistakes
 */
export function numberIn(at, mistakes, least = -Infinity, most = Infinity) {
  const text = at.control.value.trim();
  const value = /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
  if (text && !(value >= least && value <= most)) {
    const range = most < Infinity ? `from ${least} to ${most}` : `of ${least} or more`;
    const wanted = Number.isNaN(value) ? 'in digits, with a decimal point and no separators' : range;
    mistakes.push({ at, message: `Give a number ${wanted}, not “${text}”.` });
  }
  return value >= least && value <= most ? value : undefined;
}

/**
 * A place to drop or choose files. A file replaces an earlier one of its name.
 * @param {string} label
 * @param {{hint?: Node | string, multiple?: boolean, onChange?: (added: File[]) => void}} options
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

  /** @param {File[]} added */
  const changed = (added = []) => {
    fill(chosen, ...[...files.values()].map(chip));
    prompt.hidden = !multiple && files.size > 0;
    base.say([]);
    onChange?.(added);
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
    changed(added);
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
  return {
    ...base,
    add,
    files: () => [...files.values()],
    /** @param {boolean} shown */
    showNames: (shown) => (chosen.hidden = !shown),
    /** @param {(file: File) => boolean} unwanted */
    remove(unwanted) {
      [...files.values()].filter(unwanted).forEach(({ name }) => files.delete(name));
      changed();
    },
  };
}

/**
 * A form whose refusals appear beside the inputs that caused them, and which keeps what was entered.
 * @param {{submit: string, busy: string, fields: Field[] | (() => Field[]), send: () => Promise<void>,
 *     blame: (problem: Problem) => [Field | undefined, string], other?: {text: string, work: () => Promise<void>}}} parts
 * @param {Node[]} content
 */
export function form({ submit, busy, fields, send, blame, other }, ...content) {
  const button = el('button', { type: 'submit', className: 'primary' }, submit);
  const second = other && el('button', { type: 'button', onclick: () => attempt(other.work) }, other.text);
  const rest = el('div', { className: 'error', role: 'alert' });
  const element = el('form', {}, ...content, el('div', { className: 'submit' }, button, second, rest));
  const all = () => (Array.isArray(fields) ? fields : fields());
  element.onsubmit = (event) => {
    event.preventDefault();
    attempt(send);
  };

  /** @param {() => Promise<void>} work */
  async function attempt(work) {
    if (button.ariaBusy) {
      return;
    }
    Object.assign(button, { ariaBusy: 'true', textContent: busy });
    all().forEach((one) => one.say([]));
    fill(rest);
    await work().catch(report);
    Object.assign(button, { ariaBusy: null, textContent: submit });
  }

  /** @param {unknown} error */
  function report(error) {
    const blamed =
      error instanceof Mistakes ? error.all.map(atField) : error instanceof ApiError ? error.problems.map(blame) : [];
    /** @param {Field | undefined} one */
    const of = (one) => [...new Set(blamed.filter(([at]) => at?.control === one?.control).map(([, text]) => text))];
    all().forEach((one) => one.say(of(one)));
    const faulty = all().filter((one) => of(one).length > 0);
    const lines = blamed.length === 0 ? [errorText(error)] : of(undefined);
    fill(
      rest,
      ...[...lines, ...(faulty.length > 0 ? ['Mend what is marked above.'] : [])].map((line) => el('div', {}, line)),
    );
    faulty[0]?.control.focus();
    faulty[0]?.element.scrollIntoView({ block: 'center' });
  }
  return element;
}

/** @type {(mistake: Mistake) => [Field, string]} */
export const atField = ({ at, message }) => [at, message];

class Mistakes extends Error {
  /** @param {Mistake[]} all */
  constructor(all) {
    super(all[0].message);
    this.all = all;
  }
}

/** @param {Mistake[]} mistakes which the form shows at their fields */
export function refuseAny(mistakes) {
  if (mistakes.length > 0) {
    throw new Mistakes(mistakes);
  }
}

/**
 * A refusal that needs no server.
 * @param {string} name of the input
 * @param {string} message
 */
export function refusal(name, message) {
  return new ApiError(422, message, [{ file: name, place: '', message }]);
}
