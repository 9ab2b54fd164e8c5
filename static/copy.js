// Every Copy button, and the long numbers that open to all their digits.
async function fetched(address) {
  const reply = await fetch(address);
  if (!reply.ok) {
    throw new Error(reply.statusText);
  }
  return reply;
}

// Without the clipboard API, WebKit copies only a text that is there before the click ends.
function fetchedDuringClick(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.send();
  if (request.status !== 200) {
    throw new Error(request.statusText);
  }
  return request.responseText;
}

// A number too long for the page is fetched; after the # of its source comes its place in the reply.
async function digitsOf(number) {
  const digits = number.querySelector(".digits");
  if (number.dataset.source) {
    const [address, place] = number.dataset.source.split("#");
    digits.textContent = place.split(".").reduce((value, key) => value[key], await (await fetched(address)).json());
    delete number.dataset.source;
  }
  return digits.textContent;
}

async function textFor(button) {
  const { copy, copyLink, copyFrom, copyMaths, copyText } = button.dataset;
  if (copyLink) {
    return new URL(copyLink, location.href).href;
  } else if (copyFrom) {
    return navigator.clipboard ? (await fetched(copyFrom)).text() : fetchedDuringClick(copyFrom);
  } else if (copyText !== undefined) {
    return button.closest(".copyable").querySelector("[data-text]").textContent;
  } else if (copyMaths) {
    const lines = [...button.closest(".block").querySelectorAll(".maths")].map((line) => line.dataset[copyMaths]);
    return lines.map((line) => (copyMaths === "tex" && lines.length > 1 ? `\\[ ${line} \\]` : line)).join("\n");
  }
  return copy || digitsOf(button.closest(".long"));
}

// WebKit allows a write only during the click, so the clipboard is handed the promise of a text that is yet to come.
// The clipboard API exists only on https and localhost.
async function write(coming) {
  if (navigator.clipboard && window.ClipboardItem) {
    return navigator.clipboard.write([new ClipboardItem({ "text/plain": coming.then((text) => new Blob([text], { type: "text/plain" })) })]);
  }
  const text = await coming;
  document.addEventListener("copy", (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  }, { once: true });
  if (!document.execCommand("copy")) {
    throw new Error("The browser refused to copy.");
  }
}

document.addEventListener("click", async (event) => {
  const button = event.target.closest("[data-copy], [data-copy-link], [data-copy-from], [data-copy-maths], [data-copy-text]");
  if (button) {
    button.dataset.label ??= button.textContent;
    const outcome = await write(textFor(button)).then(() => "Copied", () => "Could not copy");
    button.textContent = document.getElementById("status").textContent = outcome;
    setTimeout(() => (button.textContent = button.dataset.label), 2000);
  }
});

document.addEventListener("toggle", ({ target }) => {
  if (target.matches(".long[open]")) {
    const digits = target.querySelector(".digits");
    if (!target.querySelector("button")) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy all digits" });
      button.dataset.copy = "";
      target.append(button);
    }
    digits.textContent ||= "Fetching the digits…";
    digitsOf(target).catch(() => (digits.textContent = "The server did not send the digits. Close and open to try again."));
  }
}, true);
