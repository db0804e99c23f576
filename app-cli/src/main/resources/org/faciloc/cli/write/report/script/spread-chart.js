// The cost of every scenario, or of every period.
import { data, largest, stageName, totalOf } from "./data.js";
import { fillSection, html, svg } from "./dom.js";
import { brief, money } from "./format.js";
import { plot } from "./plot.js";
import { byCost, percentile95 } from "./stage-view.js";

/** @typedef {ReturnType<typeof plot>} Plot */

/**
 * @param {Choice} choice
 * @param {Actions} actions
 */
export function drawSpread(choice, actions) {
  const { plan } = choice;
  const totals = plan.stages.map(({ spend }) => plan.upFront + totalOf(spend));
  const heading = data.periods ? "Cost by period" : "Cost over the scenarios";
  const chart = plot("spread", heading, largest(totals), brief);
  /** @type {Column} */
  const column = (stage, from, to) => {
    const room = chart.x(to) - chart.x(from);
    const gap = room > 4 ? (data.periods ? room / 4 : Math.min(2, room / 6)) : 0;
    const box = {
      class: stage === choice.stage ? "column picked" : "column",
      "data-stage": stage,
      x: chart.x(from) + gap / 2,
      width: Math.max(1, room - gap),
      y: chart.y(totals[stage]),
      height: chart.y(0) - chart.y(totals[stage]),
    };
    const bar = svg("rect", box, svg("title", {}, `${stageName(stage)}: ${money(totals[stage])}`));
    bar.addEventListener("click", () => actions.pickStage(stage));
    chart.root.append(bar);
    const name = stageName(stage);
    if (!data.periods && box.width >= 14 && box.height > 7 * name.length + 8) {
      const upright = `translate(${box.x + box.width / 2 + 4} ${chart.y(0) - 6}) rotate(-90)`;
      chart.root.append(svg("text", { class: "inside", transform: upright }, name));
    }
  };
  if (data.periods) {
    periodColumns(chart, column);
    fillSection("spread", heading, "All that is paid in each period.", chart.root);
  } else {
    const figures = scenarioColumns(chart, column, totals, plan);
    const shaded = plan.tail && plan.tail.level < 1 ? " The shaded ones make the tail." : "";
    const introduction = `Each scenario is as wide as it is likely.${shaded}`;
    fillSection("spread", heading, introduction, chart.root, figures);
  }
}

/** @typedef {(stage: number, from: number, to: number) => void} Column */

/**
 * @param {Plot} chart
 * @param {Column} column
 */
function periodColumns(chart, column) {
  const count = data.stages.length;
  const every = Math.ceil((count * 64) / (chart.x(1) - chart.x(0)));
  for (let t = 0; t < count; t++) {
    column(t, t / count, (t + 1) / count);
    if (t % every === 0) {
      const name = stageName(t);
      chart.caption((t + 0.5) / count, name.length > 10 ? `${name.slice(0, 9)}…` : name);
    }
  }
}

/**
 * @param {Plot} chart
 * @param {Column} column
 * @param {number[]} totals
 * @param {Plan} plan
 */
function scenarioColumns(chart, column, totals, { upFront, later, tail }) {
  const ranked = byCost(totals);
  for (const { stage, reached } of ranked) {
    column(stage, reached - data.stages[stage].weight, reached);
  }
  if (tail) {
    const [x, y] = [chart.x(tail.level), chart.y(largest(totals))];
    const band = { x, y, width: chart.x(1) - x, height: chart.y(0) - y };
    chart.root.append(svg("rect", { class: "band", id: "spread-band", ...band }));
  }
  chart.caption(0, "cheapest");
  chart.caption(1, "dearest");
  /** @type {[string, string, number][]} */
  const marks = [
    ["mean", "Mean", upFront + totalOf(later)],
    tail
      ? ["tail", "Mean of the tail", tail.cost]
      : ["p95", "95th percentile", percentile95(ranked).total],
    ["worst", "Worst", largest(totals)],
  ];
  const figures = html("dl", { class: "figures" });
  for (const [key, label, value] of marks) {
    const level = { x1: chart.x(0), x2: chart.x(1), y1: chart.y(value), y2: chart.y(value) };
    chart.root.append(svg("line", { class: `level ${key}`, ...level }));
    const figure = html("dd", { id: `spread-${key}` }, money(value));
    figures.append(html("div", { class: key }, html("dt", {}, label), figure));
  }
  return figures;
}
