import type { SiteFiles } from "@jvx/docs";
import type { Context } from "../context.ts";
import { runOrWatch } from "../watch.ts";
import { openInBrowser } from "./browser.ts";
import { Preview } from "./preview.ts";

/** Serves until the process is stopped. While more modules have errors than before, the last site stays. */
export async function serve(
  context: Context,
  flags: { readonly port?: number; readonly open?: true; readonly reloads?: boolean },
  readme: string | undefined,
  generate: (context: Context) => { files: SiteFiles; leftOut: number },
): Promise<void> {
  const { terminal } = context;
  const preview = new Preview(flags.reloads ?? true);
  const url = await preview.listen(flags.port);
  let isAnnounced = false;
  let shownWithout = Infinity;
  try {
    await runOrWatch(context, { watch: true }, [readme], (current) => {
      const { files, leftOut } = generate(current);
      if (leftOut <= shownWithout) preview.show(files);
      shownWithout = Math.min(shownWithout, leftOut);
      if (isAnnounced) return;
      isAnnounced = true;
      terminal.print(url);
      if (flags.open) openInBrowser(terminal, url);
    });
  } finally {
    preview.close();
  }
}
