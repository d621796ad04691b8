import { el, table } from './dom.js';
import { fixed, money } from './format.js';
import { modeLabel } from './palette.js';

/** @type {(other: OtherMode, currency: string) => string} */
export function switchCost({ extra_per_year: yearly, extra_per_station_kg: ofKg }, currency) {
  if (yearly === null) {
    return 'Not with this design';
  }
  const sign = yearly > 0 ? '+' : '';
  const ofYear = `${sign}${money(yearly, `${currency} a year`)}`;
  return ofKg === null ? ofYear : `${sign}${fixed(ofKg, 2)} ${currency}/kg (${ofYear})`;
}

/**
 * For a station's details, once its plan has been explained.
 * @type {(data: ViewData, id: string) => HTMLElement | false}
 */
export function otherModes(data, id) {
  const others = data.other_modes?.find((station) => station.id === id)?.other_modes;
  return others?.length
    ? el(
        'div',
        { className: 'other-modes' },
        el('p', {}, 'With the rest of the design held, another mode would change the cost by about:'),
        table(
          [],
          others.map((other) => [modeLabel(other.mode), switchCost(other, data.summary.currency)]),
        ),
      )
    : false;
}
