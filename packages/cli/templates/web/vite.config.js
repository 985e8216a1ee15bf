import { juvix } from "./vite-plugin-juvix.js";

export default {
  // Each of these Juvix files has a `main`, and becomes `src/generated/NAME.ts`.
  plugins: [juvix(["Count", "CounterLogic", "Create", "Increment"])],
};
