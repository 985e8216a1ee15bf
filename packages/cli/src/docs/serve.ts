import type { SiteFiles } from "@jvx/docs";
import type { Context } from "../context.ts";
import { runOrWatch } from "../watch.ts";
import { openInBrowser } from "./browser.ts";
import { Preview } from "./preview.ts";

/** Serves until the process is stopped. While the sources have errors, the last good site stays. */
export async function serve(
  context: Context,
  flags: { readonly port?: number; readonly open?: true },
  readme: string,
  generate: (context: Context) => SiteFiles,
): Promise<void> {
  const { terminal } = context;
  const preview = new Preview();
  const url = await preview.listen(flags.port);
  let isAnnounced = false;
  try {
    await runOrWatch(context, { watch: true }, [readme], (current) => {
      preview.show(generate(current));
      if (isAnnounced) return;
      isAnnounced = true;
      terminal.print(url);
      if (flags.open) openInBrowser(terminal, url);
    });
  } finally {
    preview.close();
  }
}
