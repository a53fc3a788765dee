/** The library's declarations. Compiling without Deno's types also shows that it needs none. */
import { join, posix } from "node:path";
import { dts } from "npm:rollup-plugin-dts@6.5.1";
import { type Plugin, rollup } from "npm:rollup@4.71.1";
import ts from "npm:typescript@5.9.3";
import { ROOT } from "./bundle.ts";

/** Text by file name: `mod.d.ts`, `read.d.ts` and what they share. Only public types are left. */
export async function buildDeclarations(): Promise<Map<string, string>> {
  const declarations = emitDeclarations();
  const fromMemory: Plugin = {
    name: "memory",
    resolveId: (path, importer = "/") =>
      posix.resolve(posix.dirname(importer), path.replace(/(?:\.d)?\.ts$/, ".d.ts")),
    load: (path) => declarations.get(path),
  };
  const build = await rollup({
    input: { mod: "/mod.d.ts", read: "/read.d.ts" },
    plugins: [fromMemory, dts()],
  });
  const { output } = await build.generate({ format: "es", chunkFileNames: "shared.d.ts" });
  return new Map(
    output.flatMap((file) => file.type === "chunk" ? [[file.fileName, file.code]] : []),
  );
}

/** Text by path, for every file of the source. */
function emitDeclarations(): Map<string, string> {
  const program = ts.createProgram([join(ROOT, "mod.ts"), join(ROOT, "read.ts")], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    types: [],
    allowImportingTsExtensions: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ROOT,
    outDir: "/",
  });
  const emitted = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text) => emitted.set(path, text));
  // This compiler cannot follow `npm:` imports, so the reader's insides are left to Deno's check.
  const faults = [...ts.getPreEmitDiagnostics(program), ...diagnostics]
    .filter(({ file }) => !file?.text.includes(`from "npm:`));
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost({})));
  return emitted;
}
