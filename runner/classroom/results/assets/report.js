// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
document.addEventListener("click", ({ target }) => {
  const work = target.closest("[data-work]");
  if (!work) return;
  // The block is markup that the runner wrote, with every user's text in it escaped.
  document.getElementById("work").innerHTML = document.getElementById(work.dataset.work).textContent;
  document.querySelector("dialog").showModal();
});
