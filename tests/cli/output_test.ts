import assert from "node:assert/strict";
import { HOUSEHOLD } from "../support/expect.ts";
import { CLI, cli, run, withFiles } from "../support/process.ts";
import { range } from "../support/random.ts";

const COMMAND = `'${Deno.execPath()}' ${CLI.join(" ")}`;
const shell = (script, input) => run("bash", ["-c", script], input);

Deno.test("a check that fails says so, though its reader has gone", async () => {
  const { out } = await shell(
    `(sleep 0.2; ${COMMAND} check examples/flat.csv examples/equal_split.csv --rent 3000) | true; echo \${PIPESTATUS[0]}`,
  );
  assert.equal(out, "1\n");
});

Deno.test("a file that cannot take the whole result is a failure", () =>
  withFiles({}, async (folder) => {
    const { code, err } = await shell(
      `trap '' XFSZ; ulimit -f 1; DENO_DIR=\${DENO_DIR:-~/.cache/deno} ${COMMAND} examples/flat.csv --rent 3000 --format html > ${folder}/report.html`,
    );
    assert.equal(code, 2);
    assert.match(err, /Cannot write the result/);
  }));

/** Linux's numbers for these requests. */
const UNLOCK_TERMINAL = 0x40045431;
const TERMINAL_NUMBER = 0x80045430;

/** Perl that opens `$near` and `$far` as the two ends of each kind of output. */
const CHANNELS = {
  pipe: "pipe($far, $near)",
  socket: `use Socket; socketpair($far, $near, AF_UNIX, SOCK_STREAM, 0);
    setsockopt($near, SOL_SOCKET, SO_SNDBUF, 3000)`,
  terminal: `open($far, "+<", "/dev/ptmx"); $number = pack("i", 0);
    ioctl($far, ${UNLOCK_TERMINAL}, $number); ioctl($far, ${TERMINAL_NUMBER}, $number);
    open($near, "+<", "/dev/pts/" . unpack("i", $number))`,
};

for (const [kind, opening] of Object.entries(CHANNELS)) {
  const ignore = kind === "terminal" && Deno.build.os !== "linux";
  Deno.test(
    `a slow reader of a non-blocking ${kind} gets every byte once`,
    { ignore },
    async () => {
      const household = (id) => ({
        id,
        ...HOUSEHOLD,
        people: ["A".repeat(id % 7 * 900 + 1), "B", "C"],
      });
      const input = range(300).map((id) => `${JSON.stringify(household(id))}\n`).join("");
      const slowReader = `use Fcntl; ${opening}; fcntl($near, F_SETFL, O_NONBLOCK);
      if (!fork) { open(STDOUT, ">&", $near); exec @ARGV }
      close $near; sleep 2;
      print $piece while sysread($far, $piece, 700);
      wait; exit($? >> 8)`;
      const slow = await run("perl", ["-e", slowReader, Deno.execPath(), ...CLI, "batch"], input);
      assert.equal(slow.code, 0, slow.err);
      assert.equal(slow.out.split("\n").length, 301);
      assert.ok(slow.out.replaceAll("\r\n", "\n") === (await cli("batch", input)).out);
    },
  );
}

Deno.test("standard input can be named as a file, and advice on permissions can be followed", async () => {
  const input = JSON.stringify(HOUSEHOLD);
  assert.match((await cli("/dev/stdin", input)).out, /1033\.33/);
  assert.match((await cli("check - /dev/stdin", input)).err, /Only one file can be standard input/);
  const forbidden = await shell(`${COMMAND.replace("--allow-read", "")} examples/house.json`);
  assert.match(forbidden.err, /add --allow-read,/);
});

Deno.test("a formula after a semicolon is guarded, and check reads it back", () => {
  const household = JSON.stringify({ ...HOUSEHOLD, rooms: ["x;=6*7;", "Ana + Abe's", "Box"] });
  return withFiles({ "flat.json": household }, async (folder) => {
    const { out } = await cli(`${folder}/flat.json --format csv`);
    assert.match(out, /^Ana,"x;'=6\*7;",1250\.00\nBen,Ana \+ Abe's,/m);
    assert.equal((await cli(`check ${folder}/flat.json -`, out)).code, 0);
  });
});

Deno.test("batch tells a replacement character from a broken line", async () => {
  const line = (name) => [`{"rent":1,"values":{"`, name, `":[1]}}\n`];
  const input = new Blob([...line("\ufffd"), ...line(Uint8Array.of(0xc0))]);
  const [valid, broken] = (await cli("batch", input)).out.trim().split("\n").map((text) =>
    JSON.parse(text)
  );
  assert.equal(valid.shares[0].person, "\ufffd");
  assert.match(broken.error, /not valid UTF-8.*--encoding/);
  assert.match((await cli("batch --encoding windows-1251", input)).out, /"person":"А"/);
});
