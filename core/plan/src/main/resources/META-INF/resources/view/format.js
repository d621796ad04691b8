// One way of writing numbers everywhere, whatever the reader's locale: the tables have decimal points too.
const THREE_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

/** @param {number} value */
export function amount(value, unit = '') {
  const digits = (Math.abs(value) >= 100 ? WHOLE : THREE_DIGITS).format(Math.abs(value) < 1e-6 ? 0 : value);
  return `${digits.replace('-', '−')} ${unit}`.trim();
}

/**
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (Number(value.toFixed(decimals)) || 0).toLocaleString('en', options).replace('-', '−');
}

/**
 * @param {number} value
 * @param {string} unit
 */
export function money(value, unit) {
  if (Math.abs(value) >= 1e9) {
    return amount(value / 1e9, `billion ${unit}`);
  }
  return Math.abs(value) >= 1e6 ? amount(value / 1e6, `million ${unit}`) : amount(value, unit);
}

/**
 * @param {number | null} value
 * @param {string} currency
 */
export function perKg(value, currency) {
  return value !== null && Number.isFinite(value) ? `${fixed(value, 2)} ${currency}/kg` : '–';
}

/**
 * Rounded down, as no more is proven.
 * @param {number} value
 * @param {string} currency
 */
export function boundPerKg(value, currency) {
  return perKg(Math.floor(value * 100 + 1e-6) / 100, currency);
}

/**
 * Rounded up, as no less is proven.
 * @param {number} gap
 */
export function gapPercent(gap) {
  return `${fixed(Math.ceil(gap * 1e4 - 1e-6) / 100, 2)}%`;
}

/** @param {number} share */
export function percent(share) {
  if (share > 0 && share < 0.005) {
    return '<1%';
  }
  return Number.isFinite(share) ? `${fixed(100 * share, 0)}%` : '–';
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${WHOLE.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * "A, B and C", or "A, B and 3 more".
 * @param {string[]} names
 */
export function listed(names, most = Infinity) {
  const shown = names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return new Intl.ListFormat('en-GB').format(shown);
}

/** @param {number[]} values */
export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/** @param {number[]} values */
export function largest(values) {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/**
 * Millions or billions, where figures up to `most` read better in them.
 * @param {number} most
 * @param {string} unit
 */
export function moneyScale(most, unit) {
  if (most >= 1e10) {
    return { divisor: 1e9, unit: `billion ${unit}` };
  }
  return most >= 1e6 ? { divisor: 1e6, unit: `million ${unit}` } : { divisor: 1, unit };
}

/**
 * Per kg where that means something, which it does not beside a demand for power; otherwise a year.
 * @param {number | null} costPerKg
 * @param {number | null} costPerYear
 * @param {string} currency
 */
export function costText(costPerKg, costPerYear, currency) {
  return costPerKg === null && costPerYear !== null
    ? money(costPerYear, `${currency} a year`)
    : perKg(costPerKg, currency);
}

/**
 * As {@link costText}, but rounded down. Empty without a bound.
 * @param {{lower_bound_per_kg: number | null, lower_bound_per_year: number | null, currency: string}} state
 */
export function boundText({ lower_bound_per_kg: bound, lower_bound_per_year: yearly, currency }) {
  if (bound !== null) {
    return boundPerKg(bound, currency);
  }
  const digit = 10 ** (Math.floor(Math.log10(Math.abs(yearly || 1))) - 2);
  return yearly === null ? '' : money(Math.floor(yearly / digit + 1e-6) * digit, `${currency} a year`);
}
