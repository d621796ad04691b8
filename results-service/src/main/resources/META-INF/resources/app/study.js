import { el, fill } from '../view/dom.js';
import { counted } from '../view/format.js';
import { remarks } from '../view/headline.js';
import { ApiError, json, networkPath } from './api.js';
import { inAppWords, keyOf } from './app-words.js';
import { choiceField, fileField } from './fields.js';
import { errorText, problemText } from './parts.js';
import { PLANT_TYPES, SIZE_LABELS } from './plant-types.js';
import { plotProfiles } from './profile-plot.js';
import { routeEditor } from './route-editor.js';
import { siteEditor, siteRows } from './site-editor.js';
import { PROFILES, sourceCard } from './source-card.js';
import { OPTION_LABELS } from './source-options.js';
import { dataSetOf, previewer, scenarioAmong, unzipped, upload } from './study-files.js';
import { studyMap } from './study-map.js';
import { MADE_SCENARIO, madeScenario, partName, profileScenario, scenarioFile, sourcesAs } from './study-scenario.js';

/** @typedef {import('./source-card.js').Source} Source */

const LABELS = new Map([...OPTION_LABELS, ...SIZE_LABELS]);
const OSM_LAYERS = ['roads', 'railways', 'fuel'];
const NETWORK_KEYS = /** @type {const} */ (['roads', 'corridors']);

/**
 * The files, networks and sites of a run that is being prepared, on a map. With a scenario among the files, that says
 * how the others are used.
 * @param {Tiles | null} tiles
 * @param {(scenario: unknown) => void} onScenario is told what holds unless the form changes it
 */
