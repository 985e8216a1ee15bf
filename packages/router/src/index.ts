export { parseAddress, parseNodeId, type Endpoint, type NodeAddress } from "./address.ts";
export type { NodeAdvert } from "./advert.ts";
export { RouterError, type Refusal, type RouterErrorCode } from "./errors.ts";
export { startRouter } from "./router.ts";
export { nodeIdIn } from "./state.ts";
export type {
  Delivery,
  EngineMessage,
  PeerInfo,
  Permanence,
  Router,
  RouterEvent,
  RouterLimits,
  RouterOptions,
  SendOptions,
  TransportPrefs,
  VersionRange,
} from "./types.ts";
