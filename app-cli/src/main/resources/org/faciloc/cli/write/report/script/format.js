// Numbers as the rest of the page writes them, whatever the reader's locale.

const CENTS = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const BRIEF = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** @param {number} value */
export function money(value) {
  return (value === 0 || Math.abs(value) >= 1 ? CENTS : DIGITS).format(value);
}

/** @param {number} value */
export function amount(value) {
  return (Math.abs(value) >= 100 ? WHOLE : DIGITS).format(value);
}

/** @param {number} value */
export function brief(value) {
  return value < 10000 ? amount(value) : BRIEF.format(value);
}

/** @param {number} share */
export function percent(share) {
  const nearAnEnd = share < 0.095 || (share > 0.995 && share < 1);
  return share > 0 && share < 0.0005 ? "<0.1%" : `${+(100 * share).toFixed(nearAnEnd ? 1 : 0)}%`;
}

/** @param {number} value */
export function signed(value) {
  return (value < 0 ? "−" : "+") + amount(Math.abs(value));
}
