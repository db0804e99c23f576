// The sites whose loss would hurt most.
import { hasHardLimits, hasStages, largest, siteName } from "./data.js";
import { fillSection, html } from "./dom.js";
import { singleLosses } from "./failure-view.js";
import { amount, signed } from "./format.js";
import { harmChange, harmName, isPriced } from "./objective.js";

const MOST_CRITICAL = 7;

/** @param {Plan} plan */
export function drawCritical(plan) {
  const losses = [...(hasStages ? plan.losses : singleLosses(plan))]
    .sort((a, b) => b.stranded - a.stranded || b.extra - a.extra)
    .slice(0, MOST_CRITICAL);
  const full = largest(losses.map(({ extra }) => extra)) || 1;
  const rows = losses.map(({ site, extra, stranded }) => {
    const width = stranded > 0 ? 100 : Math.max(0, (100 * extra) / full);
    const name = siteName(site);
    const bar = html("i", { style: `width:${width}%`, class: stranded > 0 ? "unproved" : "" });
    return html(
      "div",
      { class: "bar warning" },
      html("span", { class: "label", title: name }, name),
      html("span", { class: "track" }, bar),
      html(
        "span",
        { class: "figure" },
        stranded > 0 ? `strands ${amount(stranded)}` : (isPriced ? signed : harmChange)(extra),
      ),
    );
  });
  const introduction = hasStages
    ? "The further cost of service without each site, if nothing replaced it."
    : `What the loss of each site alone ${isPriced ? "adds to a normal day" : `does to ${harmName}`}.`;
  fillSection(
    "critical",
    "Most critical sites",
    introduction + (hasHardLimits ? " This supposes that the other sites have room." : ""),
    html("div", { class: "bars" }, ...rows),
  );
}
