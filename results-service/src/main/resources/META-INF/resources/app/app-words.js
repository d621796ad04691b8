// The server speaks of a scenario's keys and of the command line's options. The app has fields for them.

/** @type {[RegExp, string][]} */
const REWORDINGS = [
  [/ \(--[a-z]+, or the key [a-z]+ in a scenario\)/g, ''],
  [/, or give the folder of the data with --data/g, ', or add the file'],
  [/Put the \.prj beside it, or give a crs/g, 'Add the .prj, or give a coordinate system'],
  [/\b(?:roads|corridors)\.(?=[a-z]+_[a-z_]+)/g, ''],
  [/^lon (?=-?\d)/, 'the site at lon '],
  [/\ba crs\b/g, 'a coordinate system'],
  [/Link it to a plant under roads or corridors, check how links spell its id, or/g, 'Link it to a plant, or'],
];

/**
 * A message in which each key is called as its field is: `snap_m` as “Close gaps of up to”.
 * @param {string} message
 * @param {Map<string, string>} labels by key
 */
export function inAppWords(message, labels) {
  const reworded = REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
  // What is quoted, and a file's name, are the user's own text.
  const text = reworded.replace(
    /"[^"]*"|\S+\.[a-z]{3,7}\b|\b(?:the key )?([a-z]+(?:_[a-z0-9]+)*)(: (?=[\w.]))?/g,
    (whole, key, assigned) => {
      const isKey = key && (key.includes('_') || assigned || whole.startsWith('the key '));
      const label = isKey && labels.get(key)?.replace(/, [^,]*$/, '');
      return label ? `“${label}”${assigned ? ' as ' : ''}` : whole;
    },
  );
  return text.replace(/^[a-z](?=[a-z']* )/, (first) => first.toUpperCase());
}

/**
 * The key in a scenario that a problem is about, such as `roads.snap_m`.
 * @param {Problem} problem
 */
export function keyOf({ file, place }) {
  return /^--set ([^=]*)=/.exec(file)?.[1] ?? place.replace(/^line \d+(, |$)/, '');
}

/**
 * The field of a setting that a problem is about, if any.
 * @param {Problem} problem
 * @param {(Field & {key: string})[]} fields
 * @param {boolean} ownScenario whether the scenario is the user's, whose faults are mended in the file
 * @returns {Mistake | undefined}
 */
export function settingAtFault(problem, fields, ownScenario) {
  const inScenario = /\.(ya?ml|json)$/.test(problem.file);
  const key = inScenario || problem.file.startsWith('--set ') ? keyOf(problem) : problem.file;
  const at = fields.find((one) => key === one.key || key.startsWith(`${one.key}.`));
  const labels = new Map(fields.map((one) => [one.key.replace(/.*\./, ''), one.label]));
  return at && !(inScenario && ownScenario) ? { at, message: inAppWords(problem.message, labels) } : undefined;
}
