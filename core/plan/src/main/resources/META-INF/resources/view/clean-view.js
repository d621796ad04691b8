import { chartCard } from './charts.js';
import { el, table } from './dom.js';
import { amount, fixed, listed, perKg } from './format.js';

const MOST_FOOTPRINT_BARS = 12;
const PRESET_NAMES = new Map([
  ['rfnbo', 'some conditions of RFNBO'],
  ['45v', 'some conditions of 45V'],
]);

/** @param {number | null} share rounded down, so that 100% means all */
const matchedText = (share) => (share === null ? '–' : `${fixed(Math.floor(1000 * share + 1e-3) / 10, 1)}%`);

/**
 * Adds what one year's hydrogen carries, at its plants and at its stations, to a parent that is in the page.
 * @param {HTMLElement} parent
 * @param {Summary} summary
 * @param {YearFootprints} footprints
 */
export function cleanView(parent, { clean_hydrogen: clean, currency, year }, { plants, stations, ...rule }) {
  const terms = [
    rule.min_matched_share > 0 &&
      `at least ${amount(100 * rule.min_matched_share)}% of each electrolyser’s power matched`,
    rule.max_co2_kg_per_kg !== null && `at most ${rule.max_co2_kg_per_kg} kg of CO₂ per kg`,
    rule.credit_per_kg > 0 && `a credit that counts as ${perKg(rule.credit_per_kg, currency)}`,
  ].flatMap((term) => term || []);
  const grid = el('div', { className: 'charts' });
  const windows = [...new Set(plants.map(({ matching }) => matching).filter(Boolean))];
  const outside = plants.filter(({ under_rule: covered }) => !covered).map(({ name }) => name);
  parent.append(
    el(
      'section',
      { className: 'card chapter clean' },
      el('h2', {}, `How clean the hydrogen is${year ? ` in ${year}` : ''}`),
      el(
        'p',
        {},
        clean?.has_rule
          ? `The plan keeps ${PRESET_NAMES.get(clean.preset ?? '') ?? 'the scenario’s rule for clean hydrogen'}${terms.length > 0 ? ': ' : ''}${listed(terms)}.`
          : 'The scenario sets no rule for clean hydrogen.',
        !!clean?.has_rule && outside.length > 0 && ` Outside the rule: ${listed(outside, 6)}.`,
        windows.length > 0 &&
          ` Power counts as matched where renewables deliver it in the same ${windows.join(' or ')}.`,

        ' This is no certification.',
      ),
      grid,
    ),
  );
  const charts = [
    footprintChart(grid, 'plant', plants, ({ output_t_per_year: tonnes }) => tonnes),
    footprintChart(grid, 'station', stations, ({ delivered_t_per_year: tonnes }) => tonnes),
  ];
  return { destroy: () => charts.forEach((chart) => chart.destroy()) };
}

/**
 * @template {Footprint} F
 * @param {HTMLElement} parent
 * @param {'plant' | 'station'} kind
 * @param {F[]} places
 * @param {(place: F) => number} tonnes
 */
function footprintChart(parent, kind, places, tonnes) {
  const all = [...places].sort((a, b) => tonnes(b) - tonnes(a));
  const shown = all.slice(0, MOST_FOOTPRINT_BARS);
  const differ = all.some((place) => Math.abs(place.co2_kg_per_kg - place.rule_co2_kg_per_kg) > 5e-4);
  const datasets = [
    { label: 'Emitted', backgroundColor: '#59636e', data: shown.map((place) => place.co2_kg_per_kg) },
    {
      label: 'Counted with matching',
      backgroundColor: '#44AA99',
      data: shown.map((place) => place.rule_co2_kg_per_kg),
    },
  ];
  const configuration = {
    type: 'bar',
    data: {
      labels: shown.map(({ name, matched_share: share }) => `${name}, ${matchedText(share)} matched`),
      datasets: datasets.slice(0, differ ? 2 : 1).map((bars) => ({ ...bars, maxBarThickness: 24 })),
    },
    options: {
      indexAxis: 'y',
      scales: {
        x: { beginAtZero: true, title: { display: true, text: 'kg CO₂ per kg' } },
        y: { grid: { display: false }, ticks: { autoSkip: false } },
      },
      plugins: { legend: { display: differ } },
    },
  };
  const title = kind === 'plant' ? 'CO₂ where it is made' : 'CO₂ where it is delivered';
  return chartCard(
    parent,
    all.length > shown.length ? `${title}: the ${shown.length} largest` : title,
    configuration,
    () =>
      table(
        ['', 't a year', 'Matched', 'Emitted, kg/kg', 'With matching, kg/kg'],
        all.map((place) => [
          place.name,
          amount(tonnes(place)),
          matchedText(place.matched_share),
          fixed(place.co2_kg_per_kg, 3),
          fixed(place.rule_co2_kg_per_kg, 3),
        ]),
      ),
  );
}
