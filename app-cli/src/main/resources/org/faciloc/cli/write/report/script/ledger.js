// The costs of the case on view, beside the map.
import { data, hasStages, totalOf } from "./data.js";
import { byId, html } from "./dom.js";
import { failureView } from "./failure-view.js";
import { amount, money, percent, signed } from "./format.js";
import { harmChange, harmOf, isPriced, measure } from "./objective.js";

/**
 * @param {Choice} choice
 * @param {View} view
 */
export function drawLedger(choice, view) {
  if (!isPriced) {
    drawMeasure(choice, view);
    return;
  }
  const { spend } = view;
  const total = view.upFront + totalOf(spend);
  const { running, closing } = view.upFront > 0 ? choice.plan : { running: 0, closing: 0 };
  /** @type {[string, string, number][]} */
  const parts = [
    [
      "upFront",
      running + closing > 0 ? "Opening" : "Paid up front",
      view.upFront - running - closing,
    ],
    ["opening", data.periods ? "Opening sites" : "Bought later", spend.opening],
    ["running", "Running", running + spend.running],
    ["closing", "Closing", closing + spend.closing],
    ["travel", "Travel", spend.travel],
    ["handling", "Handling", spend.handling],
    ["penalty", "Penalties", spend.penalty],
  ];
  const rows = parts
    .filter(([, , value]) => value > 1e-12 * total)
    .map(([key, label, value]) =>
      html("div", {}, html("dt", {}, label), html("dd", { id: `cost-${key}` }, money(value))),
    );
  const unserved =
    spend.unservedDemand > 0 ? [`Demand of ${amount(spend.unservedDemand)} is left unserved.`] : [];
  byId("ledger").replaceChildren(
    html("p", { class: "eyebrow" }, data.plans.length > 1 ? choice.plan.label : "Cost"),
    html("h3", {}, view.title),
    html("p", { class: "total", id: "cost-total" }, money(total)),
    change(choice, view, total),
    html("dl", {}, ...rows),
    ...[...unserved, ...view.notes].map((note) => html("p", { class: "note" }, note)),
  );
}

/**
 * @param {Choice} choice
 * @param {View} view
 */
function drawMeasure(choice, view) {
  const { name, figure, rows } = measure(choice.plan, view);
  byId("ledger").replaceChildren(
    html("p", { class: "eyebrow" }, data.plans.length > 1 ? `${choice.plan.label}: ${name}` : name),
    html("h3", {}, view.title),
    html("p", { class: "total", id: "cost-total" }, figure),
    change(choice, view, harmOf(choice.plan, view)),
    html(
      "dl",
      {},
      ...rows.map(([term, value]) => html("div", {}, html("dt", {}, term), html("dd", {}, value))),
    ),
    ...view.notes.map((note) => html("p", { class: "note" }, note)),
  );
}

/**
 * @param {Choice} choice
 * @param {View} view
 * @param {number} total
 */
function change({ plan, stage, failed }, view, total) {
  if (view.stranded > 0) {
    return html("p", { class: "change worse" }, "Not all demand can be served");
  }
  if (view.overloaded) {
    return html("p", { class: "change worse" }, "This breaks a hard capacity");
  }
  if (failed.size === 0 && (stage < 0 || data.periods)) {
    return html("p", { class: "change" });
  }
  if (!isPriced) {
    const more = total - harmOf(plan, failureView(plan, new Set()));
    return html(
      "p",
      { class: more > 0 ? "change worse" : "change" },
      `${harmChange(more)} against a normal day`,
    );
  }
  const usual = plan.upFront + totalOf(hasStages ? plan.later : failureView(plan, new Set()).spend);
  const share = usual > 0 ? ` (${percent(Math.abs(total / usual - 1))})` : "";
  const words = `${signed(total - usual)}${share} against ${hasStages ? "the average" : "a normal day"}`;
  return html("p", { class: total > usual ? "change worse" : "change" }, words);
}
