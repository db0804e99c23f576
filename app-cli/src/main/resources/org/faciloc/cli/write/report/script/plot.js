// The frame that the drawn charts share: a value axis from zero, with room for labels.
import { byId, svg } from "./dom.js";

const PLOT_HEIGHT = 220;
const MARGIN = { top: 14, right: 14, bottom: 28, left: 44 };

/**
 * Round values from zero that reach `most`.
 * @param {number} most
 */
export function ticksTo(most) {
  const rough = (most || 1) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((m) => m * power >= rough * (1 - 1e-9)) ?? 10);
  return Array.from({ length: Math.ceil((most || 1) / step - 1e-9) + 1 }, (_, k) => k * step);
}

/**
 * A chart as wide as its section. `x` takes a share of the width, and `y` a value.
 * @param {string} section
 * @param {string} description
 * @param {number} most
 * @param {(value: number) => string} tickText
 */
export function plot(section, description, most, tickText) {
  byId(section).hidden = false;
  const width = Math.max(260, byId(section).clientWidth);
  const ticks = ticksTo(most);
  const floor = PLOT_HEIGHT - MARGIN.bottom;
  /** @param {number} share */
  const x = (share) => MARGIN.left + share * (width - MARGIN.left - MARGIN.right);
  /** @param {number} value */
  const y = (value) => floor - (value / ticks[ticks.length - 1]) * (floor - MARGIN.top);
  const viewBox = `0 0 ${width} ${PLOT_HEIGHT}`;
  const root = svg("svg", { class: "plot", viewBox, role: "img", "aria-label": description });
  for (const tick of ticks) {
    root.append(
      svg("line", { class: "grid", x1: x(0), x2: x(1), y1: y(tick), y2: y(tick) }),
      svg("text", { x: x(0) - 8, y: y(tick) + 4, "text-anchor": "end" }, tickText(tick)),
    );
  }
  /**
   * Writes under the axis.
   * @param {number} share
   * @param {string} text
   */
  const caption = (share, text) => {
    const anchor = share === 0 ? "start" : share === 1 ? "end" : "middle";
    root.append(svg("text", { x: x(share), y: floor + 19, "text-anchor": anchor }, text));
  };
  return { root, x, y, caption };
}
