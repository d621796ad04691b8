// Technologies are named by users. Those with a customary colour get it, and the rest are told apart.
/** @type {[RegExp, string[]][]} */
const CUSTOMARY_COLOURS = [
  // The links of the built-in pathways have their modes' colours, and the other stages none of their own.
  [/^pipeline(\.pipe)?$/, ['#0072B2']],
  [/^gas_truck(\.truck)?$/, ['#D55E00']],
  [/^liquid_truck(\.truck)?$/, ['#117733']],
  [/\./, []],
  [/solar|pv/i, ['#F0E442', '#c9bb1e']],
  [/wind/i, ['#56B4E9', '#2b86b8']],
  [/coal|lignite/i, ['#3b3b3b', '#6b5b4b']],
  [/nuclear/i, ['#CC79A7']],
  [/bio/i, ['#117733']],
  [/batter/i, ['#AA4499']],
  [/electroly|pem(el)?$/i, ['#009E73', '#6fd0b2']],
  [/smr|reform/i, ['#59636e', '#a3adb8']],
  [/cavern/i, ['#DDCC77']],
  [/gas|cycle|turbine|(^|[^a-z])(cc|ct|[co]cgt)/i, ['#D55E00', '#E69F00', '#8c3d00', '#f3c08a']],
];
const SPARE_COLOURS = ['#882255', '#999933', '#332288', '#44AA99', '#b8a9d9', '#661100', '#88CCEE'];

export const FAMILY_UNITS = {
  power: { label: 'Power', rate: 'MW', amount: 'MWh', price: 'MWh', link: 'Power lines', colour: '#5b2c83' },
  hydrogen: { label: 'Hydrogen', rate: 't/day', amount: 't', price: 'kg', link: 'Hydrogen links', colour: '#0072B2' },
};

/** @type {(carrier: string) => Family} */
export const familyOf = (carrier) => (carrier === 'power' ? 'power' : 'hydrogen');

/**
 * @param {string[]} technologies all of the scenario's, so that each keeps its colour in every chart and year
 * @returns {(technology: string) => string}
 */
export function technologyColours(technologies) {
  /** @type {Map<string, string>} */
  const colours = new Map();
  let spare = 0;
  for (const name of [...technologies, 'line-pack']) {
    const taken = [...colours.values()];
    const customary = CUSTOMARY_COLOURS.find(([pattern]) => pattern.test(name))?.[1];
    colours.set(
      name,
      customary?.find((colour) => !taken.includes(colour)) ?? SPARE_COLOURS[spare++ % SPARE_COLOURS.length],
    );
  }
  return (technology) => colours.get(technology) ?? SPARE_COLOURS[0];
}
