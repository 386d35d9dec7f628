// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.

export const $ = (selector) => document.querySelector(selector);

/** Strings among the children stay text. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter((child) => child !== false && child !== undefined && child !== null));
  return made;
}

export const button = (text, onclick, className = "") =>
  element("button", { type: "button", onclick, className }, text);

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** `markup` is the runner's own, with every user's text in it escaped. */
export function showMarkup(place, markup) {
  place.innerHTML = markup;
  for (const styled of place.querySelectorAll("[data-style]")) styled.style.cssText = styled.dataset.style;
}

/** Moves the highlight among a list's items, where -1 is none. Returns its new place. */
export function highlight(list, wanted) {
  const index = Math.max(-1, Math.min(wanted, list.children.length - 1));
  for (const [at, item] of [...list.children].entries()) item.classList.toggle("chosen", at === index);
  list.children[index]?.scrollIntoView({ block: "nearest" });
  return index;
}
