// Keeps the form, the result and the address in step, and typesets formulas.
const form = document.getElementById("form");
const result = document.getElementById("result");
const status = document.getElementById("status");

function typeset() {
  for (const element of document.querySelectorAll("[data-tex]:not([data-plain])")) {
    element.dataset.plain = element.textContent;
    const style = element.classList.contains("maths") ? "\\displaystyle " : "";
    katex.render(style + element.dataset.tex, element, { throwOnError: false, maxExpand: Infinity });
  }
}

// Marks the field that the server found fault with, and returns the message.
function markErrors() {
  let message = "";
  for (const error of document.querySelectorAll(".error")) {
    const field = document.getElementById(error.id.replace("-error", ""));
    field.removeAttribute("aria-invalid");
    if (error.textContent) {
      message = error.textContent;
      field.setAttribute("aria-invalid", "true");
      error.closest("details")?.setAttribute("open", "");
    }
  }
  return message;
}

// An address too long for a header comes with the result instead.
function showLongAddress() {
  const link = result.querySelector("[data-copy-link]")?.dataset.copyLink;
  if (link && link !== location.pathname + location.search) {
    history.replaceState(history.state, "", link);
  }
}

// htmx reloads the history entries that it made. A link inside the page makes one too, and a jump to it may cross results.
let shownAddress = location.pathname + location.search;
addEventListener("popstate", () => shownAddress === location.pathname + location.search || location.reload());

function settle() {
  showLongAddress();
  shownAddress = location.pathname + location.search;
  result.removeAttribute("aria-busy");
  typeset();
  status.textContent = markErrors() || result.querySelector("[data-announce]")?.textContent || "";
}

// What a proxy in front of the site means by each status. With none, there was no answer at all.
const REASONS = {
  file: "The file has changed since it was chosen. Choose it again.",
  200: "A proxy in front of this site did not pass this request on as it was sent. Its settings must forward the HX-Request header.",
  413: "A proxy in front of this site refused the text or the file as too large.",
  414: "A proxy in front of this site refused the address as too long.",
  431: "A proxy in front of this site refused the request's headers as too large. Clearing this site's cookies may help.",
  502: "A proxy in front of this site got no usable reply from the server.",
  503: "A proxy in front of this site says that the server is not available.",
  504: "A proxy in front of this site stopped waiting for the server.",
};

function showFailure(status) {
  const notice = document.getElementById("offline").content.cloneNode(true);
  if (status) {
    notice.querySelector(".answer").textContent = REASONS[status] ?? `A proxy in front of this site answered with status ${status}.`;
  }
  result.replaceChildren(notice);
  settle();
}

document.documentElement.classList.add("js");
typeset();
markErrors();

// Back and Forward may bring other values into the fields than those of the result. The markup has the right ones.
window.addEventListener("pageshow", ({ persisted }) => persisted || setTimeout(() => typed || !form || restoreValues()));
let typed = false;
form?.addEventListener("input", () => (typed = true));

// A reply that is still on its way answers values that are no longer in the form.
form?.addEventListener("input", () => {
  htmx.trigger(form, "htmx:abort");
  result.setAttribute("aria-busy", "true");
});

// Typing m means exactly m of something, and another list starts from its top.
form?.addEventListener("input", ({ target }) => {
  const { family, offset } = form.elements;
  if (target.id === "m" && family && !form.querySelector("#by-number :checked")) {
    family.value = "close";
  }
  if (offset && target !== offset) {
    offset.value = "0";
  }
});

