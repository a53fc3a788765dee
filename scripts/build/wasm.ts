/** Compiles the kernels into core/kernels/wasm.ts. With --check, fails if that file would change. */
import { fileURLToPath } from "node:url";
import asc from "npm:assemblyscript@0.28.20/asc";
import { bytesAsText } from "../../core/kernels/bytes.ts";

const kernels = new URL("../../core/kernels/", import.meta.url);
const flags =
  "-O3 --shrinkLevel 2 --noAssert --enable simd --runtime stub --importMemory --noExportMemory";

let binary: Uint8Array = new Uint8Array();
const { error, stderr } = await asc.main(
  ["assembly/simd.ts", "--baseDir", fileURLToPath(kernels), "-o", "simd.wasm", ...flags.split(" ")],
  {
    writeFile(_name: string, contents: Uint8Array | string): void {
      if (typeof contents !== "string") binary = contents;
    },
  },
);
if (error) throw new Error(stderr.toString());

const source = `// Generated from assembly/simd.ts by \`deno task wasm\`. Do not edit.
export const WASM: string =
  '${bytesAsText(binary)}';
`;
const target = new URL("wasm.ts", kernels);
if (!Deno.args.includes("--check")) {
  Deno.writeTextFileSync(target, source);
} else if (Deno.readTextFileSync(target) !== source) {
  console.error("core/kernels/wasm.ts differs from a rebuild: run `deno task wasm`");
  Deno.exit(1);
}
console.log(`The embedded wasm matches its source (${binary.length} bytes).`);
