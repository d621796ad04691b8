import { answered, signed } from './api.js';

const SHAPEFILE_PART = /\.(shp|shx|dbf|prj|cpg|qpj|sbn|sbx|qix|qmd|shp\.xml)$/i;
const SCENARIO = /\.ya?ml$|(^|\/)scenario[^/]*\.json$/i;
const EXAMPLE = [
  ...['scenario.yaml', 'plants.csv', 'stations.csv', 'solar_hourly.csv', 'demand_profile.csv'],
  ...['roads', 'railways'].flatMap((layer) => ['shp', 'shx', 'dbf', 'prj', 'cpg'].map((part) => `${layer}.${part}`)),
];

/**
 * The parts of a shapefile are one data set, and any other file is its own.
 * @param {File} file
 */
export const dataSetOf = (file) => file.name.replace(SHAPEFILE_PART, '.shp').replace(/\.shp$/i, '.shp');

/** @param {File[]} files */
export function scenarioAmong(files) {
  const found = files.filter(({ name }) => SCENARIO.test(name));
  return found.find(({ name }) => /(^|\/)scenario\.\w+$/i.test(name)) ?? found[0];
}

/**
 * A zip that holds a scenario gives way to its files. Any other is a layer, which the server unpacks.
 * @param {File} file
 * @returns {Promise<File[]>}
 */
export async function unzipped(file) {
  const zip = /\.zip$/i.test(file.name) ? await JSZip.loadAsync(file).catch(() => null) : null;
  const entries = Object.values(zip?.files ?? {}).filter(({ dir, name }) => !dir && !/(^|\/)(\.|__MACOSX)/.test(name));
  return entries.some(({ name }) => SCENARIO.test(name))
    ? Promise.all(entries.map(async (entry) => new File([await entry.async('blob')], entry.name)))
    : [file];
}

/**
 * A folder that `hyplan solve` takes.
 * @param {File[]} files
 * @param {number} gap
 */
export function zipped(files, gap) {
  const zip = new JSZip();
  files.forEach((file) => zip.file(file.name, file));
  zip.file('README.txt', `To solve this scenario, run in this folder:\n\n  hyplan solve . --gap ${gap} --out plan\n`);
  return zip.generateAsync({ type: 'blob', compression: 'DEFLATE' });
}

export function exampleFiles() {
  return Promise.all(EXAMPLE.map(async (name) => new File([await (await answered(`example/${name}`)).blob()], name)));
}

/**
 * @param {File[]} files
 * @param {[string, string][]} fields those without a value are left out
 */
export function upload(files, fields) {
  const body = new FormData();
  files.forEach((file) => body.append('file', file));
  fields.forEach(([key, value]) => value && body.append(key, value));
  return body;
}

/**
 * Asks the server how it reads some files. It keeps nothing of them. A newer question ends the one before.
 * @param {'file' | 'scenario'} what
 */
export function previewer(what) {
  let asking = new AbortController();
  /** @type {(body: FormData) => Promise<any>} undefined when a newer question has taken its place */
  return async (body) => {
    asking.abort();
    const { signal } = (asking = new AbortController());
    try {
      return await (await answered(`app/preview/${what}`, { ...signed(), method: 'POST', body, signal })).json();
    } catch (error) {
      if (!signal.aborted) {
        throw error;
      }
    }
  };
}
