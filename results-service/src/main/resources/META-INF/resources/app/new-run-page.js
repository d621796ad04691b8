import { el } from '../view/dom.js';
import { saveFile } from '../view/pictures.js';
import { json } from './api.js';
import { settingAtFault } from './app-words.js';
import { assumptions, demandAndYears, searchSettings } from './assumptions.js';
import { cleanRule } from './clean-fields.js';
import { atField, form, refuseAny } from './fields.js';
import { futuresForm } from './futures-form.js';
import { action, card, state } from './parts.js';
import { startRun } from './start-run.js';
import { exampleFiles, zipped } from './study-files.js';
import { study } from './study.js';

/** @type {ReturnType<typeof studyForm> | undefined} It outlives the page, so that the next run starts from the last. */
let draft;

/** @param {Visit} visit */
export async function newRunPage({ show, query, signal, mayWrite, catalogueYaml, tiles }) {
  if (!mayWrite) {
    show('New study', [], state('This token is a reader’s', 'Starting runs takes the planner role.'));
    return;
  }
  /** @type {Listing<StoredNetwork>} */
  const networks = await json('networks?limit=1000', { signal });
  draft ??= studyForm(catalogueYaml, tiles);
  show('New study', [action('Start from the example', draft.loadExample)], draft.element);
  draft.enter(
    networks.items.filter((network) => network.state === 'ready'),
    query,
    signal,
  );
  // Coming back to this page must not fill the form in again.
  history.replaceState(null, '', '#/new');
  if (query.has('example')) {
    await draft.loadExample();
  }
}

/**
 * @param {string} catalogueYaml
 * @param {Tiles | null} tiles
 */
function studyForm(catalogueYaml, tiles) {
  const [assumed, years, search] = [assumptions(catalogueYaml), demandAndYears(), searchSettings()];
  const clean = cleanRule();
  const futures = futuresForm();
  const inputs = study(tiles, (scenario) =>
    [assumed, clean, years, futures].forEach((part) => part.showValuesOf(scenario)),
  );
  const settingFields = () => [
    ...years.fields(),
    ...futures.fields(),
    ...assumed.fields,
    ...clean.fields,
    ...search.fields,
  ];
  /** @type {AbortSignal} */
  let signal;
  let unsaved = false;

  async function request() {
    /** @type {Mistake[]} */
    const mistakes = [];
    const name = search.name.value.trim();
    const settings = [
      ...(name ? [{ key: 'name', value: name }] : []),
      ...years.settings(mistakes),
      ...futures.settings(mistakes),
      ...assumed.settings(mistakes),
      ...clean.settings(mistakes),
    ];
    const limits = search.values(mistakes);
    const prepared = await inputs.request(settings, mistakes);
    refuseAny(mistakes);
    return { ...prepared, limits };
  }

  async function send() {
    const visit = signal;
    const { files, fields, limits } = await request();
    await startRun(files, fields, limits, visit);
    unsaved = false;
  }

  async function save() {
    const { files, fields, limits, made } = await request();
    if (!made || fields.some(([key, value]) => key !== 'scenario' && value)) {
      throw new Error('With a scenario file or a stored network, start the run, and download its scenario from there.');
    }
    saveFile(await zipped(files, limits.gap), `${search.name.value.trim() || 'study'}.zip`);
    unsaved = false;
  }

  const element = form(
    {
      submit: 'Start the run',
      busy: 'Checking the input…',
      other: { text: 'Download as a folder', work: save },
      fields: () => [...inputs.fields(), ...settingFields()],
      send,
      blame: (problem) => atField(settingAtFault(problem, settingFields(), inputs.isOwn()) ?? inputs.blame(problem)),
    },
    el(
      'div',
      { className: 'study' },
      card('1. Files', inputs.element),
      inputs.mapCard,
      card('2. Demand and years', years.element),
      card('3. Assumptions', assumed.element, clean.element),
      card('4. Futures', futures.element),
      card('5. The search', search.element),
    ),
  );
  element.classList.add('new-run');
  // Enter ends the typing of one value here, and is no wish to start the run.
  element.onkeydown = ({ key, target }) =>
    !(
      key === 'Enter' &&
      target instanceof HTMLInputElement &&
      target.type === 'text' &&
      target.dispatchEvent(new Event('change'))
    );
  ['change', 'drop', 'click'].forEach((type) =>
    element.firstElementChild?.addEventListener(type, () => (unsaved = true)),
  );
  // The files and the sites are in this page alone.
  addEventListener('beforeunload', (event) => unsaved && !inputs.isEmpty() && event.preventDefault());

  return {
    element,
    async loadExample() {
      if (!unsaved || inputs.isEmpty() || confirm('The example takes the place of this study’s files and sites.')) {
        inputs.replaceFiles(await exampleFiles());
        unsaved = false;
      }
    },
    /** @type {(networks: StoredNetwork[], query: URLSearchParams, visit: AbortSignal) => void} */
    enter(networks, query, visit) {
      signal = visit;
      inputs.enter(networks, query);
    },
  };
}
