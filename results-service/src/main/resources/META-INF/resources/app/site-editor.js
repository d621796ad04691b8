import { el, fill } from '../view/dom.js';
import { choiceField, field, numberField, numberIn } from './fields.js';
import { DEMAND_KINDS, OPTIONAL_FIGURES, PLANT_TYPES, SIZE_LABELS } from './plant-types.js';

/** @typedef {'plant' | 'station' | 'move' | ''} Tool */

/** What a new site starts with, in sight and to be typed over. */
const NEW_SITES = {
  plant: { noun: 'Plant', type: 'solar', sizeKey: 'max_solar_mw', size: 500 },
  station: { noun: 'Demand site', type: 'filling_station', sizeKey: 'demand_t_per_year', size: 500 },
};

/**
 * Adds, moves, changes and deletes sites. It holds those that come from no file.
 * @param {{onChange: () => void, onSelect: (site: StudySite | undefined) => void, onTool: () => void}} study
 */
export function siteEditor({ onChange, onSelect, onTool }) {
  /** @type {Map<number, Partial<StudySite> | null>} */
  const added = new Map();
  /** @type {StudySite[]} */
  let sites = [];
  /** @type {Pick<StudySite, 'handle' | 'row'> | undefined} */
  let picked;
  /** @type {Tool} what the next click on the map does */
  let tool = '';
  const selected = () => sites.find(({ handle, row }) => handle === picked?.handle && row === picked.row);

  /** @type {(text: string, name: Tool) => HTMLButtonElement} */
  const toolButton = (text, name) =>
    el('button', { type: 'button', value: name, onclick: () => (onTool(), take(tool === name ? '' : name)) }, text);
  const tools = [
    toolButton('Add a plant', 'plant'),
    toolButton('Add a demand site', 'station'),
    toolButton('Move', 'move'),
  ];
  const finder = el('select', { ariaLabel: 'Find a site', onchange: () => select(sites[Number(finder.value || NaN)]) });
  const prompt = el('p', { className: 'map-prompt', role: 'status' });
  const name = field('Name of the site', el('input'));
  const type = choiceField(
    'Type of plant',
    [...PLANT_TYPES].map(([key, { label }]) => [key, label]),
  );
  const kind = choiceField('Kind of demand', DEMAND_KINDS);
  const [size, second, lon, lat] = ['Size', 'Second figure', 'Longitude of the site', 'Latitude of the site'].map(
    (label) => numberField(label),
  );
  const fields = [name, type, kind, size, second, lon, lat];
  const remove = el('button', { type: 'button', onclick: () => edit(null) }, 'Delete');
  const done = el('button', { type: 'button', onclick: () => select(undefined) }, 'Done');
  const panel = el(
    'div',
    { className: 'site-editor', role: 'group', ariaLabel: 'The chosen site', hidden: true },
    ...fields.map(({ element }) => element),
    el('div', { className: 'buttons' }, tools[2], remove, done),
  );

  /**
   * @type {(one: typeof size, least: number, most: number, part: (value: number) => Partial<StudySite>) => void}
   * A field with a placeholder may be emptied, which gives NaN.
   */
  const onNumber = (one, least, most, part) => {
    one.control.onchange = () => {
      /** @type {Mistake[]} */
      const mistakes = [];
      const value = one.control.placeholder && !one.control.value.trim() ? NaN : numberIn(one, mistakes, least, most);
      one.say(
        value === undefined ? [`${mistakes[0]?.message ?? 'Give a number.'} Until then, the last one holds.`] : [],
      );
      return value !== undefined && edit(part(value));
    };
  };
  name.control.onchange = () => name.control.value.trim() && edit({ name: name.control.value.trim() });
  // A limit in MW is none in t/day, and the file's further columns are those of the other type.
  type.control.onchange = () => {
    const { sizeKey } = PLANT_TYPES.get(type.control.value) ?? {};
    [size, second].forEach((one) => one.say([]));
    edit({
      type: type.control.value,
      sizeKey,
      size: sizeKey === selected()?.sizeKey ? selected()?.size : NaN,
      further: [],
    });
  };
  kind.control.onchange = () => edit({ type: kind.control.value });
  onNumber(size, 0, Infinity, (value) => ({ size: value, sizeKey: selected()?.sizeKey }));
  onNumber(second, 0, Infinity, (value) => {
    const key = secondKey(selected());
    const others = selected()?.further.filter(([other]) => other !== key) ?? [];
    return { further: Number.isNaN(value) ? others : [...others, [key, value]] };
  });
  onNumber(lon, -180, 180, (value) => ({ at: [selected()?.at[0] ?? 0, value] }));
  onNumber(lat, -90, 90, (value) => ({ at: [value, selected()?.at[1] ?? 0] }));

  /** @param {Partial<StudySite> | null} part null deletes the site */
  function edit(part) {
    picked?.handle.set(picked.row, part && { ...picked.handle.get(picked.row), ...part });
    onChange();
    if (!part) {
      finder.focus();
    }
  }

  /** @param {Tool} next */
  function take(next) {
    tool = next;
    tools.forEach((button) => (button.ariaPressed = `${button.value === tool}`));
    fill(prompt, tool && 'Click the map where it is to stand, or press Enter on the map for its middle.');
  }

  /** @param {Pick<StudySite, 'handle' | 'row'> | undefined} next */
  function select(next) {
    picked = next;
    take('');
    fields.forEach((one) => one.say([]));
    showSelected();
  }

  function showSelected() {
    const site = selected();
    panel.hidden = !site;
    finder.value = site ? `${sites.indexOf(site)}` : '';
    if (site) {
      type.element.hidden = site.kind !== 'plant';
      kind.element.hidden = site.kind === 'plant';
      second.element.hidden = !secondKey(site);
      [site.sizeKey, secondKey(site)].forEach((key, at) => {
        const { control } = at === 0 ? size : second;
        control.labels?.[0].replaceChildren(SIZE_LABELS.get(key) ?? 'Second figure');
        control.placeholder = OPTIONAL_FIGURES.get(key) ?? '';
      });
      const values = [
        site.name,
        site.type,
        site.type,
        Number.isNaN(site.size) ? '' : Number(site.size.toPrecision(6)),
        secondFigure(site) ?? '',
        ...[site.at[1], site.at[0]].map((degrees) => Number(degrees.toFixed(5))),
      ];
      // What is refused stays, to be mended.
      fields.forEach(({ control }, index) => control.ariaInvalid === 'true' || (control.value = `${values[index]}`));
    }
    onSelect(site);
  }

  take('');
  return {
    toolbar: el('div', { className: 'map-tools' }, tools[0], tools[1], finder),
    prompt,
    panel,
    fields,
    /** @type {(site: StudySite) => Field | undefined} that of a figure which the site needs and lacks */
    emptyField: (site) =>
      Number.isNaN(site.size) && !OPTIONAL_FIGURES.has(site.sizeKey)
        ? size
        : secondKey(site) && !OPTIONAL_FIGURES.has(secondKey(site)) && secondFigure(site) === undefined
          ? second
          : undefined,
    select,
    clear: () => added.clear(),
    addedSites: () =>
      [...added].flatMap(([row, site]) => (site ? [/** @type {StudySite} */ ({ ...site, handle: added, row })] : [])),
    /** @param {StudySite[]} all */
    show(all) {
      sites = all;
      const { compare } = new Intl.Collator('en', { numeric: true });
      const options = sites.map((site, index) => el('option', { value: `${index}` }, site.name));
      fill(finder, el('option', { value: '' }, 'Find a site…'), ...options.sort((a, b) => compare(a.text, b.text)));
      showSelected();
    },
    /** @param {StudySite} site */
    onSite(site) {
      return tool ? this.onPlace(site.at) : select(site);
    },
    /** @param {[number, number]} at */
    onPlace(at) {
      if (tool === 'move') {
        edit({ at });
        take('');
      } else if (tool) {
        const { noun, ...rest } = NEW_SITES[tool];
        const row = added.size + 1;
        added.set(row, { ...rest, kind: tool, name: `${noun} ${row}`, at, further: [] });
        select({ handle: added, row });
        onChange();
        name.control.focus({ preventScroll: true });
        name.control.select();
      }
    },
  };
}

