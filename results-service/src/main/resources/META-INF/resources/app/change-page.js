import { el, fill } from '../view/dom.js';
import { json, request, runPath } from './api.js';
import { inAppWords, settingAtFault } from './app-words.js';
import { SOLAR_POWER, assumptions, demandAndYears, searchSettings, setValueAt, valueAt } from './assumptions.js';
import { cleanRule } from './clean-fields.js';
import { decisionsOn } from './decisions.js';
import { atField, form, refuseAny } from './fields.js';
import { futuresForm } from './futures-form.js';
import { card, link, state } from './parts.js';
import { runName } from './runs-page.js';
import { startRun } from './start-run.js';

const REFORMING = 'technology.reformer.cost_per_kg';

/** @type {(snapshot: any) => (plant: any) => boolean} in a snapshot, an import has a reformer's row */
const isReformer = (snapshot) => (plant) =>
  plant.type === 'reformer' && !snapshot.resolved_parameters?.[`plants.${plant.id}`]?.type;

/**
 * Runs a run's scenario again, with changes. It works on the run's snapshot, so any run will do.
 * @param {Visit} visit
 */
export async function changePage({ show, ids: [id], signal, mayWrite, catalogueYaml }) {
  /** @type {Run} */
  const run = await json(runPath(id), { signal });
  const { summary } = run;
  const title = `Change “${runName(run)}”`;
  const back = link(runPath(id), 'Back to the run', 'button');
  if (!mayWrite || !summary) {
    show(
      title,
      [back],
      state('This cannot be run again', mayWrite ? 'The run has no result.' : 'Starting runs takes the planner role.'),
    );
    return;
  }
  const snapshot = await (await request(`${runPath(id)}/files/scenario-snapshot.json`, { signal })).text();
  const scenario = JSON.parse(snapshot);
  const [assumed, years, search] = [
    assumptions(catalogueYaml),
    demandAndYears(),
    searchSettings(100 * summary.settings.gap),
  ];
  const reformers = new Set(
    (scenario.plants ?? []).filter(isReformer(scenario)).map((/** @type {any} */ plant) => plant.cost_per_kg),
  );
  if (Object.values(scenario.resolved_parameters ?? {}).some((row) => row.solar)) {
    // These farms are priced by the kW.
    setValueAt(scenario, SOLAR_POWER, undefined);
  }
  setValueAt(scenario, REFORMING, reformers.size === 1 ? [...reformers][0] : NaN);
  assumed.showValuesOf(scenario);
  const clean = cleanRule();
  clean.showValuesOf(scenario);
  years.showValuesOf(scenario, !!(scenario.rollout ?? scenario.futures));
  const futures = futuresForm();
  futures.showValuesOf(scenario, true);
  search.name.value = `${runName(run)}, changed`;
  search.deliveryGap.value = summary.settings.delivery_gap
    ? `${Number((100 * summary.settings.delivery_gap).toPrecision(12))}`
    : '';
  search.tags.value = run.tags.join(', ');
  // An energy system's costs are worked into its snapshot, and a mode that was off has left nothing in it.
  const isSystem = !!scenario.resolved_system;
  for (const { key, element } of assumed.fields) {
    const absent = key === REFORMING ? reformers.size === 0 : [undefined, false].includes(valueAt(scenario, key));
    element.hidden = absent || (isSystem && key !== 'carbon_price_per_t');
  }

  const decided = decisionsOn(id);
  const list = el('div');
  const drawDecisions = () => {
    const items = [...decided.values()].map(({ subject, text }) => {
      const undo = el('button', { type: 'button', className: 'link', ariaLabel: `Undo: ${text}` }, 'Undo');
      undo.onclick = () => decided.delete(subject) && drawDecisions();
      return el('li', {}, `${text} `, undo);
    });
    fill(
      list,
      items.length > 0 && el('ul', {}, ...items),
      el(
        'p',
        { className: 'hint' },
        'To ban or require something, click it on ',
        link(runPath(id), 'the run’s map'),
        '.',
      ),
    );
  };
  drawDecisions();

  async function send() {
    /** @type {Mistake[]} */
    const mistakes = [];
    const settings = [
      ...years.settings(mistakes),
      ...futures.settings(mistakes),
      ...assumed.settings(mistakes),
      ...clean.settings(mistakes),
    ];
    const limits = search.values(mistakes);
    refuseAny(mistakes);
    const changed = changedSnapshot(JSON.parse(snapshot), [...decided.values()], settings);
    changed.name = search.name.value.trim() || runName(run);
    const overrides = [
      ...(summary?.settings.overrides ?? []).filter((change) => !change.startsWith('name=')),
      ...[...decided.values()].map(({ text }) => text),
      ...settings.map(({ key, value }) => `${key}=${JSON.stringify(value)}`),
    ];
    const origin = JSON.stringify({ overrides, warnings: summary?.warnings });
    await startRun([new File([JSON.stringify(changed)], 'scenario.json')], [['origin', origin]], limits, signal);
    decided.clear();
  }

  const fields = () => [...years.fields(), ...futures.fields(), ...assumed.fields, ...clean.fields, ...search.fields];
  const note = isSystem
    ? 'For an energy system’s other figures, change its scenario file and start a new study from that.'
    : scenario.futures
      ? 'The grey values are the last future’s. What you type holds for all futures.'
      : scenario.rollout && 'The grey values are the last year’s. What you type holds for all years.';
  show(
    title,
    [back],
    form(
      {
        submit: 'Start the run',
        busy: 'Checking the input…',
        fields,
        send,
        blame(problem) {
          const mistake = settingAtFault(problem, fields(), false);
          return mistake ? atField(mistake) : [undefined, aboutSite(problem, scenario)];
        },
      },
      el(
        'div',
        { className: 'halves' },
        el(
          'div',
          { className: 'stack' },
          card('Banned or required', list),
          !isSystem && card('Demand and years', years.element),
          (scenario.futures || !(isSystem || scenario.rollout)) && card('Futures', futures.element),
          card('The search', search.element),
        ),
        card('Assumptions', assumed.element, clean.element, note && el('p', { className: 'hint' }, note)),
      ),
    ),
  );
}

