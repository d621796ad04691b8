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
    header.length > 0 &&
      el('thead', {}, el('tr', {}, ...header.map((cell) => (cell ? el('th', { scope: 'col' }, cell) : el('td'))))),
    el(
      'tbody',
      {},
      ...rows.map(([name, ...cells]) =>
        el('tr', {}, name ? el('th', { scope: 'row' }, name) : el('td'), ...cells.map((cell) => el('td', {}, cell))),
      ),
    ),
  );
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 * @returns {SVGElement}
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, `${value}`));
  children.forEach((child) => element.append(child));
  return element;
}
