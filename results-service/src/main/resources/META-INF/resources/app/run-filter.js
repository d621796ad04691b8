import { el } from '../view/dom.js';
import { field } from './fields.js';
import { link } from './parts.js';

const FILTERS = [
  ['name', 'Name contains'],
  ['owner', 'Owner'],
  ['tag', 'Tag'],
];

/**
 * The filters in an address, which are those of `GET /runs`.
 * @param {URLSearchParams} query
 */
export function filterIn(query) {
  return new URLSearchParams(FILTERS.map(([key]) => [key, query.get(key)?.trim() ?? '']).filter(([, value]) => value));
}

/** @type {(filter: URLSearchParams, key: string, value: string) => string} */
const narrowed = (filter, key, value) => `runs?${new URLSearchParams({ ...Object.fromEntries(filter), [key]: value })}`;

/**
 * @param {URLSearchParams} filter
 * @param {string} user
 */
export function filterForm(filter, user) {
  const fields = FILTERS.map(([key, label]) => field(label, el('input', { name: key, value: filter.get(key) ?? '' })));
  const element = el(
    'form',
    { className: 'card run-filter', role: 'search' },
    ...fields.map((one) => one.element),
    el('button', { type: 'submit' }, 'Find runs'),
    filter.get('owner') !== user && link(narrowed(filter, 'owner', user), 'Only mine'),
    filter.size > 0 && link('runs', 'Show all'),
  );
  element.onsubmit = (event) => {
    event.preventDefault();
    location.hash = `#/runs?${filterIn(new URLSearchParams(fields.map(({ control }) => [control.name, control.value])))}`;
  };
  return element;
}

/**
 * A run's owner, as a link to that owner's runs.
 * @param {Run} run
 */
export function ownerLink({ owner }, filter = new URLSearchParams()) {
  return !!owner && link(narrowed(filter, 'owner', owner), owner);
}

/**
 * A run's tags, each a link to the runs that have it.
 * @param {Run} run
 */
export function tagLinks({ tags }, filter = new URLSearchParams()) {
  return tags.map((tag) => link(narrowed(filter, 'tag', tag), tag, 'tag'));
}
