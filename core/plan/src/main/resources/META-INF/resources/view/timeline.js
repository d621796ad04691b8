import { el } from './dom.js';
import { sum } from './format.js';

const DAY_AND_MONTH = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' });

/**
 * Steps count from 1 January, of a year that is not a leap year unless it has 366 days.
 * @param {ViewData} data
 * @param {number} day from 0
 */
export function dateOfDay(data, day) {
  return DAY_AND_MONTH.format(Date.UTC(sum(data.frame_days) > 365.5 ? 2024 : 2025, 0, 1 + Math.floor(day + 1e-6)));
}

/**
 * @param {ViewData} data
 * @param {number} frame
 */
export function firstDay(data, frame) {
  return sum(data.frame_days.slice(0, frame));
}

/**
 * @param {ViewData} data
 * @param {number | null} frame
 */
export function frameLabel(data, frame) {
  if (frame === null) {
    return 'Whole year';
  }
  const first = frame * data.steps_per_frame + 1;
  const last = Math.min(data.steps, first + data.steps_per_frame - 1);
  const dates = new Set([dateOfDay(data, firstDay(data, frame)), dateOfDay(data, firstDay(data, frame + 1) - 1e-3)]);
  return `${first === last ? `Step ${first}` : `Steps ${first}–${last}`}, ${[...dates].join(' – ')}`;
}

/**
 * The slider through the year. Its leftmost position is the whole year.
 * @param {ViewData} data
 * @param {(frame: number | null) => void} onFrame
 */
export function timeline(data, onFrame) {
  const slider = el('input', { type: 'range', min: '0', max: `${data.frame_days.length}`, ariaLabel: 'Time of year' });
  slider.oninput = () => onFrame(slider.valueAsNumber === 0 ? null : slider.valueAsNumber - 1);
  const label = el('output');
  const reset = el('button', { type: 'button', onclick: () => onFrame(null) }, 'Whole year');
  return {
    element: el('div', { className: 'timeline', hidden: data.steps < 2 }, reset, slider, label),
    /** @param {number | null} frame */
    show(frame) {
      slider.valueAsNumber = frame === null ? 0 : frame + 1;
      slider.ariaValueText = frameLabel(data, frame);
      label.textContent = frame === null ? 'Slide through the year' : frameLabel(data, frame);
      reset.ariaPressed = `${frame === null}`;
    },
  };
}
