// A plan without stages after some sites have failed. It mirrors FailureCosting.spend.
import { closedBy, data, siteName, totalOf } from "./data.js";
import { amount } from "./format.js";
import { harmOf, isPriced } from "./objective.js";

/** As in Network.java. */
const LOAD_SLACK = 1e-9;

/** As in Service.java. */
const SHARE_SLACK = 1e-7;

/**
 * The range of links that a client tries: its own in order, or the one that a contingency names.
 * @param {Plan["links"]} links
 * @param {number} j
 * @param {number | undefined} moved
 */
function linksTried({ start, site, fallbacks }, j, moved) {
  if (moved === undefined) {
    return [start[j], fallbacks.length > 0 ? start[j] + fallbacks[j] : start[j + 1]];
  }
  const at = site.indexOf(moved, start[j]);
  return moved < 0 ? [0, 0] : [at, at + 1];
}

/**
 * Sends the demand of each failed site to the first of its client's links that still stands.
 * @param {Plan} plan
 * @param {Set<number>} failed
 * @param {Record<number, number>} moves the clients that a contingency sends elsewhere
 */
function reroute({ links, shares }, failed, moves) {
  const spend = {
    opening: 0,
    travel: 0,
    handling: 0,
    penalty: 0,
    unservedDemand: 0,
    running: 0,
    closing: 0,
  };
  const link = new Int32Array(data.demand.length).fill(-1);
  const flow = new Float64Array(links.site.length);
  const load = new Float64Array(data.price.length);
  let stranded = 0;
  data.demand.forEach((demand, j) => {
    const [first, end] = linksTried(links, j, moves[j]);
    let standing = first;
    while (standing < end && failed.has(links.site[standing])) {
      standing++;
    }
    link[j] = standing < end ? standing : -1;
    let rest = 1;
    for (let k = first; standing < end && k < end && (k === first || shares[k]); k++) {
      const used = failed.has(links.site[k]) ? standing : k;
      const units = demand * (shares[k] ?? 1);
      rest -= shares[k] ?? 1;
      flow[used] += units;
      load[links.site[used]] += units;
      spend.travel += units * (links.distance[used] * data.costPerDistance);
      spend.handling += units * data.unitCost[links.site[used]];
    }
    const left = rest > SHARE_SLACK ? rest * demand : 0;
    const penalty = data.penalty[j];
    if (penalty === null) {
      stranded += left;
    } else {
      spend.penalty += left * penalty;
      spend.unservedDemand += left;
    }
  });
  return { spend, link, flow, load, stranded };
}

/**
 * @param {Plan} plan
 * @param {Set<number>} failed
 * @returns {View}
 */
export function failureView(plan, failed) {
  const moves =
    plan.contingencies.find(
      (one) => one.failed.length === failed.size && one.failed.every((site) => failed.has(site)),
    )?.moves ?? {};
  const { spend, link, flow, load, stranded } = reroute(plan, failed, moves);
  let excess = 0;
  /** @type {SiteView[]} */
  const sites = plan.summaries.map(({ site }) => {
    const needed = Math.ceil(load[site] / (data.capacity[site] ?? Infinity) - LOAD_SLACK);
    const most = data.maxCopies[site] ?? Infinity;
    const added = Math.max(0, Math.min(needed, most) - plan.copies[site]);
    excess += needed > most ? load[site] - most * (data.capacity[site] ?? 0) : 0;
    spend.opening += added * data.price[site];
    const standing = (data.existing[site] ? "Existing" : "Open") + (added ? `, adds ${added}` : "");
    const down = failed.has(site);
    return {
      site,
      copies: plan.copies[site] + added,
      load: load[site],
      state: down ? "failed" : "open",
      status: down ? "Failed" : needed > most ? "Overloaded" : standing,
    };
  });
  sites.push(...closedBy(plan, 0));
  const notes = [];
  const moved = Object.keys(moves).length;
  if (moved > 0) {
    const who = moved === 1 ? "1 client leaves its" : `${amount(moved)} clients leave their`;
    notes.push(`The plan has a contingency for this: ${who} usual order of sites.`);
  }
  if (failed.size > plan.failures) {
    notes.push(
      `The plan was not made for this. A client with no planned site left moves to the ${isPriced ? "cheapest open one near it" : "nearest open one within reach"}.`,
    );
  }
  if (isPriced && data.committed && spend.opening > 0) {
    notes.push("The copies bought do not carry this load; the cost shown buys more.");
  }
  if (excess > 0) {
    notes.push(
      `Demand of ${amount(excess)} does not fit the sites that it moves to, so the ${isPriced ? "cost" : "figure"} shown cannot be had.`,
    );
  }
  if (stranded > 0) {
    notes.push(
      `Demand of ${amount(stranded)} has no site left near it, and is not in the ${isPriced ? "cost" : "figure"}.`,
    );
  }
  const title = failureTitle(failed);
  const { upFront } = plan;
  return {
    title,
    upFront,
    spend,
    stranded,
    overloaded: excess > 0,
    sites,
    demand: data.demand,
    link,
    flow,
    notes,
  };
}

/** @param {Set<number>} failed */
function failureTitle(failed) {
  if (failed.size === 0) {
    return "Normal day";
  }
  const names = [...failed].map((site) => siteName(site));
  return `Without ${names.length > 3 ? `${names.length} sites` : names.join(", ")}`;
}

/**
 * What the loss of each site alone would do.
 * @param {Plan} plan
 * @returns {Loss[]}
 */
export function singleLosses(plan) {
  /** @param {View} view */
  const scoreOf = (view) => (isPriced ? totalOf(view.spend) : harmOf(plan, view));
  const normal = scoreOf(failureView(plan, new Set()));
  return plan.summaries.map(({ site }) => {
    const view = failureView(plan, new Set([site]));
    return { site, extra: scoreOf(view) - normal, stranded: view.stranded };
  });
}
