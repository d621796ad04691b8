import { el, fill, table } from '../view/dom.js';
import { amount, counted, listed, sum } from '../view/format.js';
import { choiceField, field, numberField, numberIn } from './fields.js';
import { DEMAND_KINDS, OPTIONAL_FIGURES, PLANT_TYPES, SIZE_LABELS } from './plant-types.js';

/** The plants' figures that a column can give, each with the label of one value for all. */
const PLANT_FIGURES = [
  ['max_solar_mw', 'Each solar plant, MW'],
  ['max_wind_mw', 'Each wind farm, MW'],
  ['max_electrolyser_mw', 'Each electrolyser, MW'],
  ['max_t_per_day', 'Each reformer or import, t/day'],
];

/** A header that says so, a label, the scenario's key, and what turns the one into the other. */
const DEMAND_UNITS = /** @type {[string, string, string, number][]} */ ([
  ['demand_t_per_year', 't a year', 'demand_t_per_year', 1],
  ['demand_t_per_day', 't a day', 'demand_t_per_day', 1],
  ['demand_kg_per_year', 'kg a year', 'demand_t_per_year', 1e-3],
  ['demand_kg_per_day', 'kg a day', 'demand_t_per_day', 1e-3],
]);
const SHARES = 'shares';
/** Columns that go into the scenario under their own names. */
const FURTHER_COLUMNS = {
  plant:
    /^(cost_per_kg|co2_kg_per_kg|min_(solar|wind)_mw|max_(import|export)_mw|(buy|sell)_per_mwh|co2_t_per_mwh|existing_\w+|max_storage_t|conditioning)(\.[a-z_]+)?$/,
  station: /^(peak_t_per_day|modes)$/,
};
const PREVIEW_ROWS = 4;

/** @param {string} header */
export const normalHeader = (header) => header.toLowerCase().replace(/[\s-]+/g, '_');

/** @type {(columns: PreviewColumn[], pattern: RegExp) => PreviewColumn | undefined} */
export const columnLike = (columns, pattern) => columns.find(({ name }) => pattern.test(normalHeader(name)));

export const LONGITUDE = /^(lon|long|lng|longitud\w*|x)$/;
const LATITUDE = /^(lat|latitud\w*|y)$/;

/**
 * Turns a table or a layer into sites, by the columns that the user chooses.
 * @param {'plant' | 'station'} kind
 * @param {FilePreview} preview
 * @param {Map<number, Partial<StudySite> | null>} edits by row: what was changed on the map, or null for a deletion
 * @param {() => void} onChange
 */
