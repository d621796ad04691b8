import { amount } from './format.js';
import { dateOfDay } from './timeline.js';

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const MOST_POINTS = 400;
const FIRSTS_OF_MONTHS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/**
 * Reads what PackedSeries.java writes. An unknown value is NaN.
 * @param {string} text
 * @param {number} steps
 */
export function unpackSeries(text, steps) {
  const values = new Float64Array(steps);
  for (let step = 0, at = 0, value = 0; step < steps; step++) {
    if (text[at] === '-') {
      value = NaN;
    } else if (at < text.length && text[at] !== '.') {
      const code = [...text.slice(at, at + 3)].reduce((sofar, digit) => 64 * sofar + BASE_64.indexOf(digit), 0);
      const rank = (code >> 1) - 1;
      value = code === 0 ? 0 : (code & 1 ? -1 : 1) * (1000 + (rank % 9000)) * 10 ** (Math.floor(rank / 9000) - 8);
      at += 2;
    }
    at++;
    values[step] = value;
  }
  return values;
}

/**
 * The steps that charts show: one week of them, or all, as means where they are too many to tell apart.
 * @param {ViewData} data
 * @param {SystemLayout} layout
 */
export function stepAxis(data, { step_days: lengths, repeats }) {
  const starts = [0];
  for (let step = 0; step < data.steps; step++) {
    starts.push(starts[step] + (lengths[step] ?? lengths[0]));
  }
  const days = starts[data.steps];
  // Sampled days follow one another in a cycle, which has no dates.
  const dated = repeats === 1;
  const perMean = Math.ceil(data.steps / MOST_POINTS);
  const perDay = Math.round(data.steps / days);
  const run = perMean > 1 && perDay >= perMean ? perDay : perMean;
  const hourly = data.steps / days > 1.001;
  /** @param {number} day */
  const dayLabel = (day) => (dated ? dateOfDay(data, day) : `Day ${Math.floor(day + 1e-6) + 1}`);
  /** @param {number} day */
  const clock = (day) => new Date(Math.round(day * 1440) * 60_000).toISOString().slice(11, 16);

  return {
    weeks: perMean > 1 ? Math.ceil(days / 7 - 1e-6) : 0,
    whole: dated ? 'Whole year' : 'All steps',
    /** @param {number | null} week from 0 */
    window(week) {
      const all = starts.map((_, step) => step).slice(0, -1);
      const firsts =
        week === null
          ? all.filter((step) => step % run === 0)
          : all.filter((step) => Math.floor(starts[step] / 7 + 1e-6) === week);
      const edges = [...firsts, week === null ? data.steps : firsts[firsts.length - 1] + 1];
      const [from, to] = [starts[edges[0]], starts[edges[firsts.length]]];
      const means = week === null && run > 1;
      const short = to - from <= 2;
      const every = short ? 0.25 : Math.ceil((to - from) / 10);
      const months = dated && to - from > 100;
      const cycle = dated ? '' : ` of a cycle that runs ${amount(repeats)} times a year`;
      return {
        /** In days, where each point starts, and where the last ends. */
        edges: edges.map((step) => starts[step]),
        caption:
          week === null
            ? `${means ? `Means of ${run === perDay ? 'each day' : `${run} steps`}` : 'Every step'}${cycle}`
            : `${dayLabel(from)} – ${dayLabel(to - 1e-3)}, every step`,
        ticks: months
          ? FIRSTS_OF_MONTHS
          : Array.from({ length: Math.ceil((to - from) / every - 1e-6) }, (_, tick) => from + tick * every),
        /** @param {number} day */
        tickLabel: (day) => (months ? dateOfDay(data, day + 1).split(' ')[1] : short ? clock(day) : dayLabel(day)),
        /** @param {number} day */
        label: (day) => (hourly && !means ? `${dayLabel(day)}, ${clock(day)}` : dayLabel(day)),
        /** @param {ArrayLike<number>} values */
        means: (values) =>
          firsts.map((first, point) => {
            let [total, length] = [0, 0];
            for (let step = first; step < edges[point + 1]; step++) {
              if (!Number.isNaN(values[step])) {
                total += values[step] * (starts[step + 1] - starts[step]);
                length += starts[step + 1] - starts[step];
              }
            }
            return total / length;
          }),
        /** @param {ArrayLike<number>} levels at each step's end; the first step follows the last */
        atEdges: (levels) => edges.map((step) => levels[(step + data.steps - 1) % data.steps]),
      };
    },
  };
}

/** @typedef {ReturnType<ReturnType<typeof stepAxis>['window']>} StepWindow */
