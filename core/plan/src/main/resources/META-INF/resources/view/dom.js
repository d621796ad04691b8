/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Makes an element. Strings become text and never markup, which is what keeps users' names harmless.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Partial<HTMLElementTagNameMap[NoInfer<T>]>} properties
 * @param {Child[]} children
 * @returns {NoInfer<HTMLElementTagNameMap[T]>}
 */
export function el(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Child[]} children
 * @returns {E}
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flatMap((child) => (child ? [child] : [])));
  return element;
}

/**
 * A table whose first column names its rows.
 * @param {Child[]} header empty for none
 * @param {Child[][]} rows
 */
export function table(header, rows, className = 'figures') {
  return el(
    'table',
    { className },
    header.length > 0 && el('thead', {}, el('tr', {}, ...header.map((cell) => el('th', { scope: 'col' }, cell)))),
    el(
      'tbody',
      {},
      ...rows.map(([name, ...cells]) =>
        el('tr', {}, el('th', { scope: 'row' }, name), ...cells.map((cell) => el('td', {}, cell))),
      ),
    ),
  );
}

/**
 * @param {string} shape classes of view.css
 * @param {string} colour
 * @param {number} [sizePx]
 */
export function symbol(shape, colour, sizePx) {
  const mark = el('span', { className: `symbol ${shape}` });
  mark.style.setProperty('--colour', colour);
  if (sizePx) {
    mark.style.setProperty('--size', `${sizePx}px`);
  }
  return mark;
}
