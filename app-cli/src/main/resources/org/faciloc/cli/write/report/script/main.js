// Holds what the reader has picked, and redraws the page when that changes.
import { siteColours } from "./colours.js";
import { drawControls, setUpControls } from "./controls.js";
import { drawCritical } from "./critical-chart.js";
import { data, hasStages } from "./data.js";
import { byId } from "./dom.js";
import { failureView } from "./failure-view.js";
import { drawLedger } from "./ledger.js";
import { NetworkMap } from "./map.js";
import { drawReach } from "./reach-chart.js";
import { drawSiteTable } from "./site-table.js";
import { drawSpread } from "./spread-chart.js";
import { overview, stageView } from "./stage-view.js";

/** @type {Choice} */
const picked = { plan: data.plans[0], stage: -1, failed: new Set() };
let pickedColours = siteColours(picked.plan);

/** @type {Actions} */
const pageActions = {
  pickPlan(plan) {
    picked.plan = plan;
    pickedColours = siteColours(plan);
    drawPlan();
    pageActions.fail([...picked.failed].filter((site) => plan.copies[site] > 0));
  },
  pickStage(stage) {
    picked.stage = stage;
    drawCase();
  },
  fail(sites) {
    picked.failed = new Set(sites);
    drawCase();
  },
  toggle(site) {
    const others = [...picked.failed].filter((other) => other !== site);
    pageActions.fail(picked.failed.has(site) ? others : [...others, site]);
  },
};

function pickedView() {
  if (!hasStages) {
    return failureView(picked.plan, picked.failed);
  }
  return picked.stage < 0 ? overview(picked.plan) : stageView(picked.plan, picked.stage);
}

function drawPlan() {
  drawCritical(picked.plan);
  document.querySelectorAll("#parts > [data-plan]").forEach((chart, k) => {
    chart.toggleAttribute("hidden", data.plans[k] !== picked.plan);
  });
}

function drawCase() {
  const focused = document.activeElement?.getAttribute("data-key");
  const view = pickedView();
  drawControls(picked, pageActions);
  drawLedger(picked, view);
  networkMap?.draw({ plan: picked.plan, view, colours: pickedColours });
  if (hasStages) {
    drawSpread(picked, pageActions);
  }
  drawReach(picked.plan, view);
  drawSiteTable(picked, view, pickedColours, pageActions);
  const again = focused && document.querySelector(`[data-key="${focused}"]`);
  if (again instanceof HTMLElement) {
    again.focus({ preventScroll: true });
  }
}

/** @param {boolean} printing whether to take on the width of paper, which the canvases cannot follow later */
function layOut(printing) {
  document.body.classList.toggle("paper", printing);
  if (byId("explorer").clientWidth !== drawnWidth) {
    drawnWidth = byId("explorer").clientWidth;
    networkMap?.fit();
    drawCase();
  }
}

byId("explorer").hidden = false;
setUpControls(pageActions);
const networkMap = data.coordinates === "NONE" ? null : new NetworkMap(pageActions);
let drawnWidth = byId("explorer").clientWidth;
drawPlan();
drawCase();
window.addEventListener("resize", () => layOut(document.body.classList.contains("paper")));
window.addEventListener("beforeprint", () => {
  layOut(true);
  // Chromium replays a freshly cleared canvas into the PDF, where the clearing wipes out what lies
  // under it. One that has been read and then drawn on again is printed as pixels.
  for (const canvas of document.querySelectorAll("canvas")) {
    canvas.toDataURL();
    canvas.getContext("2d")?.fillRect(0, 0, 0.1, 0.1);
  }
});
window.addEventListener("afterprint", () => layOut(false));
document.body.dataset.ready = "true";
