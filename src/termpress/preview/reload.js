// In the preview only: reload after each edit, and show the errors of one that cannot be built.

const shown = new URL(import.meta.url).searchParams.get("build");
const notice = document.createElement("aside");
notice.setAttribute("role", "alert");
notice.lang = "en";
notice.dir = "ltr";
notice.tabIndex = 0;
notice.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; max-height: 45vh; overflow: auto;
  padding: 1rem 1.5rem; background: #6d1a1a; color: #fff; font: 0.9rem/1.6 ui-monospace, monospace;
  white-space: pre-wrap; overflow-wrap: anywhere`;

async function look() {
  const { build, errors } = await (await fetch(new URL("state", import.meta.url))).json();
  if (build !== shown) return location.reload();
  if (!errors.length) return notice.remove();
  const text = ["This is the last site that could be built.", ...errors].join("\n\n");
  if (notice.textContent !== text) notice.textContent = text;
  if (!notice.isConnected) document.body.append(notice);
}

for (;;) {
  // The server may be restarting.
  if (!document.hidden) await look().catch(() => {});
  await new Promise((resume) => setTimeout(resume, 100));
}
