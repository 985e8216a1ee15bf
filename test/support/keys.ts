import { IdentityError } from "@jvx/identity";

export const bytes = (text) => new TextEncoder().encode(text);
export const hex = (data) => Buffer.from(data).toString("hex");
export const unhex = (digits) => Uint8Array.from(Buffer.from(digits, "hex"));

/** The first key of RFC 8032, section 7.1, and its signature of the empty message. */
export const RFC_8032 = {
  seed: "9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60",
  publicKey: "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a",
  signature:
    "e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e06522490155" +
    "5fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b",
};

export function pem(label, digits) {
  const body = Buffer.from(digits, "hex").toString("base64");
  return `-----BEGIN ${label}-----\n${body}\n-----END ${label}-----\n`;
}

export const PRIVATE_PEM = pem("PRIVATE KEY", `302e020100300506032b657004220420${RFC_8032.seed}`);
export const publicPem = (key) => pem("PUBLIC KEY", `302a300506032b6570032100${key}`);

/** The `IdentityError` of an action that must fail, as "code: message". */
export async function refusal(action) {
  try {
    await action();
  } catch (error) {
    if (error instanceof IdentityError) return `${error.code}: ${error.message}`;
    throw error;
  }
  throw new Error("expected a refusal");
}
