import { ApiError, answered, signed } from './api.js';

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
 * Asks the server how it reads some files. A newer question ends the one before.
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

/** @type {WeakMap<File, {files: File[], name: string}>} by the first of each set of files that the server keeps */
const kept = new WeakMap();

/**
 * Asks how one data set is read. It is sent once, and again only if the server has dropped it since.
 * @returns {(files: File[], reading: object) => Promise<any>} as `previewer` does
 */
export function filePreviewer() {
  const ask = previewer('file');
  return async (files, reading) => {
    const earlier = kept.get(files[0]);
    const isKept = earlier?.files.length === files.length && files.every((file, at) => file === earlier.files[at]);
    const name = isKept ? earlier.name : crypto.getRandomValues(new Uint32Array(4)).join('-');
    /** @param {File[]} sent */
    const send = (sent) => ask(upload(sent, Object.entries({ reading: JSON.stringify(reading), keep: name })));
    /** @type {(error: unknown, status: number) => boolean} */
    const has = (error, status) => error instanceof ApiError && error.status === status;
    try {
      const answer = await (isKept
        ? send([]).catch((error) => (has(error, 410) ? send(files) : Promise.reject(error)))
        : send(files));
      if (answer) {
        kept.set(files[0], { files, name });
      }
      return answer;
    } catch (error) {
      // Files that could not be read are kept too, for the setting that mends it.
      if (has(error, 422)) {
        kept.set(files[0], { files, name });
      }
      throw error;
    }
  };
}
