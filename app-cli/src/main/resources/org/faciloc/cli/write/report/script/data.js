import { byId } from "./dom.js";

/** @type {ReportData} */
export const data = JSON.parse(byId("data").textContent ?? "");

export const hasStages = data.stages.length > 0;
export const hasHardLimits = data.maxCopies.some(
  (most, i) => most !== null && data.capacity[i] !== null,
);
export const stageNoun = data.periods ? "period" : "scenario";

/** Controls, and the marks that would reverse the words after a name. */
const UNPRINTABLE = /[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu;

/**
 * @param {Places} places
 * @param {number} index
 */
export function nameOf(places, index) {
  return (places.name[index] || places.id[index]).replace(UNPRINTABLE, " ");
}

/**
 * A bare number would read as a count, so it gets its noun.
 * @param {number} site
 */
export function siteName(site) {
  return nameOf(data.sites, site).replace(/^\d+$/, "Site $&");
}

/** @param {number} stage */
export function stageName(stage) {
  return data.stages[stage].id.replace(UNPRINTABLE, " ");
}

/** @param {Spend} spend */
export function totalOf(spend) {
  return (
    spend.opening + spend.travel + spend.handling + spend.penalty + spend.running + spend.closing
  );
}

/**
 * The sites that are closed by a period, or from the start.
 * @param {Plan} plan
 * @param {number} period
 * @returns {SiteView[]}
 */
export function closedBy(plan, period) {
  return plan.closings
    .filter(({ stage }) => stage <= period)
    .map(({ site }) => ({ site, copies: 0, load: 0, state: "closed", status: "Closed" }));
}

/** @param {ArrayLike<number>} values */
export function largest(values) {
  let most = 0;
  for (let k = 0; k < values.length; k++) {
    most = Math.max(most, values[k]);
  }
  return most;
}
