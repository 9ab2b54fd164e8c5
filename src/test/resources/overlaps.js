// The pairs of texts on a page that are printed over one another. Pictures and formulas place their own text.
const boxes = [];
const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
while (walker.nextNode()) {
  const parent = walker.currentNode.parentElement;
  const text = walker.currentNode.data.trim();
  if (text && parent.checkVisibility() && !parent.closest("svg, .katex, .unseen, .skip, .scroll, select, textarea, details:not([open]) > :not(summary)")) {
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    boxes.push(...[...range.getClientRects()].map((box) => ({ box, text, node: walker.currentNode })));
  }
}
for (const control of document.querySelectorAll("button, select, textarea, input[type=text]")) {
  if (control.checkVisibility()) {
    boxes.push({ box: control.getBoundingClientRect(), text: control.id || control.textContent, node: control });
  }
}
const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.4 * Math.min(a.height, b.height);
return boxes.flatMap((a, i) => boxes.slice(0, i)
  .filter((b) => !a.node.contains(b.node) && overlap(a.box, b.box))
  .map((b) => `“${a.text.slice(0, 30)}” is printed over “${b.text.slice(0, 30)}”`));