export function siteColumns(kind, { columns = [], row_numbers: rows, locations }, edits, onChange) {
  /** @type {(label: string, none: string, guess: RegExp, ...more: [string, string][]) => ReturnType<typeof choiceField>} */
  const columnField = (label, none, guess, ...more) => {
    const choices = columns.map(({ name }, index) => /** @type {[string, string]} */ ([`${index}`, name]));
    const one = choiceField(label, [['', none], ...more, ...choices]);
    one.control.value = `${columns.findIndex((column) => column === columnLike(columns, guess))}`.replace('-1', '');
    return one;
  };
  /** @param {{control: HTMLSelectElement}} one */
  const chosen = ({ control }) => (/^\d+$/.test(control.value) ? columns[Number(control.value)] : undefined);
  const ids = columnLike(columns, /^id$/);
  const name = columnField('Name', ids ? ids.name : 'Number them', /^(name?|naam|nom|nome|nombre|town|city|label)$/);
  const place = locations
    ? []
    : [columnField('Longitude', 'Choose…', LONGITUDE), columnField('Latitude', 'Choose…', LATITUDE)];
  const type = columnField(
    'Type',
    'All solar',
    /^type$/,
    ...[...PLANT_TYPES].slice(1).map(([key, { all }]) => /** @type {[string, string]} */ ([key, all])),
  );
  const limits = PLANT_FIGURES.map(([key, label]) => ({
    key,
    column: columnField(SIZE_LABELS.get(key) ?? '', 'The same for all', new RegExp(`^${key}$`)),
    same: numberField(label, OPTIONAL_FIGURES.get(key)),
  }));
  const price = numberField('Each import, price per kg');
  const kinds = columnField('Kind', 'All filling stations', /^kind$/, ['industry', 'All industry']);
  if (chosen(kinds)?.cells.some((cell) => !/^(filling.station|industry|)$/i.test(cell))) {
    kinds.control.value = '';
  }
  const demand = columnField(
    'Demand',
    'The same for all',
    columnLike(columns, /^pop/)?.numbers.some((people) => people && people > 0) && !columnLike(columns, /^demand/)
      ? /^pop/
      : /^demand/,
  );
  const unit = choiceField('That column is in', [
    ['', 'Choose…'],
    ...DEMAND_UNITS.map(([header, label]) => /** @type {[string, string]} */ ([header, label])),
    [SHARES, 'Shares of a total'],
  ]);
  const header = normalHeader(chosen(demand)?.name ?? '');
  unit.control.value = header.startsWith('pop')
    ? SHARES
    : DEMAND_UNITS.some(([known]) => known === header)
      ? header
      : '';
  const total = numberField('Total demand, t a year');
  const skip = field('Leave out rows that lack a value', el('input', { type: 'checkbox' }));
  const own =
    kind === 'plant'
      ? [type, ...limits.flatMap(({ column, same }) => [column, same]), price]
      : [demand, unit, total, kinds];
  const fields = [name, ...place, ...own, skip];
  const further = columns.filter((column) => FURTHER_COLUMNS[kind].test(normalHeader(column.name)));
  const sample = el('div');
  fields.forEach(({ control }) => (control.onchange = onChange));

  /** @type {(row: number) => string} */
  const typeOf = (row) => {
    const [one, fallback] = kind === 'plant' ? [type, 'solar'] : [kinds, DEMAND_KINDS[0][0]];
    const cell = chosen(one)?.cells[row];
    return cell === undefined
      ? one.control.value || fallback
      : normalHeader(cell) || (kind === 'plant' ? '' : fallback);
  };

  /** The sites, and what keeps them from a run. */
  function read() {
    /** @type {Mistake[]} */
    const mistakes = [];
    /** @type {Map<Field, string[]>} */
    const lacking = new Map();
    const shared = !chosen(demand) || unit.control.value === SHARES;
    const types = new Set(rows.map((_, row) => typeOf(row)));
    const keys = [...types].flatMap((one) => [PLANT_TYPES.get(one)?.sizeKey, PLANT_TYPES.get(one)?.secondKey]);
    price.element.hidden = !types.has('import') || !!columnLike(columns, /^cost_per_kg$/);
    unit.element.hidden = !chosen(demand);
    total.element.hidden = !shared;
    for (const { key, column, same } of limits) {
      column.element.hidden = !keys.includes(key);
      same.element.hidden = !keys.includes(key) || !!chosen(column);
    }
    for (const one of [...place, ...own].filter(({ element }) => !element.hidden)) {
      const needed =
        (one.control instanceof HTMLInputElement && !one.control.placeholder) ||
        one === unit ||
        place.some((other) => other === one);
      if (needed && !one.control.value.trim()) {
        mistakes.push({
          at: one,
          message: one.control instanceof HTMLInputElement ? 'Give a number.' : 'Choose one.',
          missing: true,
        });
      } else if (one.control instanceof HTMLInputElement) {
        numberIn(/** @type {any} */ (one), mistakes, 0);
      }
    }
    /** @type {(at: Field, row: number, text: string) => undefined} */
    const lack = (at, row, text) => void lacking.set(at, [...(lacking.get(at) ?? []), `row ${rows[row]} has ${text}`]);
    /** @type {(one: ReturnType<typeof choiceField>, row: number, least: number, most?: number) => number | undefined} */
    const numberAt = (one, row, least, most = Infinity) => {
      const { numbers, cells } = chosen(one) ?? {};
      const value = numbers ? (numbers[row] ?? NaN) : undefined;
      return value === undefined || (value >= least && value <= most)
        ? value
        : lack(one, row, cells?.[row] ? `“${cells[row]}”` : 'nothing');
    };
    /** @type {(row: number) => [number, number] | undefined} */
    const placeOf = (row) => {
      if (locations) {
        return locations[row] ?? lack(name, row, 'no shape');
      }
      const [lon, lat] = [numberAt(place[0], row, -180, 180), numberAt(place[1], row, -90, 90)];
      return lon === undefined || lat === undefined ? undefined : [lat, lon];
    };
    /** @type {(key: string | undefined, row: number) => number | undefined} NaN if it is not given, undefined after a fault */
    const limitAt = (key, row) => {
      const { column, same } = limits.find((one) => one.key === key) ?? {};
      if (!column || !same || !chosen(column)) {
        return (same && numberIn(same, [])) ?? NaN;
      }
      return same.control.placeholder && !chosen(column)?.cells[row] ? NaN : numberAt(column, row, 0);
    };
    /** @type {(row: number) => Pick<StudySite, 'sizeKey' | 'size' | 'further'> | undefined} */
    const plantAt = (row) => {
      const { sizeKey, secondKey = '' } = PLANT_TYPES.get(typeOf(row)) ?? {};
      if (!sizeKey) {
        return lack(type, row, `“${chosen(type)?.cells[row]}”, which is none of ${[...PLANT_TYPES.keys()].join(', ')}`);
      }
      const size = limitAt(sizeKey, row);
      const second =
        secondKey === 'cost_per_kg' && !price.element.hidden ? (numberIn(price, []) ?? NaN) : limitAt(secondKey, row);
      return size === undefined || second === undefined
        ? undefined
        : { sizeKey, size, further: Number.isNaN(second) ? [] : [[secondKey, second]] };
    };
    /** @type {typeof plantAt} a size that is still to be typed is NaN */
    const stationAt = (row) => {
      if (!DEMAND_KINDS.some(([known]) => known === typeOf(row))) {
        return lack(kinds, row, `“${chosen(kinds)?.cells[row]}”, which is neither filling station nor industry`);
      }
      const [, , sizeKey = 'demand_t_per_year', factor = shared ? 1 : NaN] =
        DEMAND_UNITS.find(([known]) => !shared && known === unit.control.value) ?? [];
      const size = chosen(demand) ? numberAt(demand, row, 0) : 1;
      return size === undefined ? undefined : { sizeKey, size: size * factor, further: [] };
    };
    const found = rows.flatMap((number, row) => {
      const [at, size] =
        edits.get(number) === null ? [] : [placeOf(row), (kind === 'plant' ? plantAt : stationAt)(row)];
      return at && size ? [{ row, at, ...size }] : [];
    });
    const weights = sum(found.map(({ size }) => size));
    const scale = kind === 'station' && shared ? (numberIn(total, []) ?? NaN) / weights : 1;
    if (kind === 'station' && shared && found.length > 0 && weights === 0) {
      mistakes.push({
        at: demand,
        message: 'This column is 0 throughout, so nothing can be shared by it. Choose another.',
      });
    }
    /** @type {StudySite[]} */
    const sites = found.map(({ row, at, sizeKey, size, further: second }) => ({
      type: typeOf(row),
      kind,
      id: ids?.cells[row],
      name: (chosen(name) ?? ids)?.cells[row] || `${kind === 'plant' ? 'Plant' : 'Site'} ${rows[row]}`,
      at,
      sizeKey,
      size: Number((size * scale).toPrecision(12)),
      further: [
        ...second,
        ...further.flatMap(({ name, cells, numbers }) =>
          cells[row] ? [[normalHeader(name), numbers[row] ?? cells[row]]] : [],
        ),
      ],
      ...edits.get(rows[row]),
      handle: edits,
      row: rows[row],
    }));
    skip.element.hidden = lacking.size === 0;
    for (const [at, faults] of skip.control.checked ? [] : lacking) {
      const advice = place.some((one) => one === at) ? 'Coordinates are in degrees. ' : '';
      mistakes.push({
        at,
        message: `No usable value in ${counted(faults.length, 'row')}: ${listed(faults, 4)}. ${advice}Choose another column, mend the file, or leave them out.`,
      });
    }
    showSample(sites);
    return { sites, mistakes };
  }

  /** @param {StudySite[]} sites */
  function showSample(sites) {
    const used = [
      ids,
      ...further,
      ...fields
        .filter(({ element }) => !element.hidden)
        .map((one) => one.control instanceof HTMLSelectElement && one !== unit && chosen(/** @type {any} */ (one))),
    ];
    /** @type {(title: string, some: PreviewColumn[]) => string} */
    const names = (title, some) =>
      some.length > 0
        ? ` ${title}: ${listed(
            some.map(({ name }) => name),
            12,
          )}.`
        : '';
    /** @param {StudySite} site */
    const size = (site) =>
      Number.isNaN(site.size) ? '–' : amount(site.size, SIZE_LABELS.get(site.sizeKey)?.split(', ')[1]);
    const all =
      kind === 'station' &&
      sites[0] &&
      new Set(sites.map(({ sizeKey }) => sizeKey)).size === 1 &&
      sum(sites.map((site) => site.size));
    fill(
      sample,
      sites.length > 0 &&
        table(
          ['Name', 'Longitude', 'Latitude', kind === 'plant' ? 'Limit' : 'Demand'],
          sites
            .slice(0, PREVIEW_ROWS)
            .map((site) => [site.name, site.at[1].toFixed(3), site.at[0].toFixed(3), size(site)]),
        ),
      el(
        'p',
        { className: 'hint' },
        `${counted(sites.length, kind === 'plant' ? 'plant' : 'demand site')} from ${counted(rows.length, 'row')}${all ? `, with ${size({ ...sites[0], size: all })} in all` : ''}.`,
        names('Also read', further),
        names(
          'Not read',
          columns.filter((column) => !used.includes(column)),
        ),
      ),
    );
  }

  return {
    fields,
    read,
    element: el('div', {}, el('div', { className: 'fields' }, ...fields.map(({ element }) => element)), sample),
  };
}
