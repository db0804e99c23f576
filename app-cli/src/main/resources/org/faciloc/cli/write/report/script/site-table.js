// The open sites with their loads, busiest first.
import { data, hasStages, largest, siteName, stageNoun } from "./data.js";
import { button, byId, fillSection, html } from "./dom.js";
import { amount, percent } from "./format.js";

const FIRST_ROWS = 20;
/** On a narrow screen, the button that fails a site stands in for its status. */
const statusClass = hasStages ? "" : "wide";
const hasCapacities = data.capacity.some((capacity) => capacity !== null);

/**
 * @param {Choice} choice
 * @param {View} view
 * @param {Map<number, string>} colours
 * @param {Actions} actions
 */
export function drawSiteTable({ plan, stage }, view, colours, actions) {
  // The order ignores the case on view, so that a row stays put when its site is failed.
  const usual = new Map(plan.summaries.map(({ site, load }) => [site, load]));
  const sites = [...view.sites].sort((a, b) => (usual.get(b.site) ?? 0) - (usual.get(a.site) ?? 0));
  const busiest = largest(sites.map(({ load }) => load)) || 1;
  const headings = [
    html("th", { scope: "col" }, "Site"),
    html("th", { scope: "col", class: statusClass }, "Status"),
    ...(hasCapacities ? [html("th", { scope: "col", class: "number" }, "Copies")] : []),
    html("th", { scope: "col", class: "number" }, "Load"),
    ...(hasCapacities ? [html("th", { scope: "col", class: "number wide" }, "Capacity")] : []),
    html("th", { scope: "col", class: "number" }, hasCapacities ? "Utilisation" : ""),
    ...(hasStages ? [] : [html("th", { scope: "col", class: "number screen" }, "What if")]),
  ];
  const body = html("tbody");
  sites.forEach((open, rank) => {
    const row = siteRow(open, colours.get(open.site) ?? "", busiest, actions);
    row.classList.toggle("overflow", rank >= FIRST_ROWS);
    body.append(row);
  });
  const table = html("table", {}, html("thead", {}, html("tr", {}, ...headings)), body);
  const whileOpen = hasCapacities ? "; mean copies and utilisation while open" : "";
  const means = hasStages && stage < 0 ? `Mean load over all ${stageNoun}s${whileOpen}` : "";
  fillSection("sites", "Sites", `${means || view.title}.`, html("div", { class: "scroll" }, table));
  if (sites.length > FIRST_ROWS) {
    const expand = () => byId("sites").classList.add("expanded");
    byId("sites").append(button(`Show all ${sites.length} sites`, "expand", false, expand));
  }
}

/**
 * @param {SiteView} open
 * @param {string} colour
 * @param {number} busiest
 * @param {Actions} actions
 */
function siteRow({ site, copies, load, shareOpen, state, status }, colour, busiest, actions) {
  const room = copies && copies * (data.capacity[site] ?? Infinity);
  const limited = room < Infinity;
  const share = load === 0 ? 0 : hasCapacities ? load / (shareOpen || 1) / room : load / busiest;
  const meter = html(
    "span",
    { class: "meter" },
    html("i", { style: `width:${100 * Math.min(1, share)}%` }),
  );
  const name = siteName(site);
  const dot = html("i", { class: `key site ${state}`, style: `--colour:${colour}` });
  const row = html(
    "tr",
    { class: state, "data-site": site },
    html("th", { scope: "row", title: data.sites.id[site] }, dot, html("bdi", {}, name)),
    html("td", { class: statusClass }, status),
    ...(hasCapacities ? [html("td", { class: "number" }, amount(copies))] : []),
    html("td", { class: "number load" }, amount(load)),
    ...(hasCapacities
      ? [html("td", { class: "number wide" }, limited ? amount(room) : "no limit")]
      : []),
    html(
      "td",
      { class: "number use" },
      meter,
      html("span", {}, limited && room > 0 ? percent(share) : ""),
    ),
  );
  if (!hasStages && state === "closed") {
    row.append(html("td", { class: "number screen" }, status));
  } else if (!hasStages) {
    const down = state === "failed";
    const toggle = button(down ? "Restore" : "Fail", `site-${site}`, down, () =>
      actions.toggle(site),
    );
    toggle.setAttribute("aria-label", `Fail ${name}`);
    row.append(html("td", { class: "number screen" }, toggle));
  }
  return row;
}
