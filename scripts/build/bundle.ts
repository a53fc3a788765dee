/** esbuild, taking `npm:` imports from Deno's cache at the versions that deno.lock holds. */
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "npm:esbuild@0.28.2";

export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

export interface Bundle {
  /** Text by path. */
  files: Map<string, string>;
  /** Our licence, and those of the packages that went in. */
  notices: string;
}

/** Links each cached package into a `node_modules`, where esbuild knows how to look. */
async function linkPackages(entry: string, modules: string): Promise<void> {
  const { stdout, success } = await new Deno.Command(Deno.execPath(), {
    args: ["info", "--quiet", "--json", entry],
    cwd: ROOT,
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`Cannot list the packages of ${entry}`);
  const info = new TextDecoder().decode(stdout);
  const packages: Record<string, { name: string; localPath: string; dependencies: string[] }> =
    JSON.parse(info).npmPackages;
  // That list covers the whole lock file, where the test tools have other versions of some.
  const needed = new Set(Array.from(info.matchAll(/"npmPackage": *"([^"]+)"/g), ([, id]) => id));
  for (const id of needed) {
    const { name, localPath, dependencies } = packages[id];
    for (const other of dependencies) needed.add(other);
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(localPath, join(modules, name), "junction");
  }
}

function licence(modules: string, name: string): string {
  const folder = join(modules, name);
  const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!file) throw new Error(`${name} has no licence file to pass on`);
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const text = readFileSync(join(folder, file), "utf8").trim();
  return `${name} ${manifest.version}\n\n${text}\n`;
}

export async function bundle(entry: string, options: esbuild.BuildOptions): Promise<Bundle> {
  const stage = await Deno.makeTempDir();
  const modules = join(stage, "node_modules");
  try {
    await linkPackages(entry, modules);
    const { outputFiles, metafile } = await esbuild.build({
      entryPoints: [entry],
      absWorkingDir: ROOT,
      bundle: true,
      target: "es2022",
      // The CommonJS build of jsonc-parser hides its imports from bundlers.
      mainFields: [...options.platform === "browser" ? ["browser"] : [], "module", "main"],
      // Fields that the constructor sets need no declaration of their own.
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      preserveSymlinks: true,
      legalComments: "none",
      plugins: [{
        name: "npm",
        setup: ({ onResolve, resolve }) =>
          onResolve(
            { filter: /^npm:/ },
            ({ path, kind }) =>
              resolve(path.slice(4).replace(/(?<=.)@[^/]+/, ""), { kind, resolveDir: stage }),
          ),
      }],
      ...options,
      write: false,
      metafile: true,
    });
    const names = Object.keys(metafile.inputs)
      .flatMap((path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
    return {
      files: new Map(outputFiles.map(({ path, text }) => [path, text])),
      notices: [
        `envyfree\n\n${readFileSync(join(ROOT, "LICENSE"), "utf8")}`,
        ...[...new Set(names)].sort().map((name) => licence(modules, name)),
      ].join("\n\n"),
    };
  } finally {
    rmSync(stage, { recursive: true });
  }
}

export async function minifyCss(css: string, target: string[]): Promise<string> {
  return (await esbuild.transform(css, { loader: "css", minify: true, target })).code;
}

export function stopBundler(): Promise<void> {
  return esbuild.stop();
}
