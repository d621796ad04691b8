import { decodeLine } from '../view/base-map.js';
import { el, fill } from '../view/dom.js';
import { amount, counted } from '../view/format.js';
import { remarks } from '../view/headline.js';
import { ApiError } from './api.js';
import { inAppWords } from './app-words.js';
import { choiceField } from './fields.js';
import { errorText, problemText } from './parts.js';
import { LONGITUDE, columnLike, siteColumns } from './site-columns.js';
import { OPTION_LABELS, sourceOptions } from './source-options.js';
import { filePreviewer } from './study-files.js';

/** @type {[string, string][]} */
const ROLES = [
  ['roads', 'Roads, for trucks'],
  ['corridors', 'Corridors, for pipelines'],
  ['both', 'Roads and corridors'],
  ['gas', 'Gas pipelines, to convert'],
  ['forbidden', 'Areas where pipes are forbidden'],
  ['dear', 'Areas where pipes cost more'],
  ['stations', 'Demand sites'],
  ['plants', 'Plants'],
  ['hubs', 'Hubs'],
  ['solar', 'Solar profile'],
  ['wind', 'Wind profile'],
  ['price', 'Power prices, for grid electrolysers'],
  ['demand', 'Demand profile'],
  ['', 'Not used'],
];
const NETWORKS = ['roads', 'corridors', 'both', 'gas'];
const AREAS = ['forbidden', 'dear'];
export const PROFILES = ['solar', 'wind', 'price', 'demand'];
/** @type {Record<string, import('./source-options.js').Form>} the settings that a use adds to those of its kind of file */
const FURTHER_FORMS = { corridors: 'priced', both: 'priced', dear: 'priced', gas: 'gas' };
/** @type {Record<string, string[]>} */
const REQUIRED = { dear: ['cost_factor'], gas: ['diameter_column', 'diameter_unit', 'conversion_capex_per_km'] };
const TABLE = /\.(csv|tsv|txt|xls[xm]?)$/i;
const ISLANDS_LISTED = 5;

/** @typedef {ReturnType<typeof sourceCard>} Source */

/**
 * One data set of a study: what it is used as, how it is read, and what came of that.
 * @param {string} name
 * @param {{files: () => File[], layer?: string, onChange: (fit: boolean) => void, onRemove: () => void,
 *     onLayers: (layers: string[]) => void, onShow: (points: L.LatLngTuple[]) => void}} study
 */
