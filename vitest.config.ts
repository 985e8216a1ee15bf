import { defineConfig } from "vitest/config";

// Packages import each other's sources, so that only tests of the executable need a build.
const conditions = ["jvx-source", "node"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
