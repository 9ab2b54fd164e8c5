// A box that scrolls says on which sides it goes on, even where scroll bars are hidden, and can be reached by keyboard.
const BOXES = ".scroll, .maths, .digits, .calculator form";

function mark(box) {
  const sides = {
    left: box.scrollLeft > 1,
    right: !box.matches("form") && box.scrollLeft + box.clientWidth < box.scrollWidth - 1,
    up: box.scrollTop > 1,
    down: !box.matches(".maths") && box.scrollTop + box.clientHeight < box.scrollHeight - 4,
  };
  box.dataset.more = Object.keys(sides).filter((side) => sides[side]).join(" ");
  if (box.dataset.more) {
    box.tabIndex = 0;
  }
}

function markAll() {
  document.querySelectorAll(BOXES).forEach(mark);
}

markAll();
document.fonts.ready.then(markAll);
document.fonts.addEventListener("loadingdone", markAll);
addEventListener("resize", markAll);
document.addEventListener("toggle", markAll, true);
document.addEventListener("htmx:afterSettle", markAll);
new MutationObserver(markAll).observe(document.body, { childList: true, subtree: true }); // previews and digits come later
document.addEventListener("scroll", ({ target }) => target.matches?.(BOXES) && mark(target), true);
