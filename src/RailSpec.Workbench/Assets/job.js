// Keeps the address of the job in this browser, so that conditions can be collected from page to page.

import { byId, onClick, toast } from "./dom.js";

const KEY = "job";
const SAVED_JOB_MARK = "#job=";

const page = byId("page");
const kept = () => localStorage.getItem(KEY) ?? "/job";
const count = () => new URL(kept(), location.href).searchParams.getAll("run").length;

/** @param {string} address */
const conditionsOf = (address) => new URL(address, location.href).searchParams.getAll("run").join("\n");

// A job that is opened from a saved address must not replace the one that is being collected. The history remembers which it was.
const isJobPage = location.pathname === "/job";
const isSame = conditionsOf(location.href) === conditionsOf(kept());
const showsKeptJob = isJobPage && (isSame || count() === 0 || history.state === KEY);

if (showsKeptJob) history.replaceState(KEY, "");
if (showsKeptJob && count() > 0 && !isSame) location.replace(kept());
if (isJobPage && !showsKeptJob) toast("This is a saved job, and not the one being collected. Your changes to it stay in its address.", 10);

// A condition of a saved job goes back to that job. Its link says which, and the history keeps that through each edit.
if (location.hash.startsWith(SAVED_JOB_MARK)) {
  history.replaceState({ savedJob: location.hash.slice(SAVED_JOB_MARK.length) }, "", location.pathname + location.search);
}

function markLinksOfSavedJob() {
  if (showsKeptJob && count() > 0) return;
  for (const link of page.querySelectorAll("a[data-opens]")) {
    if (link instanceof HTMLAnchorElement) link.hash = SAVED_JOB_MARK + (page.dataset.address ?? "").split("?")[1];
  }
}

function showCount() {
  byId("to-job").setAttribute("href", kept());
  byId("to-job").textContent = count() > 0 ? `Job (${count()})` : "Job";
}

onClick("a[data-collect]", (_, href) => {
  localStorage.setItem(KEY, `${kept()}${kept().includes("?") ? "&" : "?"}${href.split("?")[1]}`);
  showCount();
  toast(`Added to the job as condition ${count()}.`);
});

onClick("button[data-replaces]", (button) => {
  /** @type {string | undefined} */
  const savedJob = history.state?.savedJob;
  const pairs = [...new URLSearchParams(savedJob ?? kept().split("?")[1])];
  const [number, run] = (button.getAttribute("data-replaces") ?? "").split(" ");
  const runs = pairs.filter(([name]) => name === "run");

  // Two conditions may be alike, and another tab may have moved this one up the list.
  const old = [runs[Number(number) - 1], ...runs].find((pair) => pair?.[1] === run);
  if (!old) {
    toast("That condition is no longer in the job. Add this one instead.", 10);
    return;
  }

  old[1] = button.getAttribute("data-run") ?? "";
  const job = `/job?${new URLSearchParams(pairs)}`;
  if (savedJob === undefined) localStorage.setItem(KEY, job);
  location.assign(job);
});

page.addEventListener("updated", () => {
  if (showsKeptJob) localStorage.setItem(KEY, page.dataset.address ?? kept());
  markLinksOfSavedJob();
  showCount();
});

// Another tab has added to the job, which an edit here would otherwise undo.
addEventListener("storage", () => (showsKeptJob ? location.replace(kept()) : showCount()));
addEventListener("pageshow", ({ persisted }) => (persisted && showsKeptJob ? location.replace(kept()) : showCount()));
markLinksOfSavedJob();
showCount();
