// The clickable board of /word. Each column is a group of radio buttons; a move rewrites the word in the form.
const form = document.getElementById("form");

// The fields that the board filled in. They are remembered for each address, so that Back does not pass them off as typed.
const storageKey = () => `pinned ${location.search}`;
const pinned = new Set(sessionStorage.getItem(storageKey())?.split(" ").filter(Boolean).map((name) => form.elements[name]));
document.addEventListener("htmx:afterSettle", () => sessionStorage.setItem(storageKey(), [...pinned].map(({ name }) => name).join(" ")));

function kings() {
  return [...document.querySelectorAll(".squares :checked")];
}

// The alphabet is fixed too, or the board would shrink when its highest king moves down.
function show(letters) {
  const board = document.querySelector(".squares");
  const single = [...board.querySelectorAll("input")].every((square) => square.value.length === 1);
  form.elements.w.value = single ? letters.join("") : letters.join(",") + (letters.length === 1 ? "," : "");
  pin(form.elements.k, board.dataset.k);
  pin(form.elements.first, board.dataset.first === "0" ? "0" : "");
  form.requestSubmit();
}

function pin(field, value) {
  if (field.value === "") {
    field.value = value;
    pinned.add(field);
  }
}

// What the board filled in is cleared when a word is typed, unless the visitor has set it since.
form.addEventListener("input", ({ target }) => {
  pinned.delete(target);
  if (target.id === "w") {
    pinned.forEach((field) => (field.value = ""));
    pinned.clear();
  }
});

// The board is redrawn with every move, and must stay where it was under the pointer.
let place = { page: 0, board: 0 };
document.addEventListener("htmx:beforeSwap", () => {
  place = { page: scrollY, board: document.querySelector(".playing")?.parentElement.scrollLeft ?? 0 };
});
document.addEventListener("htmx:afterSwap", () => {
  document.querySelector(".playing")?.parentElement.scrollTo({ left: place.board });
  scrollTo({ top: place.page });
});

document.addEventListener("change", (event) => {
  if (event.target.closest(".squares")) {
    show(kings().map((king) => king.value));
  }
});

document.addEventListener("click", (event) => {
  const change = event.target.dataset.columns;
  if (change) {
    const letters = kings().map((king) => king.value);
    show(change === "1" ? [...letters, letters.at(-1)] : letters.slice(0, Math.max(1, letters.length - 1)));
  }
});

// Up and down move a king, as in any radio group; left and right go to the next king.
document.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step && event.target.closest(".squares")) {
    event.preventDefault();
    const all = kings();
    all[all.indexOf(event.target) + step]?.focus();
  }
});
