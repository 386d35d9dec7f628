// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
const { compare } = new Intl.Collator(undefined, { numeric: true });

function sortBy(heading) {
  const body = heading.closest("table").tBodies[0];
  const isAscending = heading.getAttribute("aria-sort") !== "ascending";
  for (const other of heading.parentElement.children) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", isAscending ? "ascending" : "descending");
  const keyed = [...body.rows].map((row) => {
    const { dataset, textContent } = row.cells[heading.cellIndex];
    return { row, key: dataset.sort ?? textContent };
  });
  const order = heading.cellIndex === 0 ? compare : (a, b) => a - b;
  keyed.sort((a, b) => (isAscending ? order(a.key, b.key) : order(b.key, a.key)));
  body.replaceChildren();
  for (const { row } of keyed) body.append(row);
}

document.addEventListener("click", ({ target }) => {
  const heading = target.closest("#grid thead th");
  if (heading) sortBy(heading);
});

document.addEventListener("input", ({ target }) => {
  if (!target.matches("#grid input")) return;
  const wanted = target.value.trim().toLowerCase();
  for (const row of document.querySelectorAll("#grid tbody tr")) {
    row.hidden = !row.cells[0].textContent.toLowerCase().includes(wanted);
  }
});
