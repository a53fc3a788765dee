/**
 * A reply that only the host can open. The sender agrees a secret with the host's public key by
 * ECDH on P-256, from a key pair that is used once. HKDF makes an AES-GCM key of it.
 */
import { listOf } from "../../../core/mod.ts";
import { checksum } from "../../model/checksum.ts";
import { toBytes, toText } from "./bytes.ts";

const CURVE = { name: "ECDH", namedCurve: "P-256" };
const POINT_BYTES = 65;
const NONCE_BYTES = 12;
const NUMBER_BYTES = 8;

/** Both are base64url: a raw point, and PKCS #8. */
export interface Keys {
  publicKey: string;
  privateKey: string;
}

/** Every invitation has a key of its own, which names it. */
export function invitationId(publicKey: string): string {
  return checksum(publicKey);
}

export function subtle(): SubtleCrypto {
  if (crypto.subtle) return crypto.subtle;
  throw new TypeError(
    "A browser seals answers only on a page from a file, or from an address that starts with https",
  );
}

export async function makeKeys(): Promise<Keys> {
  const { publicKey, privateKey } = await subtle().generateKey(CURVE, true, ["deriveBits"]);
  return {
    publicKey: toText(new Uint8Array(await subtle().exportKey("raw", publicKey))),
    privateKey: toText(new Uint8Array(await subtle().exportKey("pkcs8", privateKey))),
  };
}

/** Throws unless a reply could be sealed for this key. */
export async function checkPublicKey(publicKey: string): Promise<void> {
  await seal(publicKey, [], 0);
}

async function sharedKey(
  ownPrivate: string,
  otherPublic: BufferSource,
  sender: Uint8Array,
  host: string,
  format: number,
): Promise<CryptoKey> {
  const own = await subtle().importKey("pkcs8", toBytes(ownPrivate), CURVE, false, ["deriveBits"]);
  const other = await subtle().importKey("raw", otherPublic, CURVE, false, []);
  const secret = await subtle().deriveBits({ name: "ECDH", public: other }, own, 256);
  return subtle().deriveKey(
    {
      name: "HKDF",
      hash: "SHA-256",
      salt: Uint8Array.of(...sender, ...toBytes(host)),
      info: new TextEncoder().encode(`envyfree reply ${format}`),
    },
    await subtle().importKey("raw", secret, "HKDF", false, ["deriveKey"]),
    { name: "AES-GCM", length: 256 },
    false,
    ["encrypt", "decrypt"],
  );
}

/** Every number takes eight bytes, so that a reply's length says nothing about them. */
export async function seal(hostKey: string, numbers: number[], format: number): Promise<string> {
  const plain = new DataView(new ArrayBuffer(NUMBER_BYTES * numbers.length));
  numbers.forEach((number, k) => plain.setFloat64(NUMBER_BYTES * k, number));
  const once = await makeKeys();
  const sender = toBytes(once.publicKey);
  const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const key = await sharedKey(once.privateKey, toBytes(hostKey), sender, hostKey, format);
  const sealed = new Uint8Array(await subtle().encrypt({ name: "AES-GCM", iv }, key, plain));
  return invitationId(hostKey) + toText(Uint8Array.of(...sender, ...iv, ...sealed));
}

/** Throws unless the text is whole, and was sealed for these keys in this format. */
export async function unseal(
  { publicKey, privateKey }: Keys,
  text: string,
  format: number,
): Promise<number[]> {
  const bytes = toBytes(text.slice(invitationId(publicKey).length));
  const sender = bytes.slice(0, POINT_BYTES);
  const iv = bytes.slice(POINT_BYTES, POINT_BYTES + NONCE_BYTES);
  const sealed = bytes.slice(POINT_BYTES + NONCE_BYTES);
  const key = await sharedKey(privateKey, sender, sender, publicKey, format);
  const plain = new DataView(await subtle().decrypt({ name: "AES-GCM", iv }, key, sealed));
  return listOf(plain.byteLength / NUMBER_BYTES, (at) => plain.getFloat64(NUMBER_BYTES * at));
}
