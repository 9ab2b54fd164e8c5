// The grid of close pairs. Changing a square turns the rule into the matrix that the grid shows.
const form = document.getElementById("form");

function matrix() {
  const rows = [...document.querySelectorAll("#pairs tr")].slice(1);
  return rows.map((row) => [...row.querySelectorAll("input")].map((square) => Number(square.checked)).join("")).join(",");
}

form?.addEventListener("input", ({ target }) => {
  const { kind, rule } = form.elements;
  if (target.closest("#pairs") || (target === kind && kind.value === "matrix" && matrix())) {
    kind.value = "matrix";
    rule.value = matrix();
  } else if (target === kind && kind.value !== "matrix" && /^([01]{2,}(,[01]{2,})+)?$/.test(rule.value)) {
    rule.value = kind.value === "sum" ? "2..4" : "1";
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
