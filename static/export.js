// The export panel: two menus made from the plain links, and the start of whatever they choose.
const START = 700;
let pending = new AbortController();

const part = (name) => document.getElementById(`export-${name}`);
const format = (link) => new URLSearchParams(link.search).get("format") ?? "json";
const links = () => [...document.querySelectorAll(".exports dd")[part("what").selectedIndex].querySelectorAll("a")];

function offer(address) {
  part("download").href = part("copy").dataset.copyFrom = address;
  part("download").hidden = !address;
  part("copy").hidden = !address || address.includes("format=xlsx");
}

// A spreadsheet is previewed as CSV. An export that is too long gives way to a shorter one of the same words, and says so.
async function showStart(address) {
  const box = part("start");
  box.textContent = "Fetching…";
  try {
    const reply = await fetch(address.replace("format=xlsx", "format=csv"), { signal: pending.signal });
    if (!reply.ok) {
      const { error, parameter, nearest } = await reply.json();
      const shorter = parameter === "n" && nearest?.replace("format=csv", address.match(/format=\w+/));
      part("note").textContent = error + (shorter ? " This is that export instead." : "");
      box.textContent = "";
      offer(shorter || "");
      return shorter && showStart(shorter);
    }
    const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    for (let piece; text.length <= START && !(piece = await reader.read()).done; ) {
      text += piece.value;
    }
    reader.cancel();
    box.textContent = text.slice(0, START) + (text.length > START ? " …" : "");
  } catch (error) {
    if (error.name !== "AbortError") {
      box.textContent = "The server did not answer.";
    }
  }
}

// The menus keep the visitor's choice when the form changes. An export is known by its route and its OEIS entry.
const chosen = { what: "", format: "" };

function fill(name, labels, keys) {
  part(name).replaceChildren(...labels.map((label, index) => new Option(label.textContent, keys[index])));
  part(name).selectedIndex = Math.max(0, keys.indexOf(chosen[name]));
}

function kind(link) {
  const values = new URLSearchParams(link.search);
  return [link.pathname, values.get("entry"), values.get("total")].join();
}

function choose() {
  const link = links()[part("format").selectedIndex];
  pending.abort();
  pending = new AbortController();
  offer(link.getAttribute("href"));
  part("note").textContent = format(link) === "xlsx" ? "This file opens in Excel, LibreOffice and other spreadsheets. Long counts are text in it, so no digit is rounded away." : "";
  return link.getAttribute("href");
}

function listFormats() {
  fill("format", links(), links().map(format));
}

// Nothing is fetched until the panel comes into view.
const arrival = new IntersectionObserver((entries) => {
  if (entries.some((entry) => entry.isIntersecting)) {
    arrival.disconnect();
    showStart(choose());
  }
}, { rootMargin: "200px" });

function setUp() {
  arrival.disconnect();
  pending.abort();
  if (part("what")) {
    fill("what", [...document.querySelectorAll(".exports dt")], [...document.querySelectorAll(".exports dd a:first-child")].map(kind));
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
    chosen[target === part("what") ? "what" : "format"] = target.value;
    listFormats();
    showStart(choose());
  }
});