export function study(tiles, onScenario) {
  /** @type {Source[]} */
  let sources = [];
  /** @type {ReturnType<typeof studyMap> | undefined} */
  let map;
  /** @type {Record<string, PreviewNetwork | undefined>} */
  const storedLines = {};
  /** @type {ScenarioPreview | undefined} */
  let ownPreview;
  let profilesAsked = '';
  let unpacking = Promise.resolve();
  const [askOwn, askProfiles] = [previewer('scenario'), previewer('scenario')];
  const drop = fileField('Your files', {
    multiple: true,
    hint: 'Roads, railways, towns, plants, protected areas, and a year of sun, wind or prices: shapefiles, loose or zipped, OpenStreetMap or other GIS files, CSV or .xlsx. Or a scenario.yaml with its data. Without plants, Hyplan proposes some.',
    onChange: (added) => (unpacking = onFiles(added)),
  });
  const stored = NETWORK_KEYS.map((key) => ({ ...choiceField(`Stored ${key}`, [['', 'None']]), key }));
  const storedPane = el('div', { className: 'fields' }, ...stored.map(({ element }) => element));
  const [cards, ownPlots, ownNotes] = [el('div'), el('div'), el('div')];
  const canvas = el('div', { className: 'map', role: 'application', ariaLabel: 'Map of the study' });
  const editor = siteEditor({
    onChange: () => refresh(false),
    onSelect: (site) => map?.mark(site),
    onTool: () => routes.finish(),
  });
  const routes = routeEditor({
    onChange: () => refresh(false),
    onStart: () => editor.select(undefined),
    onShow: showOnMap,
  });
  editor.toolbar.lastElementChild?.before(...routes.buttons);
  const mapCard = el(
    'section',
    { className: 'card study-map', ariaLabel: 'Map' },
    editor.toolbar,
    el('div', { className: 'map-column' }, canvas, editor.prompt, routes.prompt),
    editor.panel,
  );
  const own = () => scenarioAmong(drop.files());
  const storedIds = () => Object.fromEntries(stored.map(({ key, control }) => [key, control.value]));
  stored.forEach((one) => (one.control.onchange = () => showStored(one)));

  /** @param {File[]} added */
  async function onFiles(added) {
    const opened = (await Promise.all(added.map(unzipped))).flat();
    if (opened.some((file) => !added.includes(file))) {
      drop.remove((file) => added.includes(file));
      return drop.add(opened);
    }
    drop.showNames(!!own());
    ownPreview = undefined;
    const sets = new Set(own() ? [] : drop.files().map(dataSetOf));
    const touched = new Set(added.map(dataSetOf));
    sources = sources.filter(({ name }) => sets.has(name));
    sources.filter(({ name }) => touched.has(name)).forEach((source) => source.load());
    [...sets]
      .filter((set) => !sources.some(({ name }) => name === set))
      .forEach((set) => (/\.pbf$/i.test(set) ? OSM_LAYERS : [undefined]).forEach((layer) => addSource(set, layer)));
    profilesAsked = '';
    refresh(false);
    readOwn();
  }

  /** @param {L.LatLngTuple[]} points */
  function showOnMap(points) {
    map?.fit(points, 15);
    mapCard.scrollIntoView({ block: 'nearest' });
  }

  /** @type {(name: string, layer?: string) => void} */
  function addSource(name, layer) {
    const drawAgain = () => refresh(false);
    const source = sourceCard(name, {
      layer,
      files: () => drop.files().filter((file) => dataSetOf(file) === name),
      onChange: refresh,
      onShow: showOnMap,
      onLayers(layers) {
        sources = sources.filter((other) => other !== source || layers.length === 0);
        (layers.length > 0 ? layers : [undefined]).forEach((each) => addSource(name, each));
        drawAgain();
      },
      onRemove() {
        sources = sources.filter((other) => other !== source);
        drop.remove((file) => dataSetOf(file) === name && !sources.some((other) => other.name === name));
        drop.control.focus();
        drawAgain();
      },
    });
    sources.push(source);
    source.load();
  }

  /** @param {(typeof stored)[0]} one */
  async function showStored({ key, control, say }) {
    /** @type {GeoJSON.FeatureCollection<GeoJSON.LineString> | undefined} */
    const layer = control.value
      ? await json(`${networkPath(control.value)}/geojson`).catch((error) => say([errorText(error)]))
      : undefined;
    const lines = layer?.features.map(({ geometry: { coordinates } }) =>
      coordinates.flatMap((point, at) =>
        [1, 0].map((axis) => 1e5 * (point[axis] - (coordinates[at - 1]?.[axis] ?? 0))),
      ),
    );
    storedLines[key] = lines && { lines, islands: [], length_km: 0, island_count: 0 };
    refresh(true);
  }

  function content() {
    const parts = sources.map((source) => ({ source, ...source.content() }));
    const rows = siteRows([...parts.flatMap(({ sites }) => sites), ...editor.addedSites()]);
    const mistakes = parts.flatMap((part) => part.mistakes);
    return { parts, rows, drawn: routes.content(mistakes), mistakes };
  }

  /** @param {boolean} fit whether the map is to show all again */
  function refresh(fit) {
    const { parts, rows, drawn, mistakes } = content();
    if (cards.children.length !== sources.length || sources.some(({ element }) => element.parentNode !== cards)) {
      fill(cards, ...sources.map(({ element }) => element));
    }
    // A field that is merely still empty is no fault until the run is asked for.
    const shown = [...mistakes.filter(({ missing }) => !missing), ...profileMistakes];
    [...sources.flatMap((source) => source.fields()), ...routes.fields()].forEach((one) =>
      one.say(shown.filter(({ at }) => at.control === one.control).map(({ message }) => message)),
    );
    const further = [
      ...sourcesAs(sources, 'corridors').slice(storedIds().corridors ? 0 : 1),
      ...sourcesAs(sources, 'gas'),
    ];
    sources.forEach((source) => source.showAsFurther(further.includes(source) && source.role() !== 'both'));
    /** @param {string} role */
    const lines = (role) => sourcesAs(sources, role).flatMap((source) => source.network() ?? []);
    /** @param {'roads' | 'corridors'} key */
    const networks = (key) => [storedLines[key] ?? ownPreview?.[key] ?? [], lines(key)].flat();
    map?.showNetworks({ roads: networks('roads'), corridors: networks('corridors'), gas: lines('gas') });
    map?.showAreas(own() ? [] : [...sources.flatMap((source) => source.areas()), ...routes.shapes()]);
    map?.showSites(own() ? (ownPreview?.sites ?? []) : rows.map(({ site }) => site));
    editor.toolbar.hidden = routes.element.hidden = !!own();
    editor.show(own() ? [] : rows.map(({ site }) => site));
    if (fit) {
      map?.fit();
    }
    if (!own()) {
      onScenario(madeScenario(parts, [], storedIds(), [], drawn));
      readProfiles(parts, rows);
    }
  }

  /** @type {Mistake[]} */
  let profileMistakes = [];

  /** @type {(parts: StudyPart[], rows: SiteRow[]) => Promise<void>} */
  async function readProfiles(parts, rows) {
    const used = PROFILES.flatMap((role) => parts.find(({ source }) => source.role() === role) ?? []);
    const scenario = profileScenario(used, rows);
    if (profilesAsked === JSON.stringify(scenario)) {
      return;
    }
    profilesAsked = JSON.stringify(scenario);
    profileMistakes = [];
    const files = [...new Set(used.flatMap(({ source }) => source.files())), scenarioFile(scenario)];
    /** @type {ScenarioPreview | undefined} */
    const read =
      used.length === 0
        ? undefined
        : await askProfiles(upload(files, [['scenario', MADE_SCENARIO]])).catch((error) => {
            const problems = error instanceof ApiError ? error.problems : [];
            profileMistakes =
              problems.length > 0 ? problems.map(blame) : [{ at: used[0].source.roleField, message: errorText(error) }];
            return { profiles: [], warnings: [] };
          });
    for (const { source } of read ? used : []) {
      plotProfiles(source.plot, read?.profiles.filter(({ kind }) => kind === source.role()) ?? []);
      const doubts = (read?.warnings ?? [])
        .map(blame)
        .filter(({ at }) => source.fields().some(({ control }) => control === at.control));
      source.plot.append(...doubts.map(({ message }) => el('p', { className: 'notice warning' }, message)));
    }
    if (read || used.length === 0) {
      refresh(false);
    }
  }

  async function readOwn() {
    const file = own();
    plotProfiles(ownPlots, []);
    fill(
      ownNotes,
      file &&
        el(
          'p',
          { className: 'hint', role: 'status' },
          el('progress', { ariaLabel: 'Reading' }),
          ` Reading ${file.name}…`,
        ),
    );
    if (!file) {
      return;
    }
    onScenario(
      await file
        .text()
        .then((text) => jsyaml.load(text))
        .catch(() => null),
    );
    try {
      const read = await askOwn(upload(drop.files(), [['scenario', file.name]]));
      if (read && own() === file) {
        ownPreview = /** @type {ScenarioPreview} */ (read);
        const { warnings, profiles } = ownPreview;
        fill(
          ownNotes,
          el(
            'p',
            { className: 'hint' },
            `${file.name} says how the files are used. To change its sites, change it and add it again.`,
          ),
          el(
            'div',
            { className: 'remarks' },
            remarks(counted(warnings.length, 'warning'), warnings.map(problemText), 'warnings'),
          ),
        );
        plotProfiles(ownPlots, profiles);
        refresh(true);
      }
    } catch (error) {
      fill(ownNotes);
      // A stored network may yet stand in for a file that the scenario names.
      const problems = (error instanceof ApiError ? error.problems : []).filter(
        (problem) => !storedIds()[keyOf(problem).split('.')[0]],
      );
      drop.say(
        error instanceof ApiError && error.problems.length > 0
          ? problems.map((problem) => blame(problem).message)
          : [errorText(error)],
      );
    }
  }

  /** @type {(problem: Problem, key: string) => Mistake | undefined} for the parts of the corridors beyond their first file */
  function blameRoutes(problem, key) {
    const [, path = ''] = /^corridors\.(.*)/.exec(key) ?? [];
    const [part, name, ...rest] = path.split('.');
    const at = routes.fieldOf(path);
    const source =
      part === 'gas_pipelines' ? sourcesAs(sources, 'gas')[0] : sources.find((one) => partName(one, sources) === name);
    return at
      ? { at, message: inAppWords(problem.message, LABELS) }
      : source?.blame(problem, rest.at(-1) ?? name ?? '');
  }

  /** @type {(problem: Problem) => Mistake} */
  function blame(problem) {
    const key = problem.file === MADE_SCENARIO ? keyOf(problem) : '';
    const routed = own() ? undefined : blameRoutes(problem, key);
    if (routed) {
      return routed;
    }
    const network = stored.find((one) => one.control.value && one.key === (key || problem.file).split('.')[0]);
    if (own() || network) {
      return { at: network ?? drop, message: inAppWords(network ? problem.message : problemText(problem), new Map()) };
    }
    const [section, ...rest] = key.replace(/^profiles\./, '').split('.');
    const source = key
      ? sourcesAs(sources, section).find(() => !['plants', 'stations'].includes(section))
      : sources.find((one) => one.files().some(({ name }) => problem.file.startsWith(name)));
    if (source) {
      return source.blame(problem, rest.at(-1) ?? problem.place);
    }
    const path = rest.join('.');
    const { parts, rows } = content();
    const site = rows.filter(({ row }) => path === row.id || path.startsWith(`${row.id}.`)).at(-1)?.site;
    const far =
      /max_spur_km/.test(problem.message) &&
      sourcesAs(sources, /corridor/.test(problem.message) ? 'corridors' : 'roads')[0];
    const { at, message } = far
      ? far.blame(problem, '')
      : {
          at: parts.find(({ sites }) => sites[0]?.handle === site?.handle && site)?.source.roleField ?? drop,
          message: inAppWords(problem.message, LABELS),
        };
    return { at, message: site ? `${site.name}: ${message}` : message };
  }

  return {
    mapCard,
    blame,
    element: el('div', {}, drop.element, ownNotes, ownPlots, cards, routes.element, storedPane),
    fields: () => [
      drop,
      ...stored,
      ...sources.flatMap((source) => source.fields()),
      ...routes.fields(),
      ...editor.fields,
    ],
    isOwn: () => !!own(),
    isEmpty: () => drop.files().length + editor.addedSites().length === 0 && routes.isEmpty(),
    /** @param {File[]} files */
    replaceFiles(files) {
      editor.clear();
      routes.clear();
      stored.forEach(({ key, control }) => ([control.value, storedLines[key]] = ['', undefined]));
      drop.add(files, true);
    },
    /** @type {(networks: StoredNetwork[], query: URLSearchParams) => void} once it is in the page */
    enter(networks, query) {
      if (!map) {
        map = studyMap(canvas, {
          tiles,
          onSite: (site) => (routes.isDrawing() ? routes.onPlace(site.at) : editor.onSite(site)),
          onPlace: (at) => (routes.isDrawing() ? routes : editor).onPlace(at),
        });
        mapCard.append(map.legend);
      }
      storedPane.hidden = networks.length === 0 && !stored.some(({ control }) => control.value);
      for (const one of stored) {
        const [before, chosen] = [one.control.value, query.get(one.key) ?? one.control.value];
        fill(
          one.control,
          el('option', { value: '' }, 'None'),
          ...networks.map(({ id, name }) => el('option', { value: id, selected: id === chosen }, name)),
        );
        one.say(chosen && !one.control.value ? ['The network that was chosen here is gone.'] : []);
        if (one.control.value !== before) {
          showStored(one);
        }
      }
      refresh(!!own());
    },
    /**
     * What a run needs.
     * @param {Setting[]} settings
     * @param {Mistake[]} mistakes is told what keeps it from one
     */
    async request(settings, mistakes) {
      await unpacking;
      await Promise.all(sources.map((source) => source.loaded()));
      const file = own();
      /** @type {[string, string][]} */
      const fields = [...Object.entries(storedIds()), ['scenario', file?.name ?? MADE_SCENARIO]];
      if (file) {
        settings.forEach(({ key, value }) =>
          fields.push([
            'set',
            `${key}=${typeof value === 'string' && !/^[[{"']/.test(value) ? value : JSON.stringify(value)}`,
          ]),
        );
        return { files: drop.files(), fields, made: false };
      }
      routes.finish();
      const { parts, rows, drawn, mistakes: found } = content();
      const unsized = found.length === 0 ? rows.find(({ site }) => editor.emptyField(site))?.site : undefined;
      const empty = unsized && editor.emptyField(unsized);
      if (empty) {
        editor.select(unsized);
        found.push({ at: empty, message: 'Give a number.' });
      }
      const scenario = madeScenario(parts, rows, storedIds(), settings, drawn);
      mistakes.push(...found, ...gaps(scenario, found));
      const named = sources.filter((source) => !['', 'plants', 'stations'].includes(source.role()));
      return {
        files: [...new Set(named.flatMap((source) => source.files())), scenarioFile(scenario)],
        fields,
        made: true,
      };
    },
  };

  /** @type {(scenario: Record<string, any>, found: Mistake[]) => Mistake[]} what the study lacks, or has twice */
  function gaps(scenario, found) {
    const ids = storedIds();
    const twice = ['roads', 'gas', 'hubs', ...PROFILES].flatMap((role) =>
      sourcesAs(sources, role)
        .slice(ids[role] ? 0 : 1)
        .map(({ roleField }) => ({
          at: roleField,
          message: `${ids[role] ? 'A stored network' : sourcesAs(sources, role)[0].title} is used as this already. Choose another use for one of them.`,
        })),
    );
    const lacks = [
      !NETWORK_KEYS.some((key) => scenario[key] || ids[key]) && 'Add roads, or corridors for pipelines.',
      scenario.stations.length === 0 && 'Add demand sites, from a file or on the map.',
      ...['solar', 'wind'].map(
        (name) =>
          scenario.plants?.some((/** @type {any} */ plant) => PLANT_TYPES.get(plant.type)?.profiles.includes(name)) &&
          !scenario.profiles?.[name] &&
          `Plants with ${name} power need a ${name} profile. Add a file with a year of hours.`,
      ),
      !scenario.corridors &&
        !ids.corridors &&
        (!routes.isEmpty() || sources.some((source) => source.areas().length > 0)) &&
        'Areas apply to pipes, and pipes have nowhere to go. Add corridors, allow pipes across country, or remove the areas.',
    ];
    return [
      ...twice,
      ...(found.length > 0 ? [] : lacks).flatMap((message) => (message ? [{ at: drop, message }] : [])),
    ];
  }
}
