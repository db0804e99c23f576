// A colour for each open site, which its clients share.
import { data } from "./data.js";

/** No red: that is kept for failure and unserved demand. */
const PALETTE = [
  "#1f6f8b",
  "#d98a1f",
  "#4b8f4f",
  "#7d5ba6",
  "#3f7fd1",
  "#8c6547",
  "#1fa399",
  "#c263a0",
  "#8d922b",
];

/**
 * Gives each site the colour whose nearest holder is furthest away, so that neighbours differ.
 * @param {Plan} plan
 */
export function siteColours(plan) {
  const { x, y } = data.sites;
  /** @type {number[][]} */
  const holders = PALETTE.map(() => []);
  /** @type {Map<number, string>} */
  const colours = new Map();
  for (const { site } of [...plan.summaries].sort((a, b) => b.load - a.load)) {
    /** @param {number} other */
    const apart = (other) =>
      Math.hypot((x[site] ?? 0) - (x[other] ?? 0), (y[site] ?? 0) - (y[other] ?? 0));
    const room = holders.map((sites) =>
      sites.reduce((least, s) => Math.min(least, apart(s)), Infinity),
    );
    const pick = data.coordinates === "NONE" ? 0 : room.indexOf(Math.max(...room));
    holders[pick].push(site);
    colours.set(site, PALETTE[pick]);
  }
  return colours;
}
