// A case on view, measured by an objective other than cost.
import { data } from "./data.js";
import { amount } from "./format.js";
import { distanceText } from "./reach-chart.js";

export const isPriced = data.objective === "COST";

const COUNTS_DEMAND = data.objective === "COVERAGE" || data.nearDistance !== null;

/**
 * The demand that is served, but from too far away to count as reached.
 * @param {Plan["links"]} links
 * @param {View} view
 */
function servedFromFar({ distance }, view) {
  const near = data.nearDistance ?? Infinity;
  return distance.reduce((sum, far, k) => (far > near ? sum + view.flow[k] : sum), 0);
}

/**
 * What is the worse for being larger: the demand not reached, or else the longest trip.
 * @param {Plan} plan
 * @param {View} view
 */
export function harmOf({ links }, view) {
  if (COUNTS_DEMAND) {
    return view.spend.unservedDemand + servedFromFar(links, view);
  }
  return links.distance.reduce(
    (most, far, k) => (view.flow[k] > 0 ? Math.max(most, far) : most),
    0,
  );
}

/** @param {number} change in the harm */
export function harmChange(change) {
  const sign = change > 0 === COUNTS_DEMAND ? "−" : "+";
  const size = Math.abs(change);
  return size === 0 ? "no change" : sign + (COUNTS_DEMAND ? amount(size) : distanceText(size));
}

/**
 * The ledger's words: what is measured, its figure, and the facts beside it.
 * @param {Plan} plan
 * @param {View} view
 */
export function measure(plan, view) {
  const all = data.demand.reduce((sum, units) => sum + units, 0);
  const left = view.spend.unservedDemand + view.stranded + servedFromFar(plan.links, view);
  const standing = view.sites.filter(({ state }) => state === "open").length;
  const rows = [
    ["Sites standing", amount(standing)],
    ["Demand reached", amount(Math.max(0, all - left))],
    ...(left > 0 ? [["Not reached", amount(left)]] : []),
  ];
  if (!COUNTS_DEMAND) {
    return { name: "Longest trip", figure: distanceText(harmOf(plan, view)), rows };
  }
  const percentage = left > 0 ? Math.min(99.9, Math.max(0, 100 * (1 - left / all))) : 100;
  return { name: "Demand reached", figure: `${+percentage.toFixed(1)}%`, rows };
}

export const harmName = COUNTS_DEMAND ? "the demand reached" : "the longest trip";
