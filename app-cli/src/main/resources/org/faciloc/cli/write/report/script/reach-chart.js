// The share of demand that is served within each distance.
import { data } from "./data.js";
import { byId, fillSection, html, svg } from "./dom.js";
import { amount, brief, percent } from "./format.js";
import { plot, ticksTo } from "./plot.js";

/** @param {number} distance */
export function distanceText(distance) {
  return `${amount(distance)} ${data.distanceUnit}`.trim();
}

/**
 * The links in use from shortest to longest, each with the share of all demand served by then.
 * @param {Plan} plan
 * @param {View} view
 */
function reachSteps({ links }, view) {
  const all = Array.from(view.demand).reduce((sum, units) => sum + units, 0);
  let served = 0;
  return [...links.site.keys()]
    .filter((k) => links.site[k] >= 0 && view.flow[k] > 0)
    .sort((a, b) => links.distance[a] - links.distance[b])
    .map((k) => {
      served += view.flow[k];
      return { distance: links.distance[k], share: Math.min(1, served / all) };
    });
}

/**
 * @param {Plan} plan
 * @param {View} view
 */
export function drawReach(plan, view) {
  const steps = reachSteps(plan, view);
  if (steps.length === 0) {
    byId("reach").hidden = true;
    return;
  }
  const heading = "Demand served within each distance";
  const furthest = steps[steps.length - 1];
  const ticks = ticksTo(furthest.distance);
  const end = ticks[ticks.length - 1];
  const { root, x, y, caption } = plot("reach", heading, 1, percent);
  const sparse = x(1) - x(0) < 80 * (ticks.length - 1);
  for (const tick of ticks.filter((_, k) => !sparse || (ticks.length - 1 - k) % 2 === 0)) {
    caption(tick / end, `${brief(tick)} ${tick === end ? data.distanceUnit : ""}`);
  }
  // One step a pixel, however many clients there are.
  const heights = new Map(steps.map((s) => [Math.round(x(s.distance / end)), y(s.share)]));
  const stairs = [...heights].map(([across, up]) => `H${across}V${up.toFixed(1)}`).join("");
  const path = `M${x(0)},${y(0)}${stairs}H${x(1)}`;
  root.append(
    svg("path", { class: "area", d: `${path}V${y(0)}Z` }),
    svg("path", { class: "curve", d: path }),
  );
  const mean = steps.reduce(
    (sum, { distance, share }, k) => sum + distance * (share - (steps[k - 1]?.share ?? 0)),
    0,
  );
  /** @type {[string, {distance: number} | undefined][]} */
  const marks = [
    ["Average", { distance: mean / furthest.share }],
    ["Half within", steps.find(({ share }) => share >= 0.5 - 1e-9)],
    ["90% within", steps.find(({ share }) => share >= 0.9 - 1e-9)],
    ["Furthest", furthest],
  ];
  const figures = marks.map(([label, step]) => {
    const figure = step ? distanceText(step.distance) : "not reached";
    return html("div", {}, html("dt", {}, label), html("dd", {}, figure));
  });
  fillSection(
    "reach",
    heading,
    `${view.title}.`,
    root,
    html("dl", { class: "figures" }, ...figures),
  );
}
