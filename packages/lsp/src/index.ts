export { serve, type ServerOptions } from "./server/serve.ts";