/** @type {(problem: Problem, scenario: Record<string, any>) => string} */
function aboutSite({ place, message }, { plants = [], stations = [] }) {
  const site = [...plants, ...stations].find(({ id }) => `${place}.`.includes(`s.${id}.`));
  return `${site ? `${site.name}: ` : ''}${inAppWords(message, new Map())}`;
}

/**
 * @param {Record<string, any>} snapshot
 * @param {import('./decisions.js').Decision[]} decisions
 * @param {Setting[]} settings
 */
function changedSnapshot(snapshot, decisions, settings) {
  // An earlier year of a roll-out, or a future, holds only the sections in which it differs from the last.
  const futures = Object.values(snapshot.futures ?? {}).flatMap((future) => future.resolved ?? []);
  const years = [...(snapshot.rollout?.resolved_years ?? futures), snapshot];
  /** @type {(section: string, change: (year: Record<string, any>) => unknown, fromYear?: number) => void} */
  const inEachYear = (section, change, fromYear = 0) => {
    years.forEach((year) => (year[section] ??= structuredClone(snapshot[section])));
    years.filter((_, index) => (snapshot.rollout?.years[index] ?? Infinity) >= fromYear).forEach(change);
  };
  decisions.forEach(({ section, apply, fromYear }) => inEachYear(section, (year) => apply(year[section]), fromYear));
  for (const { key, value } of settings) {
    const [section, mode, part] = key.split('.');
    if (key === REFORMING) {
      inEachYear('plants', ({ plants }) =>
        plants.filter(isReformer(snapshot)).forEach((/** @type {any} */ plant) => (plant.cost_per_kg = value)),
      );
    } else if (['rollout', 'demand_scale', 'futures', 'risk'].includes(section)) {
      setValueAt(snapshot, key, value);
    } else {
      inEachYear(section, (year) => setValueAt(year, key, value));
    }
    if (part === 'enabled' && !value) {
      inEachYear('hubs', (year) => (year.hubs = year.hubs.filter((/** @type {any} */ hub) => hub.mode !== mode)));
    }
  }
  return snapshot;
}