export function sourceCard(name, { files, layer, onChange, onRemove, onLayers, onShow }) {
  const isTable = TABLE.test(name);
  const role = choiceField(
    'Use as',
    ROLES.filter(([key]) => !(isTable ? ['gas', ...AREAS] : PROFILES).includes(key)),
  );
  const options = sourceOptions(load);
  const ask = filePreviewer();
  const [status, body, plot] = [el('p', { className: 'hint', role: 'status' }), el('div'), el('div')];
  /** @type {Map<number, Partial<StudySite> | null>} */
  const edits = new Map();
  /** @type {FilePreview | undefined} */
  let preview;
  /** @type {ReturnType<typeof siteColumns> | undefined} */
  let columns;
  /** @type {Mistake[]} */
  let refused = [];
  // The layers of OpenStreetMap are known by their names.
  let guessing = !/\.pbf$/i.test(name);
  let loading = Promise.resolve();
  /** @type {L.LatLngTuple[][][] | undefined} */
  let outlines;

  role.control.value = layer === 'fuel' && !guessing ? 'stations' : guessedRole(`${name} ${layer ?? ''}`, isTable);
  role.control.onchange = () => {
    guessing = false;
    edits.clear();
    load();
  };
  Object.assign(options.byKey('layer')?.control ?? {}, { value: layer ?? '' });
  const mainFile = () => files().find((file) => file.name.toLowerCase() === name.toLowerCase())?.name;
  const isNetwork = () => NETWORKS.includes(role.control.value);
  const isArea = () => AREAS.includes(role.control.value);
  const isProfile = () => PROFILES.includes(role.control.value);

  function load() {
    loading = read();
    return loading;
  }

  async function read() {
    const showOptions = () =>
      options.showFor([
        isProfile() ? 'profile' : isTable ? 'table' : isNetwork() ? 'lines' : 'layer',
        ...(isTable ? [] : FURTHER_FORMS[role.control.value] ? [FURTHER_FORMS[role.control.value]] : []),
      ]);
    showOptions();
    refused = mainFile()
      ? []
      : [{ at: role, message: `Add ${name} too. A shapefile is its .shp, .shx, .dbf and .prj.` }];
    const values = options.values(refused);
    const first = !preview;
    if (refused.length === 0 && role.control.value) {
      fill(status, el('progress', { ariaLabel: `Reading ${name}` }), ' Reading…');
      const expected = guessing
        ? ''
        : isProfile()
          ? 'profile'
          : isNetwork()
            ? role.control.value.replace('both', 'roads')
            : isArea()
              ? 'areas'
              : 'sites';
      try {
        const answer = await ask(files(), { ...values, file: mainFile(), expected });
        if (!answer) {
          return;
        }
        preview = answer;
      } catch (error) {
        const [, layers] = /holds several layers.*?: (.*)\.$/.exec(errorText(error)) ?? [];
        if (layers && !layer) {
          return onLayers(layers.split(', '));
        }
        preview = undefined;
        refused = mistakesOf(error);
      }
    }
    if (guessing && preview) {
      guessing = false;
      role.control.value = guessedRole(`${name} ${layer ?? ''}`, isTable, preview);
      if (isProfile() || isArea() || role.control.value === 'gas' || !(preview.columns ?? preview.network)) {
        return read();
      }
    }
    showOptions();
    showPreview();
    onChange(first);
  }

  /** @param {unknown} error */
  function mistakesOf(error) {
    const problems = error instanceof ApiError ? error.problems : [];
    return problems.length > 0
      ? problems.map((problem) => blame(problem, problem.place))
      : [{ at: role, message: errorText(error) }];
  }

  /** @type {(problem: Problem, key: string) => Mistake} at the field that it is about, or else that can mend it */
  function blame(problem, key) {
    const mentioned = [...problem.message.matchAll(/\b(?:[a-z]+_[a-z_]+|crs|layer|sheet|[a-z]+(?=: ))/g)].map(
      ([word]) => word,
    );
    const at = [key, ...mentioned].map(options.byKey).find(Boolean) ?? role;
    const inFile = files().some((file) => problem.file.startsWith(file.name)) && !options.byKey(problem.place);
    return { at, message: inAppWords(inFile ? problemText(problem) : problem.message, OPTION_LABELS) };
  }

  function showPreview() {
    const kind = role.control.value === 'plants' ? 'plant' : role.control.value === 'stations' ? 'station' : undefined;
    const { network, polygons, warnings = [], problems = [] } = (role.control.value && preview) || {};
    const earlier = columns;
    columns = kind && preview?.columns ? siteColumns(kind, preview, edits, () => onChange(false)) : undefined;
    keepChoices(earlier?.fields ?? [], columns?.fields ?? []);
    refused.push(...(kind ? problems : []).map((problem) => blame(problem, '')));
    options.offer(preview?.header ?? []);
    outlines = polygons?.map((rings) => rings.map((ring) => decodeLine(ring)));
    options.first.hidden = options.more.hidden = !role.control.value;
    plot.hidden = !isProfile();
    options.byKey('cost_factor')?.control.setAttribute('placeholder', isArea() ? '' : '1');
    fill(
      status,
      network && `${amount(network.length_km, 'km')} of lines. `,
      polygons && `${counted(polygons.length, 'polygon')}.`,
      network &&
        role.control.value !== 'gas' &&
        (network.island_count > 0 ? `${counted(network.island_count, 'island')} will be left out.` : 'All are joined.'),
    );
    const doubts = (isProfile() ? [] : warnings).map((warning) => blame(warning, '').message);
    fill(
      body,
      columns?.element,
      network && islandList(network.islands),
      !!network?.proposed_snap_m && snapOffer(network.proposed_snap_m),
      el('div', { className: 'remarks' }, remarks(counted(doubts.length, 'warning'), doubts, 'warnings')),
    );
  }

  /** @param {number} snapM */
  function snapOffer(snapM) {
    const { control } = options.byKey('snap_m') ?? role;
    const button = el('button', { type: 'button' }, `Try closing gaps of up to ${amount(snapM, 'm')}`);
    button.onclick = () => {
      control.value = `${snapM}`;
      control.focus();
      load();
    };
    return el('p', {}, button);
  }

  /** @param {PreviewIsland[]} islands the longest first */
  function islandList(islands) {
    const items = islands.slice(0, ISLANDS_LISTED).map(({ length_km: km, gap_m: gapM, gap }) => {
      const show = el(
        'button',
        { type: 'button', className: 'link', onclick: () => onShow(gap) },
        `${gapM < 2000 ? amount(gapM, 'm') : amount(gapM / 1000, 'km')}`,
      );
      return el('li', {}, `${amount(km, 'km')}`, ', ', show, ' from the main part');
    });
    return items.length > 0 && el('ul', { className: 'island-list' }, ...items);
  }

  const remove = el(
    'button',
    { type: 'button', className: 'link', ariaLabel: `Remove ${name}`, onclick: onRemove },
    'Remove',
  );
  const again = el(
    'button',
    { type: 'button', className: 'link', onclick: () => onLayers([]) },
    'Use this file a second time',
  );
  options.more.append(again);
  const title = layer ? `${name}: ${layer}` : name;
  return {
    name,
    title,
    plot,
    files,
    load,
    blame,
    roleField: role,
    element: el(
      'fieldset',
      { className: 'source' },
      el('legend', {}, title),
      remove,
      role.element,
      status,
      options.first,
      body,
      plot,
      options.more,
    ),
    loaded: () => loading,
    /** @param {boolean} isFurther whether it adds to other corridors, which sites then join from less far */
    showAsFurther: (isFurther) =>
      options.byKey('max_spur_km')?.control.setAttribute('placeholder', isFurther ? '20' : '100'),
    role: () => (guessing ? '' : role.control.value),
    network: () => (isNetwork() ? preview?.network : undefined),
    /** @returns {StudyArea[]} */
    areas: () => (isArea() && outlines ? [{ polygons: outlines, forbidden: role.control.value === 'forbidden' }] : []),
    fields: () => [role, ...options.fields, ...(columns?.fields ?? [])],
    /** Its sites, or else its section of a scenario; and what keeps it from a run. */
    content() {
      const mapped = columns?.read();
      const section = { file: mainFile(), ...options.values([]) };
      const missing = (REQUIRED[role.control.value] ?? [])
        .flatMap((key) => options.byKey(key) ?? [])
        .filter(({ control }) => !control.value.trim())
        .map((at) => ({
          at,
          message: at.control instanceof HTMLSelectElement ? 'Choose one.' : 'Give a number.',
          missing: true,
        }));
      const mistakes = role.control.value ? [...refused, ...missing, ...(mapped?.mistakes ?? [])] : [];
      return { sites: mapped?.sites ?? [], section: isNetwork() && isTable ? { links: section } : section, mistakes };
    },
  };
}

