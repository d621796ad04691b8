import { chartCard } from '../view/charts.js';
import { el, fill, table } from '../view/dom.js';
import { amount, largest, sum } from '../view/format.js';
import { INK, inWords } from '../view/palette.js';

/** @type {WeakMap<HTMLElement, import('chart.js').Chart[]>} */
const drawn = new WeakMap();

/**
 * Plots profiles as the planner gets them: through the year and, if they have hours, through the mean day, where a
 * wrong clock shows.
 * @param {HTMLElement} parent
 * @param {PreviewProfile[]} profiles
 */
export function plotProfiles(parent, profiles) {
  drawn.get(parent)?.forEach((chart) => chart.destroy());
  fill(parent);
  const charts = profiles.flatMap(({ name, kind, step_days: days, steps }) => {
    const unit = { demand: 'Of the mean', price: 'Price' }[kind] ?? 'Capacity factor';
    const means = steps.map((samples) => sum(samples) / samples.length);
    const all = steps.flat();
    const mean = sum(means.map((value, step) => value * days[step])) / sum(days);
    parent.append(
      el(
        'p',
        { className: 'hint' },
        `${inWords(name)}: a mean of ${amount(mean)} and a peak of ${amount(largest(all))}, over ${amount(sum(days), 'days')}.`,
      ),
    );
    let day = 0;
    const year = linePlot(
      parent,
      `${inWords(name)} through time`,
      ['Day', unit],
      means.map((y, step) => ({ x: (day += days[step]) - days[step] / 2, y })),
    );
    const hours = Array.from({ length: 24 }, (_, x) => ({
      x,
      y: (24 * sum(all.filter((_, at) => at % 24 === x))) / all.length,
    }));
    const hourly = steps.every(({ length }) => length % 24 === 0) || Math.abs(24 * sum(days) - all.length) < 0.5;
    return hourly ? [year, linePlot(parent, `${inWords(name)} on a mean day`, ['Hour', unit], hours)] : [year];
  });
  drawn.set(parent, charts);
}

/** @type {(parent: HTMLElement, title: string, axes: string[], points: {x: number, y: number}[]) => import('chart.js').Chart} */
function linePlot(parent, title, axes, points) {
  const [x, y] = axes.map((text) => ({ type: 'linear', beginAtZero: true, title: { display: true, text } }));
  const configuration = {
    type: 'line',
    data: { datasets: [{ data: points, borderColor: INK, borderWidth: 1.5, pointRadius: 0 }] },
    options: {
      scales: { x: { ...x, max: Math.ceil(points.at(-1)?.x ?? 1) }, y },
      plugins: { legend: { display: false } },
    },
  };
  return chartCard(parent, title, configuration, () =>
    table(
      axes,
      points.map((point) => [amount(point.x), amount(point.y)]),
    ),
  );
}
