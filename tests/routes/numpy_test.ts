import assert from "node:assert/strict";
import { solveBatch } from "../../mod.ts";
import { CLI, output, ROOT, withFiles } from "../support/process.ts";

/** Debian's NumPy belongs to Debian's Python. */
const PYTHON = Deno.env.get("PYTHON") ?? "/usr/bin/python3";
const COMMANDS = [[Deno.execPath(), ...CLI], ["node", "dist/cli/cli.js"]];

const PRELUDE = `
import io, json, subprocess, sys
import numpy as np

def saved(array, version=None):
    file = io.BytesIO()
    np.lib.format.write_array(file, array, version)
    return file.getvalue()

def batch(data, *flags):
    return subprocess.run([*sys.argv[1:], "batch", *flags], input=data, capture_output=True)

values = np.random.default_rng(1).integers(0, 100, (50, 4, 4))
`;

async function python(code, command = COMMANDS[0]) {
  return JSON.parse(await output(PYTHON, ["-c", PRELUDE + code, ...command]));
}

Deno.test("NumPy reads what solveBatch gives, from Deno and from Node", async () => {
  for (const command of COMMANDS) {
    const { values, ...arrays } = await python(
      `
run = batch(saved(values.astype(float)), "--total", "-100", "--rule", "maximin", "--jobs", "2")
result = np.load(io.BytesIO(run.stdout))
assert all(array.shape == (50, 4) for array in result.values())
print(json.dumps({name: array.ravel().tolist() for name, array in {"values": values, **result}.items()}))
`,
      command,
    );
    const expected = solveBatch(Float64Array.from(values), {
      size: 4,
      total: -100,
      rule: "maximin",
      withGains: true,
    });
    assert.deepEqual(Object.keys(arrays), ["assignment", "money", "gains"]);
    for (const name in arrays) assert.deepEqual(arrays[name], [...expected[name]]);
  }
});

Deno.test("every version, type, order and byte order gives the same archive", async () => {
  const [count, different] = await python(`
types = [end + kind for end in "<>" for kind in "f8 f4 i8 i4 i2 u8 u4 u2".split()] + ["i1", "u1"]
files = [saved(values.astype(kind)) for kind in types]
files += [saved(np.asfortranarray(values), (version, 0)) for version in (1, 2, 3)]
archives = [batch(file).stdout for file in files]
empty = np.load(io.BytesIO(batch(saved(values[:0])).stdout))
assert archives[0] and empty["money"].shape == (0, 4)
print(json.dumps([len(archives), len(set(archives))]))
`);
  assert.deepEqual([count, different], [21, 1]);
});

Deno.test("any other array is refused by name", async () => {
  const refusals = await python(`
good = saved(values)
holed = values.astype(float)
holed[7, 1, 2] = np.nan
files = [saved(values.astype(kind)) for kind in ("f2", complex, bool, object, str, [("a", "f8")])]
files += [saved(values[0]), saved(values[:, :3]), saved(holed), saved(values + 2**60 + 1)]
files += [good[:-8], good[:20], good[:6] + b"\\x04" + good[7:]]
runs = [batch(file) for file in files] + [batch(good, "--rent", "5"), batch(b"{}", "--total", "5")]
assert all(run.returncode == 2 and not run.stdout for run in runs)
print(json.dumps([run.stderr.decode() for run in runs]))
`);
  const expected = [
    /float16/,
    /complex/,
    /bool/,
    /object/,
    /str/,
    /structured/,
    /\(4, 4\).*values\[None\]/,
    /\(50, 3, 4\)/,
    /Economy 7.*NaN/,
    /a float would round/,
    /needs 6400/,
    /header is damaged/,
    /version 4/,
    /--rent means nothing/,
    /--total is for an array/,
  ];
  assert.equal(refusals.length, expected.length);
  refusals.forEach((text, at) => assert.match(text, expected[at]));
});

Deno.test("the manual's Python runs as it stands", () => {
  const [, code] = /```python\n([^`]*)```/.exec(Deno.readTextFileSync(`${ROOT}docs/batch.md`));
  return withFiles(
    { envyfree: `#!/bin/sh\nexec node "${ROOT}dist/cli/cli.js" "$@"\n` },
    async (folder) => {
      Deno.chmodSync(`${folder}/envyfree`, 0o755);
      const env = { PATH: `${folder}:${Deno.env.get("PATH")}` };
      const meanGain = Number(await output(PYTHON, ["-c", code], "", folder, env));
      assert.ok(meanGain > 0 && meanGain < 1);
    },
  );
});

Deno.test("an array of several pieces comes back whole, and its faults count from its start", async () => {
  const [largestMiss, refusal] = await python(`
many = np.random.default_rng(2).integers(0, 100, (600_000, 2, 2))
result = np.load(io.BytesIO(batch(saved(np.asfortranarray(many.astype("i1")))).stdout))
leads = many[:, :, 0] - many[:, :, 1]
miss = np.abs(result["money"][:, 1] - leads.sum(axis=1) / 4).max()
holed = many.astype(float)
holed[555_555, 1, 0] = np.nan
refused = batch(saved(holed))
assert not refused.stdout
print(json.dumps([miss, refused.stderr.decode()]))
`);
  assert.ok(largestMiss < 1e-9);
  assert.match(refusal, /Economy 555555/);
});
