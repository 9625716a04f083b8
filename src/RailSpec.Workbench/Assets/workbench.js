// Every page works without this script, one load at a time. With it, the result follows the typing.

import { NO_ANSWER, onClick, pageOf, toast } from "./dom.js";
import "./job.js";
import "./live.js";
import "./panel.js";

document.documentElement.classList.add("scripted");

onClick("button[data-copy]", (button) => {
  const command = button.getAttribute("data-copy") ?? "";
  navigator.clipboard.writeText(command).then(
    () => toast("The command is copied."),
    () => prompt("Copy the command:", command),
  );
});

let isMakingFile = false;

/** A PDF takes seconds and can fail, and the page should stay either way. @param {string} address */
async function download(address) {
  toast("Making the file…", 120);
  const response = await fetch(address).catch(() => null);
  if (!response?.ok) {
    toast((response && (await pageOf(response)).querySelector("[role=alert]")?.textContent) ?? NO_ANSWER, 15);
    return;
  }

  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "");
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  toast(`${link.download} is in your downloads.`);
}

// A browser drops a second file that arrives with no click since the first.
onClick("a[data-download]", (_, href) => {
  if (isMakingFile) {
    toast("One file is still being made. Ask for the next when it has come.", 120);
    return;
  }

  isMakingFile = true;
  download(href).finally(() => (isMakingFile = false));
});