/** @param {StudySite | undefined} site */
const secondKey = (site) => PLANT_TYPES.get(site?.type ?? '')?.secondKey ?? '';

/** @param {StudySite} site */
const secondFigure = (site) => site.further.find(([key]) => key === secondKey(site))?.[1];

/**
 * Sites as the rows of a scenario, with ids that differ.
 * @param {StudySite[]} sites
 */
export function siteRows(sites) {
  const taken = new Set();
  return sites.map((site) => {
    // Junctions have ids that start with a #.
    const stem = (site.id || site.name).replace(/^#+/, '') || 'site';
    let id = stem;
    for (let count = 2; taken.has(id); count++) {
      id = `${stem} (${count})`;
    }
    taken.add(id);
    /** @type {Record<string, any>} */
    const row = { id, ...(id !== site.name && { name: site.name }), lon: site.at[1], lat: site.at[0] };
    Object.assign(
      row,
      site.kind === 'plant' ? { type: site.type } : site.type === 'industry' && { kind: site.type },
      !Number.isNaN(site.size) && { [site.sizeKey]: site.size },
    );
    for (const [header, value] of site.further) {
      const [key, mode] = `${header}`.split('.');
      row[key] = mode ? { ...(typeof row[key] === 'object' && row[key]), [mode]: value } : value;
    }
    return { site, row };
  });
}
