// The buttons and the list that pick a plan, a stage or a failure.
import { data, hasStages, stageName, stageNoun, totalOf } from "./data.js";
import { button, byId, html } from "./dom.js";
import { percent } from "./format.js";
import { isPriced } from "./objective.js";
import { byCost, percentile95 } from "./stage-view.js";

const stageList = /** @type {HTMLSelectElement} */ (byId("stage"));

const curvePoints = document.querySelectorAll("[data-pick]");

/** @param {Element} point on a sweep's curve */
function planAt(point) {
  return data.plans[Number(point.getAttribute("data-pick"))];
}

/** @param {Actions} actions */
export function setUpControls(actions) {
  const withMap = data.coordinates !== "NONE";
  const failing = withMap ? "Click a site to fail it" : "Fail a site in the table below";
  const figures = isPriced ? "the costs" : "the figures";
  const followers = withMap ? `the map and ${figures}` : `${figures} and the loads`;
  byId("hint").textContent =
    `${hasStages ? `Pick a ${stageNoun}` : failing}, and ${followers} follow.`;
  if (!withMap) {
    byId("explorer-heading").textContent = "What if";
    byId("sites").before(byId("explorer"));
  }
  for (const point of curvePoints) {
    point.addEventListener("click", () => actions.pickPlan(planAt(point)));
  }
  stageList.hidden = !hasStages;
  stageList.setAttribute("aria-label", stageNoun);
  stageList.append(html("option", { value: -1 }, `All ${stageNoun}s`));
  data.stages.forEach(({ weight }, t) => {
    const chance = data.periods ? "" : ` (${percent(weight)})`;
    stageList.append(html("option", { value: t }, stageName(t) + chance));
  });
  stageList.addEventListener("change", () => actions.pickStage(Number(stageList.value)));
}

/**
 * @param {Choice} choice
 * @param {Actions} actions
 */
export function drawControls(choice, actions) {
  const plans = data.plans.map((plan, k) =>
    button(plan.label, `plan-${k}`, plan === choice.plan, () => actions.pickPlan(plan)),
  );
  byId("plans").replaceChildren(...(plans.length > 1 ? plans : []));
  curvePoints.forEach((point) => {
    point.classList.toggle("shown", planAt(point) === choice.plan);
  });
  byId("shortcuts").replaceChildren(
    ...(hasStages ? stageButtons : failureButtons)(choice, actions),
  );
  stageList.value = String(choice.stage);
}

/**
 * @param {Choice} choice
 * @param {Actions} actions
 */
function stageButtons({ plan, stage }, actions) {
  if (data.periods) {
    return [];
  }
  const ranked = byCost(plan.stages.map(({ spend }) => totalOf(spend)));
  /** @type {[string, string, number][]} */
  const cases = [
    ["Average", "average", -1],
    ["95th percentile", "p95", percentile95(ranked).stage],
    ["Worst", "worst", ranked[ranked.length - 1].stage],
  ];
  return cases.map(([label, key, t]) =>
    button(label, key, t === stage, () => actions.pickStage(t)),
  );
}

/**
 * @param {Choice} choice
 * @param {Actions} actions
 */
function failureButtons({ plan, failed }, actions) {
  const buttons = [button("Normal day", "normal", failed.size === 0, () => actions.fail([]))];
  if (plan.worst.length > 0) {
    const shown = failed.size === plan.worst.length && plan.worst.every((site) => failed.has(site));
    buttons.push(button("Worst case", "worst", shown, () => actions.fail(plan.worst)));
  }
  return buttons;
}
