import { el } from '../view/dom.js';
import { answered } from './api.js';
import { fileField, refusal } from './fields.js';

const EXAMPLE = [
  ...['scenario.yaml', 'plants.csv', 'stations.csv', 'solar_hourly.csv', 'demand_profile.csv'],
  ...['roads', 'railways'].flatMap((layer) => ['shp', 'shx', 'dbf', 'prj', 'cpg'].map((part) => `${layer}.${part}`)),
];

/** The scenario's key, a label, what the table holds, and the example's. */
const TABLES = [
  [
    'plants',
    'Plants',
    'id, type (solar or reformer), lon, lat, and max_solar_mw or max_t_per_day. A store needs max_storage_t.',
    'plants.csv',
  ],
  ['stations', 'Stations', 'id, lon, lat, demand_t_per_year.', 'stations.csv'],
  ['profiles.solar', 'Solar profile', 'For solar plants: a capacity factor for each hour.', 'solar_hourly.csv'],
  ['profiles.demand', 'Demand profile', 'Optional: the shape of the year. Default: flat.', 'demand_profile.csv'],
  ['hubs', 'Hubs', 'Optional: id, mode, lon, lat, max_storage_t. Default: picked at junctions.', ''],
];
export const MADE_SCENARIO = 'tables.json';

/**
 * The files of a run: site tables, for which a scenario is made, or a scenario of the user's own.
 * @param {() => void} onChange
 */
export function runInputs(onChange) {
  const tables = TABLES.map(([key, label, text, sample]) => {
    const hint = el(
      'span',
      {},
      `${text} `,
      sample && el('a', { href: `example/${sample}`, download: sample }, 'Sample'),
    );
    return { key, ...fileField(label, { hint }) };
  });
  const bundle = fileField('Scenario and its data', {
    multiple: true,
    hint: 'A scenario.yaml with the tables and shapefiles that it names. If they lie in folders, zip them.',
    onChange,
  });
  const panes = [
    el('div', { className: 'fields wide' }, ...tables.map(({ element }) => element)),
    el('div', { hidden: true }, bundle.element),
  ];
  const radios = panes.map((_, index) =>
    el('input', { type: 'radio', name: 'inputs', checked: index === 0, onchange: switched }),
  );
  const ownScenario = () => radios[1].checked;

  function switched() {
    panes.forEach((pane, index) => (pane.hidden = !radios[index].checked));
    onChange();
  }

  /** The scenario among the loose files, by the server's rule and else the only JSON file. */
  function scenarioFile() {
    /** @param {RegExp} pattern */
    const only = (pattern) => {
      const found = bundle.files().filter(({ name }) => pattern.test(name));
      return found.length === 1 ? found[0] : undefined;
    };
    return only(/\.zip$/i) ? undefined : (only(/^scenario\.(ya?ml|json)$/) ?? only(/\.ya?ml$/i) ?? only(/\.json$/i));
  }

  return {
    fields: [...tables, bundle],
    ownScenario,
    element: el(
      'div',
      {},
      el(
        'p',
        { className: 'row', role: 'radiogroup', ariaLabel: 'Kind of input' },
        el('label', {}, radios[0], ' Site tables (CSV or .xlsx)'),
        el('label', {}, radios[1], ' A scenario file'),
      ),
      ...panes,
    ),
    async loadExample() {
      const files = await Promise.all(
        EXAMPLE.map(async (name) => new File([await (await answered(`example/${name}`)).blob()], name)),
      );
      radios[1].checked = true;
      bundle.add(files, true);
      switched();
    },
    /** @returns {Promise<unknown>} null when only the server can read it */
    async parsedScenario() {
      try {
        return ownScenario() ? (jsyaml.load((await scenarioFile()?.text()) ?? '') ?? null) : {};
      } catch {
        return null;
      }
    },
    /** @param {FormData} body */
    addTo(body) {
      const files = ownScenario() ? bundle.files() : withScenario(tables);
      if (files.length === 0) {
        throw refusal('file', 'Drop or choose the scenario and its data first.');
      }
      files.forEach((file) => body.append('file', file));
      const scenario = ownScenario() ? scenarioFile()?.name : MADE_SCENARIO;
      if (scenario) {
        body.append('scenario', scenario);
      }
    },
    /** @param {Problem} problem */
    blame({ file, place }) {
      if (ownScenario()) {
        return bundle;
      }
      const about = file === MADE_SCENARIO ? place.replace(/^line \d+, /, '') : file;
      return tables.find(({ key, files }) => files()[0]?.name === file || about === key || about.startsWith(`${key}.`));
    },
  };
}

/** @param {{key: string, files: () => File[]}[]} tables */
function withScenario(tables) {
  /** @type {Record<string, any>} */
  const scenario = { version: 1, name: 'Unnamed run' };
  /** @type {Map<string, File>} */
  const files = new Map();
  for (const { key, files: chosen } of tables) {
    const [file] = chosen();
    const earlier = file && files.get(file.name);
    if (!file && (key === 'plants' || key === 'stations')) {
      throw refusal(key, 'Drop or choose this table first.');
    }
    if (earlier && (earlier.size !== file.size || earlier.lastModified !== file.lastModified)) {
      throw refusal(key, `Another of the tables is called ${file.name} too. Rename one.`);
    }
    if (file) {
      const [section, profile] = key.split('.');
      scenario[section] = profile ? { ...scenario[section], [profile]: { file: file.name } } : { file: file.name };
      files.set(file.name, file);
    }
  }
  return [...files.values(), new File([JSON.stringify(scenario)], MADE_SCENARIO)];
}
