// Fills a fold of a tree with the list that website/folding_tree.py wrote elsewhere. If that fails, its link stays.

const pages = new Map();

async function read(address) {
  const answer = await fetch(address);
  if (!answer.ok) throw new Error(`${answer.url}: ${answer.status}`);
  return new DOMParser().parseFromString(await answer.text(), "text/html");
}

export async function fill(link) {
  const [address, id] = link.href.split("#");
  // This page too is read afresh, since its own lists have changed.
  if (!pages.has(address)) pages.set(address, read(address));
  try {
    const list = (await pages.get(address)).getElementById(decodeURIComponent(id)).cloneNode(true);
    // Only one level is taken, so the page grows with what the reader opens.
    for (const inner of list.querySelectorAll(":scope > li > details > ul")) {
      const further = Object.assign(document.createElement("a"), { className: "elsewhere", textContent: "…" });
      further.setAttribute("href", `#${inner.id}`);
      inner.parentElement.open = false;
      inner.replaceWith(further);
    }
    for (const each of [list, ...list.querySelectorAll("[id]")]) each.removeAttribute("id");
    for (const each of list.querySelectorAll("a")) each.href = new URL(each.getAttribute("href"), address);
    link.replaceWith(list);
  } catch {
    pages.delete(address);
  }
}
