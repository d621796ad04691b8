import { analysedMoney, findingCard, outlineMap, reportLink, scrollable, withTip } from './analysis-parts.js';
import { legend } from './base-map.js';
import { chartCard } from './charts.js';
import { el, fill, table } from './dom.js';
import { amount, counted, money } from './format.js';
import { switchCost } from './other-modes.js';
import { ALERT, CANDIDATE, INK, modeLabel, namedModeColour } from './palette.js';
import { symbol } from './symbols.js';

const CHOICE_VERDICTS = {
  saves: 'Proven to save',
  near_tie: 'A near-tie',
  undecided: 'Too close to call at this gap',
  needed: 'No plan does without it',
  unused: 'Not used',
  no_choice: 'Used only where there is no other',
  dearer: 'Proven dearer',
  impossible: 'No plan serves it that way',
};

/** @type {(parent: HTMLElement, data: ExplainData, options: AnalysisOptions) => () => void} */
export function explanationView(parent, data, options) {
  const cheaper = data.cheaper_plan;
  parent.append(
    el(
      'p',
      {},
      `The plan costs ${analysedMoney(data, data.plan, 'cost')}. `,
      cheaper && `A cheaper one turned up, at ${analysedMoney(data, cheaper, 'cost')}. `,
      cheaper && reportLink(options, cheaper.folder, 'Its report'),
    ),
    findingCard(
      'What each choice saves',
      scrollable(
        table(
          ['Choice', 'Verdict', 'Saves at least', 'Saves at most', 'Plan without it'],
          data.modes.map((mode) => [
            modeLabel(mode.name),
            CHOICE_VERDICTS[mode.verdict] +
              (mode.folder && mode.stations_without_choice
                ? `, leaving aside ${counted(mode.stations_without_choice, 'station')} with no other mode`
                : ''),
            analysedMoney(data, mode, 'least_saving', Math.floor),
            analysedMoney(data, mode, 'most_saving', Math.ceil),
            mode.cost_per_year === null
              ? '–'
              : (reportLink(options, mode.folder, analysedMoney(data, mode, 'cost')) ??
                analysedMoney(data, mode, 'cost')),
          ]),
        ),
      ),
      el(
        'p',
        { className: 'hint' },
        `Both ends are proven. A choice that saves at most ${analysedMoney(data, data, 'near_tie')} is a near-tie.`,
      ),
    ),
  );
  const chart = savingsChart(parent, data);
  const forced = data.station;
  if (forced) {
    /** @type {(yearly: number | null) => string} */
    const aYear = (yearly) => (yearly === null ? '–' : money(yearly, `${data.currency} a year`));
    parent.append(
      findingCard(
        `${data.stations.find(({ id }) => id === forced.id)?.name}, with another mode forced and the plan made anew`,
        forced.forced.length === 0
          ? el('p', {}, 'It may have no other mode.')
          : scrollable(
              table(
                ['Mode', 'Verdict', 'Adds at least', 'Adds at most', 'Plan'],
                forced.forced.map((mode) => [
                  modeLabel(mode.name),
                  CHOICE_VERDICTS[mode.verdict],
                  aYear(mode.least_extra_per_year),
                  aYear(mode.most_extra_per_year),
                  mode.cost_per_year === null ? '–' : reportLink(options, mode.folder, 'Report'),
                ]),
              ),
            ),
      ),
    );
  }
  const map = data.stations.length > 0 ? stationsCard(parent, data, options) : null;
  return () => {
    chart?.destroy();
    map?.remove();
  };
}

/** @type {(parent: HTMLElement, data: ExplainData) => import('chart.js').Chart | null} */
function savingsChart(parent, data) {
  const ofKg = data.plan.cost_per_kg !== null;
  const bounded = data.modes.filter((mode) => mode.most_saving_per_year !== null && mode.folder);
  if (bounded.length === 0) {
    return null;
  }
  const unit = `${data.currency}${ofKg ? '/kg' : ' a year'}`;
  const ranges = bounded.map((mode) =>
    ofKg
      ? [mode.least_saving_per_kg, mode.most_saving_per_kg]
      : [mode.least_saving_per_year, mode.most_saving_per_year],
  );
  const configuration = {
    type: 'bar',
    data: {
      labels: bounded.map(({ name }) => modeLabel(name)),
      datasets: [
        {
          label: unit,
          data: ranges,
          backgroundColor: bounded.map(({ name }) => namedModeColour(name) ?? INK),
          minBarLength: 4,
          maxBarThickness: 28,
        },
      ],
    },
    options: {
      indexAxis: 'y',
      scales: { x: { min: 0, title: { display: true, text: unit } } },
      plugins: { legend: { display: false } },
    },
  };
  const grid = parent.appendChild(el('div', { className: 'charts single' }));
  return chartCard(grid, 'The proven interval of each saving', configuration, () =>
    table(
      [unit, 'At least', 'At most'],
      bounded.map(({ name }, row) => [modeLabel(name), ...ranges[row].map((end) => amount(end ?? 0))]),
    ),
  );
}

/** @type {(parent: HTMLElement, data: ExplainData, options: AnalysisOptions) => L.Map | null} */
function stationsCard(parent, data, options) {
  /** @param {ExplainedStation} station */
  const nearest = (station) =>
    Math.min(...(station.other_modes ?? []).map((other) => other.extra_per_station_kg ?? Infinity));
  /** @param {ExplainedStation} station */
  const others = (station) =>
    station.other_modes?.map((other) => `${modeLabel(other.mode)}: ${switchCost(other, data.currency)}`).join('. ') ??
    'Not priced in time';
  const picked = el('p', { ariaLive: 'polite' }, 'Click a station for its other modes.');
  const card = parent.appendChild(
    findingCard(
      'How firm each station’s mode is',
      el(
        'p',
        { className: 'hint' },
        'What a switch of one station would add, per kg of its own demand, with the rest of the design held. These are estimates: a full solve with the mode forced gives proof.',
      ),
    ),
  );
  const outline = outlineMap(card, data, options);
  if (outline) {
    const classes = [
      { upTo: 0, colour: ALERT, label: 'Another mode looks cheaper' },
      { upTo: 0.1, colour: '#E69F00', label: `Within 0.10 ${data.currency}/kg` },
      { upTo: Number.MAX_VALUE, colour: '#0072B2', label: 'Other modes cost more than that' },
      { upTo: Infinity, colour: CANDIDATE, label: 'No other mode with this design' },
    ].map((each) => ({ ...each, symbol: symbol('dot', each.colour), layer: L.layerGroup() }));
    for (const station of data.stations) {
      const [at, own] = [outline.places.get(station.id), classes.find(({ upTo }) => nearest(station) <= upTo)];
      if (at && own) {
        withTip(
          L.circleMarker(at, { radius: 5, color: '#fff', weight: 1, fillColor: own.colour, fillOpacity: 1 }),
          station.name,
        )
          .on('click', () =>
            fill(
              picked,
              el('strong', {}, station.name),
              ` is served by ${modeLabel(station.mode).toLowerCase()}. ${others(station)}`,
            ),
          )
          .addTo(own.layer);
      }
    }
    card.append(legend(outline.map, classes), picked);
  }
  const rows = [...data.stations].sort((a, b) => nearest(a) - nearest(b) || 0);
  card.append(
    el(
      'details',
      {},
      el('summary', {}, 'As a table, closest first'),
      scrollable(
        table(
          ['Station', 'Mode', 'Other modes'],
          rows.map((station) => [station.name, modeLabel(station.mode), others(station)]),
        ),
      ),
    ),
  );
  return outline?.map ?? null;
}
