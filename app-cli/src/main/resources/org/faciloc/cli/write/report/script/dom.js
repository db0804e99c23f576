// Builds elements. Strings only ever become text nodes or attribute values, never markup.

/** @typedef {Record<string, string | number>} Attributes */

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  element.append(...children);
  return element;
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} label
 * @param {string} key tells the button apart, so that focus can return to it after a redraw
 * @param {boolean} pressed
 * @param {() => void} act
 */
export function button(label, key, pressed, act) {
  const attributes = { type: "button", "data-key": key, "aria-pressed": String(pressed) };
  const element = html("button", attributes, label);
  element.addEventListener("click", act);
  return element;
}

/**
 * Shows a section with new contents.
 * @param {string} id
 * @param {string} heading
 * @param {string} introduction
 * @param {Node[]} body
 */
export function fillSection(id, heading, introduction, ...body) {
  const section = byId(id);
  section.hidden = false;
  section.replaceChildren(
    html("h2", {}, heading),
    html("p", { class: "intro" }, introduction),
    ...body,
  );
}