/**
 * Reading a file again must not undo the choice of its columns.
 * @param {Field[]} before
 * @param {Field[]} after
 */
function keepChoices(before, after) {
  for (const { control, label } of after) {
    const old = /** @type {any} */ (before.find((one) => one.label === label)?.control);
    if (old && control instanceof HTMLSelectElement) {
      const same = [...control.options].find(({ text }) => text === old.selectedOptions[0]?.text);
      control.value = same?.value ?? control.value;
    } else if (old) {
      Object.assign(control, { value: old.value, checked: old.checked });
    }
  }
}

/** @type {(name: string, isTable: boolean, preview?: FilePreview) => string} */
function guessedRole(name, isTable, preview) {
  const columns = preview?.columns ?? [];
  if (/lake|water|wetland|protect|natura|reserve|parks?\b|forbid|exclu/i.test(name) && preview?.locations) {
    return 'forbidden';
  }
  if (preview?.network || (!preview && !isTable) || columnLike(columns, /^length_km$/)) {
    return preview?.network && /(^|[^a-z])gas/i.test(name)
      ? 'gas'
      : /rail|pipe|corridor|track/i.test(name)
        ? 'corridors'
        : 'roads';
  }
  // A long table is a series, even if each row repeats the place.
  const isSeries = columnLike(columns, /^(time|date|hour)/) && (preview?.row_numbers?.length ?? 0) >= 8760;
  const hasPlaces =
    columnLike(columns, LONGITUDE) ||
    columnLike(columns, /^(id|name)$/) ||
    (columns.length === 0 && /station|town|site|plant|hub/i.test(name));
  if (isTable && (isSeries || !hasPlaces)) {
    return /demand|load/i.test(name)
      ? 'demand'
      : /price|spot|preis|day.?ahead/i.test(name)
        ? 'price'
        : /wind/i.test(name)
          ? 'wind'
          : 'solar';
  }
  const isPlants = /plant/i.test(name) || columnLike(columns, /^max_(solar_mw|wind_mw|t_per_day)$/);
  return isPlants ? 'plants' : /hub/i.test(name) ? 'hubs' : 'stations';
}
