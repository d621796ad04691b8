import { el, fill } from '../view/dom.js';
import { saveFile } from '../view/pictures.js';
import { ApiError, request } from './api.js';

/** @typedef {import('../view/dom.js').Child} Child */

/**
 * An empty, loading or failed state.
 * @param {string} title
 * @param {string} text
 * @param {Child[]} actions
 */
export function state(title, text, ...actions) {
  return el('div', { className: 'state card' }, el('h2', {}, title), el('p', {}, text), el('p', {}, ...actions));
}

/** @type {(title: string, ...content: Child[]) => HTMLElement} */
export const card = (title, ...content) => el('section', { className: 'card' }, el('h2', {}, title), ...content);

/** @param {string} text */
export function loading(text) {
  return el('div', { className: 'state', role: 'status' }, el('progress', { ariaLabel: text }), el('p', {}, text));
}

/**
 * @param {string} path
 * @param {string} text
 */
export function link(path, text, className = '') {
  return el('a', { href: `#/${path}`, className }, text);
}

/** @param {Problem} problem */
export function problemText({ file, place, message }) {
  const where = [file, place].filter(Boolean).join(', ');
  return where ? `${where}: ${message}` : message;
}

/**
 * @param {string} title
 * @param {Problem[]} problems
 */
export function failure(title, problems = []) {
  const items = problems.map((problem) => el('li', {}, problemText(problem)));
  return el('div', { className: 'notice failed', role: 'alert' }, el('strong', {}, title), el('ul', {}, ...items));
}

/** @param {unknown} error */
export function errorText(error) {
  if (error instanceof ApiError && error.status === 401) {
    return 'The server does not accept this token. It may be mistyped, or have expired.';
  }
  return error instanceof Error ? error.message : `${error}`;
}

/**
 * A button that says beside itself why its work failed.
 * @param {string} text
 * @param {() => Promise<unknown>} work
 */
export function action(text, work, className = '') {
  const fault = el('span', { className: 'error', role: 'alert' });
  const button = el('button', { type: 'button', className }, text);
  button.onclick = async () => {
    if (!button.ariaBusy) {
      button.ariaBusy = 'true';
      fill(fault);
      await work().catch((error) => fill(fault, errorText(error)));
      button.ariaBusy = null;
    }
  };
  return el('span', { className: 'action' }, button, fault);
}

/**
 * @param {string} path
 * @param {string} name
 * @param {string} list where to go afterwards
 */
export function deleteAction(path, name, list) {
  return action('Delete', async () => {
    if (confirm(`Delete “${name}”? This cannot be undone.`)) {
      await request(path, { method: 'DELETE' });
      location.hash = `#/${list}`;
    }
  });
}

/**
 * A plain link could not send the token.
 * @param {string} text
 * @param {string} path
 * @param {string} fileName
 */
export function download(text, path, fileName, className = '') {
  return action(text, async () => saveFile(await (await request(path)).blob(), fileName), className);
}

/** @param {Child[]} items */
export function downloadMenu(items) {
  return el(
    'details',
    { className: 'menu' },
    el('summary', { className: 'button' }, 'Download'),
    el('ul', { className: 'card' }, ...items.map((item) => item && el('li', {}, item))),
  );
}

/**
 * @param {string} list
 * @param {Listing<unknown>} listing
 */
export function pager(list, { offset, limit, total }, filter = new URLSearchParams()) {
  const from = (/** @type {number} */ start) => `${list}?${new URLSearchParams([...filter, ['offset', `${start}`]])}`;
  return el(
    'p',
    { className: 'row' },
    offset > 0 && link(from(Math.max(0, offset - limit)), '← Newer'),
    offset + limit < total && link(from(offset + limit), 'Older →'),
  );
}

/**
 * @param {string} list
 * @param {URLSearchParams} query
 */
export function pageOf(list, query) {
  return `${list}?limit=50&offset=${Math.max(0, Math.floor(Number(query.get('offset'))) || 0)}`;
}

/** @param {string} time */
export function when(time) {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
