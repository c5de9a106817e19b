"use strict";
// The files of this folder are joined into one classic script, since a page opened from a disk may not load modules.

/**
 * Makes an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 */
function make(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 */
function makeSvg(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {Element} Made
 * @param {Made} element
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {ParentNode} scope
 * @param {string} selector
 */
function all(scope, selector) {
  return /** @type {HTMLElement[]} */ (Array.from(scope.querySelectorAll(selector)));
}

/**
 * @param {ParentNode} scope
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
function first(scope, selector) {
  return scope.querySelector(selector);
}

/**
 * The nearest element around an event's target that matches.
 * @param {Event} event
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
function targetOf(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}

/**
 * Whether a key press is a shortcut: a bare key, and not typed into a field.
 * @param {KeyboardEvent} event
 */
function isShortcut(event) {
  const typing = targetOf(event, "input:not([type=checkbox]), select, textarea, dialog[open]");
  return !typing && !event.ctrlKey && !event.metaKey && !event.altKey;
}

/**
 * Changes the address without adding to the history. Sandboxed viewers refuse, and lose only the address.
 * @param {string} address
 */
function replaceAddress(address) {
  try {
    history.replaceState(null, "", address);
  } catch {
    return;
  }
}

const GROUPED = new Intl.NumberFormat("en-US");

/**
 * @param {number} count
 * @param {string} noun
 */
function plural(count, noun) {
  return `${GROUPED.format(count)} ${noun}${count === 1 ? "" : "s"}`;
}
