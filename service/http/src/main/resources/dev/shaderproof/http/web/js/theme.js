// A classic script, so that it runs before the first paint. With no choice, the system's theme holds.
{
  const key = "shaderproof.theme";
  const root = document.documentElement;
  try {
    root.dataset.theme = localStorage.getItem(key) ?? "";
  } catch {
    // Where storage is forbidden, the choice lasts as long as the page.
  }
  addEventListener("DOMContentLoaded", () => {
    document.getElementById("theme")?.addEventListener("click", () => {
      const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      root.dataset.theme = (root.dataset.theme || system) === "dark" ? "light" : "dark";
      try {
        localStorage.setItem(key, root.dataset.theme === system ? "" : root.dataset.theme);
      } catch {
        // As above.
      }
    });
  });
}
