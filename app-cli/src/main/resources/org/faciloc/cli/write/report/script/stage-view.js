// A plan in one scenario or period, or in all of them together. Its costs are the solver's own.
import { closedBy, data, stageName } from "./data.js";
import { percent } from "./format.js";

/**
 * @param {Plan} plan
 * @returns {View}
 */
export function overview(plan) {
  const { start, flow } = plan.links;
  const demand = new Float64Array(start.length - 1);
  const link = new Int32Array(demand.length).fill(-1);
  for (let j = 0; j < demand.length; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      demand[j] += flow[k];
      link[j] = link[j] < 0 || flow[k] > flow[link[j]] ? k : link[j];
    }
  }
  const closings = new Map(plan.closings.map(({ site, stage }) => [site, stage]));
  /** @type {SiteView[]} */
  const sites = plan.summaries.map(({ site, firstStage, shareOpen, copies, load }) => {
    const now = plan.copies[site] > 0 || (data.periods && firstStage === 0);
    const later = data.periods
      ? `From ${stageName(firstStage)}`
      : `Later, ${percent(shareOpen)} chance`;
    const standing = now ? (data.existing[site] ? "Existing" : "Open now") : later;
    const closes = closings.get(site);
    return {
      site,
      copies: shareOpen > 0 ? copies / shareOpen : 1,
      load,
      shareOpen,
      state: closes ? "closed" : now ? "open" : "later",
      status: closes ? `Closes in ${stageName(closes)}` : standing,
    };
  });
  sites.push(...closedBy(plan, 0));
  const title = data.periods ? "All periods" : "Average of all scenarios";
  const { upFront, later: spend } = plan;
  const servers = data.split ? "every site that serves it" : "the site that serves most of it";
  const notes = [`Each client is drawn with its mean demand and ${servers}.`];
  return { title, upFront, spend, stranded: 0, sites, demand, link, flow, notes };
}

/**
 * @param {Plan} plan
 * @param {number} t
 * @returns {View}
 */
export function stageView(plan, t) {
  const stage = plan.stages[t];
  const { demand, down } = data.stages[t];
  const link = demand.map((units, j) => (units > 0 ? plan.links.start[j] + stage.choice[j] : -1));
  const flow = new Float64Array(plan.links.site.length);
  link.forEach((main, j) => {
    for (let k = plan.links.start[j]; k < plan.links.start[j + 1]; k++) {
      flow[k] = demand[j] * (stage.shares[k] ?? Number(k === main));
    }
  });
  const firstStage = new Map(plan.summaries.map((open) => [open.site, open.firstStage]));
  /** @type {SiteView[]} */
  const sites = stage.site.map((site, row) => {
    const fresh = data.periods ? firstStage.get(site) === t : plan.copies[site] === 0;
    const added = data.periods ? 0 : stage.copies[row] - plan.copies[site];
    const standing = (data.existing[site] ? "Existing" : "Open") + (added ? `, adds ${added}` : "");
    const opens = fresh && !data.existing[site];
    if (down.includes(site)) {
      return { site, copies: stage.copies[row], load: 0, state: "failed", status: "Down" };
    }
    return {
      site,
      copies: stage.copies[row],
      load: stage.load[row],
      state: opens && (t > 0 || !data.periods) ? "later" : "open",
      status: opens ? "Opens then" : standing,
    };
  });
  sites.push(...closedBy(plan, t));
  const title = `${data.periods ? "Period" : "Scenario"} ${stageName(t)}`;
  const notes = demand.length ? [] : ["Its clients are not drawn, to keep this file small."];
  if (down.length > 0) {
    notes.push(`${down.length} of all the sites ${down.length > 1 ? "are" : "is"} down.`);
  }
  const upFront = data.periods ? 0 : plan.upFront;
  return { title, upFront, spend: stage.spend, stranded: 0, sites, demand, link, flow, notes };
}

/**
 * The stages from cheapest to dearest, each with the chance that it or a cheaper one happens.
 * @param {number[]} totals
 */
export function byCost(totals) {
  let reached = 0;
  return totals
    .map((total, stage) => ({ total, stage }))
    .sort((a, b) => a.total - b.total || b.stage - a.stage)
    .map((entry) => {
      reached += data.stages[entry.stage].weight;
      return { ...entry, reached };
    });
}

/** @param {ReturnType<typeof byCost>} ranked */
export function percentile95(ranked) {
  return ranked.find(({ reached }) => reached >= 0.95 - 1e-9) ?? ranked[ranked.length - 1];
}
