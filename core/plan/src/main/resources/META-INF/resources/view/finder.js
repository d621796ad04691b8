import { el } from './dom.js';
import { amount } from './format.js';
import { modeLabel } from './palette.js';

/**
 * A list of all that can be clicked on the map, for the keyboard and for finding things by name.
 * @param {ViewData} data
 * @param {(pick: Picked) => void} onPick
 */
export function finder(data, onPick) {
  const list = el('select', { ariaLabel: 'Find a site, pipe or route' }, el('option', { value: '' }, 'Find…'));
  // Thousands of options would hold up the first drawing, so they wait until they are wanted.
  const populate = () => list.length > 1 || list.append(...optionGroups(data));
  list.onfocus = list.onpointerdown = populate;
  list.onchange = () => onPick(pickOf(data, list.value));
  const clear = el('button', { type: 'button', onclick: () => onPick({}) }, 'Clear');
  return {
    element: el('div', { className: 'finder' }, list, clear),
    /** @param {Picked} pick */
    show(pick) {
      if (pickKey(data, pick)) {
        populate();
      }
      list.value = pickKey(data, pick);
      list.selectedIndex = Math.max(0, list.selectedIndex);
      clear.disabled = !pickKey(data, pick);
    },
  };
}

/** @param {ViewData} data */
function optionGroups(data) {
  const names = new Map(data.sites.map((site) => [site.id, site.name]));
  /** @param {Link} link */
  const ends = (link) => [link.from, link.to].map((id) => names.get(id) ?? 'junction').join(' – ');
  /** @param {string} kind */
  const sites = (kind) =>
    data.sites
      .filter((site) => site.kind === kind)
      .map((site) => ({
        text: site.name.toLowerCase() === site.id.toLowerCase() ? site.name : `${site.name} (${site.id})`,
        pick: { site },
      }));
  /** @type {Record<string, {text: string, pick: Picked}[]>} */
  const groups = {
    Stations: sites('station'),
    Plants: sites('plant'),
    Hubs: sites('hub'),
    Pipes: data.pipes.map((pipe) => ({
      text: `${ends(pipe)}, ${amount(100 * pipe.diameter_m, 'cm')}`,
      pick: { pipe },
    })),
    'Truck routes': data.routes.map((route) => ({
      text: `${ends(route)}, ${modeLabel(route.mode)}`,
      pick: { routes: [route] },
    })),
  };
  const { compare } = new Intl.Collator('en', { numeric: true });
  return Object.entries(groups)
    .filter(([, choices]) => choices.length > 0)
    .map(([label, choices]) => {
      choices.sort((a, b) => compare(a.text, b.text));
      return el(
        'optgroup',
        { label },
        ...choices.map(({ text, pick }) => el('option', { value: pickKey(data, pick) }, text)),
      );
    });
}

/**
 * How the address names what is picked.
 * @param {ViewData} data
 * @param {Picked} pick
 */
export function pickKey(data, { site, pipe, routes }) {
  if (routes) {
    return `routes:${routes.map((route) => data.routes.indexOf(route)).join()}`;
  }
  return site ? `site:${site.id}` : pipe ? `pipe:${pipe.edge}` : '';
}

/**
 * @param {ViewData} data
 * @param {string} key
 * @returns {Picked} empty when the plan has no such thing
 */
export function pickOf(data, key) {
  const indices = key.startsWith('routes:') ? key.slice('routes:'.length).split(',') : [];
  const routes = data.routes.filter((_, index) => indices.includes(`${index}`));
  return {
    site: data.sites.find((site) => key === `site:${site.id}`),
    pipe: data.pipes.find((pipe) => key === `pipe:${pipe.edge}`),
    routes: routes.length > 0 ? routes : undefined,
  };
}
