// The grid of close pairs. Changing a square turns the rule into the matrix that the grid shows.
const form = document.getElementById("form");

function matrix() {
  const rows = [...document.querySelectorAll("#pairs tr")].slice(1);
  return rows.map((row) => [...row.querySelectorAll("input")].map((square) => Number(square.checked)).join("")).join(",");
}

// One field holds either numbers or a matrix, so the text that is not in use is kept until its kind is chosen again.
let holdsMatrix = form?.elements.kind?.value === "matrix";
let otherText = "";

form?.addEventListener("input", ({ target }) => {
  const { kind, rule } = form.elements;
  const clicked = target.closest("#pairs");
  if (clicked) {
    kind.value = "matrix";
  } else if (target !== kind) {
    return;
  }
  if (holdsMatrix !== (kind.value === "matrix")) {
    holdsMatrix = !holdsMatrix;
    [rule.value, otherText] = [otherText, rule.value];
  }
  if (clicked || rule.value === "") {
    rule.value = holdsMatrix ? matrix() : kind.value === "sum" ? "2..4" : "1";
  }
});

document.addEventListener("keydown", (event) => {
  const [down, right] = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key] ?? [];
  const [, row, column] = event.target.id.match(/^pair-(\d+)-(\d+)$/) ?? [];
  if (row && down !== undefined) {
    event.preventDefault();
    document.getElementById(`pair-${Number(row) + down}-${Number(column) + right}`)?.focus();
  }
});