// An alphabet gives its own size. While the field holds no alphabet, k is the visitor's own again.
let ownK = form?.elements.k?.value;
form?.addEventListener("input", ({ target }) => {
  if (target.id === "k") {
    ownK = target.value;
  } else if (target.id === "alphabet" && ownK) {
    const names = target.value.replace(/[\s,;{}"']/g, "");
    const isAlphabet = /^[A-Za-z0-9]+$/.test(names) && new Set(names).size === names.length;
    form.elements.k.value = isAlphabet ? names.length : ownK;
  }
});

// Choosing a file of the same name again is no input to a browser, but the file may have been corrected.
form?.elements.file?.addEventListener("cancel", ({ target }) => target.files.length && form.requestSubmit());

// Text typed after a file was chosen is what the visitor now means.
form?.addEventListener("input", ({ target }) => {
  if (target.matches("textarea") && form.elements.file) {
    form.elements.file.value = "";
  }
});

// A text too long for an address is kept in this tab, under a name in the address, so that Back finds it again.
const KEPT = "#kept-";

function keepValues() {
  if (!location.hash.startsWith(KEPT)) {
    history.replaceState({ htmx: true }, ""); // so that htmx reloads this address on Back
    history.pushState({ htmx: true }, "", location.pathname + KEPT + Date.now());
  }
  const values = JSON.stringify([...new FormData(form)].filter(([, value]) => typeof value === "string"));
  try {
    sessionStorage.setItem(location.hash, values);
  } catch {
    sessionStorage.removeItem(location.hash); // The storage is full, and an older text must not come back instead.
  }
}

function restoreValues() {
  form.reset();
  const kept = location.hash.startsWith(KEPT) && sessionStorage.getItem(location.hash);
  if (kept) {
    JSON.parse(kept).forEach(([name, value]) => (form.elements[name].value = value));
    form.requestSubmit();
  }
}

// A file, or values too long for an address, are posted.
document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (!form.elements.file?.files.length) {
    detail.formData.delete("file");
  }
  const query = [...detail.formData].map(([name, value]) => `${name}=${encodeURIComponent(value.toWellFormed?.() ?? value)}`).join("&");
  if (detail.formData.has("file") || query.length > form.dataset.longestLink) {
    Object.assign(detail, { verb: "post", useUrlParams: false });
    keepValues();
  }
});

document.addEventListener("htmx:beforeRequest", () => result.setAttribute("aria-busy", "true"));
document.addEventListener("htmx:beforeSwap", (event) => {
  // Only this site's own fragments are shown: a proxy's error page is not one.
  if (!event.detail.xhr.getResponseHeader("Staircase-Fragment")) {
    event.preventDefault();
    showFailure(event.detail.xhr.status);
  }
});
document.addEventListener("htmx:beforeHistoryUpdate", (event) => {
  // Values that were posted already have their step in the history, and keep their name in the address.
  if (event.detail.requestConfig.verb === "post") {
    Object.assign(event.detail.history, { type: "replace", path: event.detail.history.path + location.hash });
  }
  // The same result twice is one step back, not two.
  if (event.detail.history.path === location.pathname + location.search) {
    event.detail.history.type = "replace";
  }
});
document.addEventListener("htmx:afterSwap", (event) => event.target === result && settle());
// Chromium does not send a chosen file that has changed on disk, and such a file cannot be read either.
document.addEventListener("htmx:sendError", async () => {
  const readable = await (form.elements.file?.files[0]?.slice(0, 1).text().then(() => true, () => false) ?? true);
  showFailure(readable ? 0 : "file");
});
document.addEventListener("htmx:timeout", () => showFailure());

document.addEventListener("click", (event) => {
  if (form && event.target.closest("[data-retry]")) {
    event.preventDefault();
    form.requestSubmit();
  }
});

// The menu closes on Escape, and on a click anywhere else.
const menu = document.querySelector("header details");
document.addEventListener("click", ({ target }) => menu.contains(target) || (menu.open = false));
document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && menu.open) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

// An anchor may lie in another part of the result, where only its tab is shown, or in something that is folded.
function goToAnchor() {
  const anchor = document.getElementById(location.hash.slice(1));
  const tab = anchor?.closest(".tabs a");
  if (tab) {
    location.replace(tab.href + location.hash);
  } else if (anchor?.closest("details")) {
    anchor.closest("details").open = true;
    anchor.scrollIntoView();
  }
}
goToAnchor();
addEventListener("hashchange", goToAnchor);

// In a one-line word, Enter submits as it does in the other fields.
document.getElementById("w")?.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey) {
    event.preventDefault();
    form.requestSubmit();
  }
});
