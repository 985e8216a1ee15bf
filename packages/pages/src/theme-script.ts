/**
 * Applies the reader's choice of light or dark, and makes a `.switch-theme` button change it. Load
 * it in the head, without `defer`, so that the page does not flash.
 */
export const THEME_SCRIPT: string = String.raw`{
const root = document.documentElement;

// Storage throws where the reader has forbidden it.
function stored(action) {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

root.classList.add("has-script");
const chosenTheme = stored((storage) => storage.getItem("jvx-theme"));
if (chosenTheme) root.dataset.theme = chosenTheme;

function switchTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  if (theme === system) delete root.dataset.theme;
  else root.dataset.theme = theme;
  stored((storage) => storage.setItem("jvx-theme", root.dataset.theme ?? ""));
}

addEventListener("click", ({ target }) => {
  if (target.closest?.(".switch-theme")) switchTheme();
});
}
`;
