// Keeps the result, the form and the address in step. The server works everything out; this only asks it again.

import { byId, fetchPage, NO_ANSWER, onClick, toast, whenFresh } from "./dom.js";
import { morph } from "./morph.js";

const TYPING_PAUSE_MS = 120;
const WATCH_INTERVAL_MS = 400;

const page = byId("page");
let request = new AbortController();
let pause = 0;

/** The field that the latest entry of the history is for. Typing on in it adds no more entries. @type {EventTarget | null} */
let lastEdited = null;

/** What the form sent last, so that leaving a field does not ask again for what typing in it has. */
let lastSent = "";

const here = () => location.pathname + location.search;

/** From the first keystroke until the answer, the old result can be neither read nor used. @param {boolean} isStale */
function setStale(isStale) {
  page.classList.toggle("stale", isStale);
  for (const part of page.querySelectorAll("[data-result], #actions")) part.toggleAttribute("inert", isStale);
}

function forgetAnswer() {
  clearTimeout(pause);
  request.abort();
  setStale(true);
}

/**
 * @param {string} address
 * @param {{ remember?: "push" | "replace", keepsTyping?: boolean }} how
 */
async function load(address, { remember, keepsTyping = false }) {
  forgetAnswer();
  const { signal } = (request = new AbortController());
  const answer = await fetchPage(address, signal).catch(() => null);
  const fresh = answer?.getElementById("page");
  if (signal.aborted) return;
  if (!answer || !fresh) {
    toast(NO_ANSWER, 10);
    return;
  }

  // A half-typed value has no result. The page keeps its height meanwhile, so that the reader's place is not lost.
  page.style.minHeight = scrollY > 0 ? `${scrollY + innerHeight - page.offsetTop}px` : "";
  morph(page, fresh, keepsTyping ? document.activeElement : null);
  // The bar at the top stays, but its links carry the units.
  for (const link of answer.querySelectorAll("header a[id]")) byId(link.id).setAttribute("href", link.getAttribute("href") ?? "");
  setStale(false);
  document.title = answer.title;
  const tidy = page.dataset.address ?? address;
  if (remember && tidy !== here()) {
    history[remember === "push" ? "pushState" : "replaceState"](history.state, "", tidy);
    if (remember === "push") lastEdited = keepsTyping ? document.activeElement : null;
  }
  page.dispatchEvent(new Event("updated"));
}

/** @param {HTMLFormElement} form */
function addressOf(form) {
  const pairs = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
  return `${form.getAttribute("action")}?${new URLSearchParams(pairs)}`;
}

/**
 * @param {HTMLFormElement} form
 * @param {EventTarget | null} field
 */
function send(form, field) {
  lastSent = addressOf(form);
  load(lastSent, { remember: field === lastEdited && field instanceof HTMLInputElement && field.type === "text" ? "replace" : "push", keepsTyping: true });
}

/** @param {Event} event */
function formOf(event) {
  const form = event.target instanceof Element ? event.target.closest("form[data-live]") : null;
  return form instanceof HTMLFormElement ? form : null;
}

document.addEventListener("input", (event) => {
  const form = formOf(event);
  if (!form) return;
  forgetAnswer();
  lastSent = "";
  if (form.getAttribute("data-live") === "input") pause = setTimeout(() => send(form, event.target), TYPING_PAUSE_MS);
});

// A field that is left as it was found sends no change, though the result was put away meanwhile.
for (const type of ["change", "focusout", "submit"]) {
  document.addEventListener(type, (event) => {
    const form = formOf(event);
    if (!form) return;
    if (type === "submit") event.preventDefault();
    const isWaiting = page.classList.contains("stale") && (lastSent === "" || type === "submit");
    const isChosen = type === "change" && event.target instanceof HTMLSelectElement;
    if (isWaiting || isChosen) send(form, event.target);
  });
}

// A link to a place on the page also moves through the history, and needs nothing loaded.
addEventListener("popstate", () => {
  lastEdited = null;
  if (here() !== page.dataset.address || page.classList.contains("stale")) load(here(), { remember: "replace" });
});

// Until the answer comes, a link still holds the inputs as they were.
onClick("a[data-go]", (link) => whenFresh(() => load(link.getAttribute("href") ?? "", { remember: "push" })));
onClick("a[data-focus]", (_, href) => document.getElementById(href.slice(1))?.focus());

async function watchSpecs() {
  const version = document.hidden ? null : await fetch("/version").then((response) => response.text(), () => null);
  if (version && version !== page.dataset.version) {
    const form = page.querySelector("form[data-live]");
    page.dispatchEvent(new Event("outdated"));
    await load(form instanceof HTMLFormElement && page.classList.contains("stale") ? addressOf(form) : here(), { remember: "replace", keepsTyping: true });
  }
  setTimeout(watchSpecs, WATCH_INTERVAL_MS);
}

if (page.hasAttribute("data-watched")) watchSpecs();
