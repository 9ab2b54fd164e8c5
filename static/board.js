// The clickable board of /word. Each column is a group of radio buttons; a move rewrites the word in the form.
const form = document.getElementById("form");

function kings() {
  return [...document.querySelectorAll(".squares :checked")];
}

// The alphabet is fixed too, or the board would shrink when its highest king moves down.
function show(letters) {
  const board = document.querySelector(".squares");
  const single = [...board.querySelectorAll("input")].every((square) => square.value.length === 1);
  form.elements.w.value = single ? letters.join("") : letters.join(",") + (letters.length === 1 ? "," : "");
  form.elements.k.value = board.dataset.k;
  if (board.dataset.first === "0") {
    form.elements.first.value = "0";
  }
  form.requestSubmit();
}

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
