/**
 * A reply that only the host can open. The sender agrees a secret with the host's public key by
 * ECDH on P-256, from a key pair that is used once. HKDF makes an AES-GCM key of it.
 */
import { listOf, MAX_MAGNITUDE } from "../../core/mod.ts";
import { NEVER } from "../../household/input/values.ts";
import type { Valuation } from "../model/answer.ts";
import type { Draft } from "../model/draft.ts";
import { checksum, toBytes, toText } from "./bytes.ts";
import { demand, isIndex } from "./draft.ts";

const CURVE = { name: "ECDH", namedCurve: "P-256" };
const [POINT_BYTES, NONCE_BYTES, NUMBER_BYTES] = [65, 12, 8];
const PURPOSE = "envyfree reply 2";

/** Both are base64url: a raw point, and PKCS #8. */
export interface Keys {
  publicKey: string;
  privateKey: string;
}

export interface Reply extends Valuation {
  person: number;
}

/** Every invitation has a key of its own, which names it. */
export function invitationId(publicKey: string): string {
  return checksum(publicKey);
}

function subtle(): SubtleCrypto {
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

async function sharedKey(
  ownPrivate: string,
  otherPublic: BufferSource,
  sender: Uint8Array,
  host: string,
): Promise<CryptoKey> {
  const own = await subtle().importKey("pkcs8", toBytes(ownPrivate), CURVE, false, ["deriveBits"]);
  const other = await subtle().importKey("raw", otherPublic, CURVE, false, []);
  const secret = await subtle().deriveBits({ name: "ECDH", public: other }, own, 256);
  return subtle().deriveKey(
    {
      name: "HKDF",
      hash: "SHA-256",
      salt: Uint8Array.of(...sender, ...toBytes(host)),
      info: new TextEncoder().encode(PURPOSE),
    },
    await subtle().importKey("raw", secret, "HKDF", false, ["deriveKey"]),
    { name: "AES-GCM", length: 256 },
    false,
    ["encrypt", "decrypt"],
  );
}

/** Every number takes eight bytes, so that a reply's length says nothing about them. */
export async function seal(
  hostKey: string,
  { person, budget = Infinity, values }: Reply,
): Promise<string> {
  const numbers = [person, budget, ...values];
  const plain = new DataView(new ArrayBuffer(NUMBER_BYTES * numbers.length));
  numbers.forEach((number, k) => plain.setFloat64(NUMBER_BYTES * k, number));
  const once = await makeKeys();
  const sender = toBytes(once.publicKey);
  const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const key = await sharedKey(once.privateKey, toBytes(hostKey), sender, hostKey);
  const sealed = new Uint8Array(await subtle().encrypt({ name: "AES-GCM", iv }, key, plain));
  return invitationId(hostKey) + toText(Uint8Array.of(...sender, ...iv, ...sealed));
}

export async function unseal(
  { publicKey, privateKey }: Keys,
  text: string,
  { people, rooms }: Draft,
): Promise<Reply> {
  const id = invitationId(publicKey);
  if (!text.startsWith(id)) {
    throw new RangeError(
      "This reply answers another invitation: send them the current one, and ask for a new reply",
    );
  }
  try {
    const bytes = toBytes(text.slice(id.length));
    const sender = bytes.slice(0, POINT_BYTES);
    const end = POINT_BYTES + NONCE_BYTES;
    const key = await sharedKey(privateKey, sender, sender, publicKey);
    const plain = new DataView(
      await subtle().decrypt(
        { name: "AES-GCM", iv: bytes.slice(POINT_BYTES, end) },
        key,
        bytes.slice(end),
      ),
    );
    const [person, budget, ...values] = listOf(
      plain.byteLength / NUMBER_BYTES,
      (k) => plain.getFloat64(NUMBER_BYTES * k),
    );
    const isAmount = (amount: number) => Math.abs(amount) <= MAX_MAGNITUDE;
    demand(
      isIndex(person, people) && (isAmount(budget) || budget === Infinity) &&
        values.length === rooms.length,
    );
    demand(values.some(isAmount) && values.every((value) => isAmount(value) || value === NEVER));
    return { person, values, budget: isAmount(budget) ? budget : undefined };
  } catch {
    throw new RangeError("This reply is damaged: ask for it to be sent again");
  }
}
