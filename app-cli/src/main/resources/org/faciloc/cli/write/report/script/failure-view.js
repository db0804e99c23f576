// A plan without stages after some sites have failed. It mirrors FailureCosting.spend.
import { data, siteName, totalOf } from "./data.js";
import { amount } from "./format.js";

/** As in Network.java. */
const LOAD_SLACK = 1e-9;

/**
 * Sends every client to the first of its links whose site still stands.
 * @param {Plan} plan
 * @param {Set<number>} failed
 */
function reroute({ links }, failed) {
  const spend = { opening: 0, travel: 0, handling: 0, penalty: 0, unservedDemand: 0 };
  const link = new Int32Array(data.demand.length).fill(-1);
  const flow = new Float64Array(links.site.length);
  const load = new Float64Array(data.price.length);
  let stranded = 0;
  data.demand.forEach((demand, j) => {
    let k = links.start[j];
    while (k < links.start[j + 1] && failed.has(links.site[k])) {
      k++;
    }
    const penalty = data.penalty[j];
    if (k < links.start[j + 1]) {
      link[j] = k;
      flow[k] = demand;
      load[links.site[k]] += demand;
      spend.travel += demand * (links.distance[k] * data.costPerDistance);
      spend.handling += demand * data.unitCost[links.site[k]];
    } else if (penalty === null) {
      stranded += demand;
    } else {
      spend.penalty += demand * penalty;
      spend.unservedDemand += demand;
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
  const { spend, link, flow, load, stranded } = reroute(plan, failed);
  /** @type {SiteView[]} */
  const sites = plan.summaries.map(({ site }) => {
    const needed = Math.ceil(load[site] / (data.capacity[site] ?? Infinity) - LOAD_SLACK);
    const added = Math.max(0, needed - plan.copies[site]);
    spend.opening += added * data.price[site];
    const standing = (data.existing[site] ? "Existing" : "Open") + (added ? `, adds ${added}` : "");
    const down = failed.has(site);
    return {
      site,
      copies: plan.copies[site] + added,
      load: load[site],
      state: down ? "failed" : "open",
      status: down ? "Failed" : standing,
    };
  });
  const notes = [];
  if (failed.size > plan.failures) {
    notes.push(
      "The plan was not made for this. A client with no planned site left moves to the cheapest open one near it.",
    );
  }
  if (data.committed && spend.opening > 0) {
    notes.push("The copies bought do not carry this load; the cost shown buys more.");
  }
  if (stranded > 0) {
    notes.push(`Demand of ${amount(stranded)} has no site left near it, and is not in the cost.`);
  }
  const title = failureTitle(failed);
  const { upFront } = plan;
  return { title, upFront, spend, stranded, sites, demand: data.demand, link, flow, notes };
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
  const normal = totalOf(failureView(plan, new Set()).spend);
  return plan.summaries.map(({ site }) => {
    const { spend, stranded } = failureView(plan, new Set([site]));
    return { site, extra: totalOf(spend) - normal, stranded };
  });
}
