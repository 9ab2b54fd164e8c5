// The export panel: two menus made from the plain links, and the start of whatever they choose.
const START = 700;
let pending = new AbortController();

const part = (name) => document.getElementById(`export-${name}`);
const fill = (menu, names) => menu.replaceChildren(...names.map((name, index) => new Option(name, index)));
const links = () => [...document.querySelectorAll(".exports dd")[part("what").value].querySelectorAll("a")];

async function showStart(link) {
  const box = part("start");
  part("show").hidden = true;
  box.textContent = "Fetching…";
  try {
    const reply = await fetch(link.href, { signal: pending.signal });
    const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    for (let piece; text.length <= START && !(piece = await reader.read()).done; ) {
      text += piece.value;
    }
    reader.cancel();
    box.textContent = reply.ok ? text.slice(0, START) + (text.length > START ? " …" : "") : "The server is busy. Try again in a few seconds.";
  } catch (error) {
    if (error.name !== "AbortError") {
      box.textContent = "The server did not answer.";
    }
  }
}

// The menus keep the visitor's choice when the form changes. Headings differ in their numbers from one result to the next.
const chosen = { what: "", format: "" };
const withoutNumbers = (text) => text.replace(/[\d,]+/g, "");

function select(name) {
  part(name).selectedIndex = Math.max(0, [...part(name).options].findIndex(({ text }) => withoutNumbers(text) === chosen[name]));
}

function choose() {
  const link = links()[part("format").value];
  pending.abort();
  pending = new AbortController();
  part("download").href = part("copy").dataset.copyFrom = link.getAttribute("href");
  part("show").hidden = false;
  part("show").onclick = () => showStart(link);
  part("start").textContent = "This export takes a few seconds to compute.";
  return link;
}

function chooseAndShow() {
  const link = choose();
  if (link.dataset.light === "true") {
    showStart(link);
  }
}

function listFormats() {
  fill(part("format"), links().map((link) => link.textContent));
  select("format");
}

// Nothing is fetched until the panel comes into view.
const arrival = new IntersectionObserver((entries) => {
  if (entries.some((entry) => entry.isIntersecting)) {
    arrival.disconnect();
    chooseAndShow();
  }
}, { rootMargin: "200px" });

function setUp() {
  arrival.disconnect();
  if (part("what")) {
    fill(part("what"), [...document.querySelectorAll(".exports dt")].map((name) => name.textContent));
    select("what");
    listFormats();
    choose();
    part("start").textContent = "The start of the export will appear here.";
    arrival.observe(part("start"));
  }
}

setUp();
document.addEventListener("htmx:afterSwap", ({ target }) => target.id === "result" && setUp());
document.addEventListener("change", ({ target }) => {
  if (target.closest(".exports")) {
    chosen[target === part("what") ? "what" : "format"] = withoutNumbers(target.selectedOptions[0].text);
    listFormats();
    chooseAndShow();
  }
});
