import { el, table } from '../view/dom.js';
import { amount } from '../view/format.js';
import { ApiError, json, networkPath, pause, request } from './api.js';
import { inAppWords } from './app-words.js';
import { field, fileField, form, refusal } from './fields.js';
import { link, pageOf, pager, problemText, state, when } from './parts.js';
import { OPTION_LABELS } from './source-options.js';

/** @param {Visit} visit */
export async function networksPage({ show, query, signal, mayWrite }) {
  /** @type {Listing<StoredNetwork>} */
  const networks = await json(pageOf('networks', query), { signal });
  const rows = networks.items.map(({ id, name, owner, state: stage, statistics, created_at: created }) => [
    link(networkPath(id), name),
    statistics
      ? amount(statistics.length_km, 'km')
      : el(
          'span',
          { className: `badge ${stage === 'failed' ? 'bad' : 'live'}` },
          stage === 'failed' ? 'Failed' : 'Building',
        ),
    statistics ? amount(statistics.components - 1) : '–',
    owner || '–',
    when(created),
  ]);
  const list =
    networks.total === 0
      ? state(
          'No networks yet',
          'A network is a layer of lines: roads for trucks, or railways and other corridors for pipelines.',
        )
      : el(
          'section',
          { className: 'card' },
          table(['Network', 'Length', 'Islands', 'Owner', 'Uploaded'], rows, 'figures list'),
          pager('networks', networks),
        );
  show('Networks', [], el('div', { className: mayWrite ? 'halves' : '' }, mayWrite && upload(signal), list));
}

/**
 * Waits until a network is built, or has failed.
 * @param {StoredNetwork} network
 * @param {AbortSignal} signal
 */
export async function built(network, signal) {
  while (network.state === 'building') {
    await pause(400, signal);
    network = await json(networkPath(network.id), { signal });
  }
  return network;
}

/** @param {AbortSignal} signal */
function upload(signal) {
  const files = fileField('Lines', {
    multiple: true,
    hint: 'A shapefile’s .shp, .shx, .dbf and .prj, a GeoPackage or a GeoJSON file; or a zip of one.',
  });
  const texts = {
    name: field('Name', el('input'), 'Default: the file’s name.'),
    filter: field('Keep only', el('input'), 'An attribute and its values, such as fclass=motorway,trunk.'),
    crs: field('Coordinate system', el('input'), 'Such as EPSG:32632. Default: what the file says.'),
    layer: field('Layer', el('input'), 'Which to read, when a zip or GeoPackage holds several.'),
    snap_m: field('Close gaps of up to, m', el('input', { inputMode: 'decimal', placeholder: '0.5' })),
  };
  const rules = {
    one_way: field('One-way, as drawn', el('input'), 'Such as oneway=F.'),
    one_way_reversed: field('One-way, against the drawing', el('input'), 'Such as oneway=T.'),
    closed: field('Closed to hydrogen trucks', el('input'), 'Such as tunnel=T.'),
    km_per_hour: field('Speeds by class, km/h', el('input'), 'Such as fclass=motorway:80,trunk:65.'),
  };
  const settings = Object.entries({ ...texts, ...rules });
  const crossings = el('input', { type: 'checkbox' });
  const send = async () => {
    if (files.files().length === 0) {
      throw refusal('file', 'Drop or choose the layer’s files first.');
    }
    const body = new FormData();
    files.files().forEach((file) => body.append('file', file));
    for (const [name, { control }] of settings.filter(([, { control }]) => control.value.trim())) {
      body.append(name, control.value.trim());
    }
    body.append('join_crossings', `${crossings.checked}`);
    const network = await built(await json('networks', { method: 'POST', body }), signal);
    if (network.state === 'failed') {
      // The form still holds the files, and is where the fault can be mended.
      await request(networkPath(network.id), { method: 'DELETE' });
      throw new ApiError(422, 'The network could not be built.', network.problems);
    }
    location.hash = `#/${networkPath(network.id)}`;
  };
  /** @type {(problem: Problem) => [Field, string]} */
  const blame = (problem) => {
    // The request's faults name their field as the file, and the layer's as the place.
    const named = settings.find(([name]) => name === problem.file || name === problem.place)?.[1];
    return [
      named ?? files,
      named || problem.file === 'file'
        ? inAppWords(problem.message, OPTION_LABELS)
        : inAppWords(problemText(problem), OPTION_LABELS),
    ];
  };
  return el(
    'section',
    { className: 'card' },
    el('h2', {}, 'Upload a network'),
    form(
      {
        submit: 'Upload',
        busy: 'Building the network…',
        fields: [files, ...settings.map(([, one]) => one)],
        send,
        blame,
      },
      files.element,
      el('div', { className: 'fields' }, ...Object.values(texts).map(({ element }) => element)),
      el('label', {}, crossings, ' Join lines that cross without a shared vertex'),
      el(
        'details',
        { className: 'more' },
        el('summary', {}, 'Rules for trucks'),
        el('p', { className: 'hint' }, 'For roads only. Each names an attribute and its values.'),
        el('div', { className: 'fields wide' }, ...Object.values(rules).map(({ element }) => element)),
      ),
    ),
  );
}
