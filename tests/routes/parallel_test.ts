import assert from "node:assert/strict";
import { generate, rowsOf } from "../../bench/families.ts";
import { output, ROOT, run, withFiles } from "../support/process.ts";

const manual = Deno.readTextFileSync(`${ROOT}/docs/batch.md`);

/** Runs a recipe on enough lines to fill several blocks, and compares it with one process. */
async function tryRecipe(recipe, lines, around = (_folder, _env, work) => work()) {
  const line = (id) =>
    `${JSON.stringify({ id, rent: 8000, values: rowsOf(generate("rooms", 8, id)) })}\n`;
  await withFiles(
    { "in.jsonl": Array.from({ length: lines }, (_, id) => line(id)).join("") },
    async (folder) => {
      Deno.symlinkSync(`${ROOT}/dist/cli/cli.js`, `${folder}/envyfree`);
      const env = { PATH: `${folder}:${Deno.env.get("PATH")}`, PARALLEL_HOME: folder };
      const script = `${recipe} && envyfree batch in.jsonl | cmp - out.jsonl && wc -l < out.jsonl`;
      await around(
        folder,
        env,
        async () =>
          assert.equal(Number(await output("bash", ["-c", script], "", folder, env)), lines),
      );
    },
  );
}

Deno.test("the manual's GNU Parallel recipe gives what one process gives", () =>
  tryRecipe(/^parallel (?!.*--sshlogin).*$/m.exec(manual)[0], 20_000));

/** node1 and node2 are both an sshd of our own, on a loopback port, with throwaway keys. */
async function withSshServer(folder, env, work) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { port } = listener.addr;
  listener.close();
  for (const key of ["host", "user"]) {
    await output("ssh-keygen", ["-q", "-t", "ed25519", "-N", "", "-f", `${folder}/${key}`]);
  }
  const write = (name, lines, mode = 0o600) =>
    Deno.writeTextFileSync(`${folder}/${name}`, `${lines.join("\n")}\n`, { mode });
  write("remote", [
    "#!/bin/sh",
    `export PATH='${folder}/far:${env.PATH}' PARALLEL_HOME='${folder}'`,
    `exec sh -c "$SSH_ORIGINAL_COMMAND"`,
  ], 0o700);
  Deno.mkdirSync(`${folder}/far`);
  write("far/envyfree", [
    "#!/bin/sh",
    `echo "$@" >> '${folder}/commands'`,
    `exec '${folder}/envyfree' "$@"`,
  ], 0o700);
  write("sshd_config", [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${folder}/host`,
    `AuthorizedKeysFile ${folder}/user.pub`,
    `ForceCommand ${folder}/remote`,
    "PidFile none",
    "StrictModes no",
    "PasswordAuthentication no",
    "UsePAM yes",
  ]);
  write("known_hosts", [`[127.0.0.1]:${port} ${Deno.readTextFileSync(`${folder}/host.pub`)}`]);
  write("ssh_config", [
    "HostName 127.0.0.1",
    `Port ${port}`,
    `IdentityFile ${folder}/user`,
    `UserKnownHostsFile ${folder}/known_hosts`,
    "BatchMode yes",
  ]);
  env.PARALLEL_SSH = `ssh -F ${folder}/ssh_config`;
  // Run as root, sshd insists on this empty folder.
  if (Deno.uid() === 0) Deno.mkdirSync("/run/sshd", { recursive: true });
  const server = new Deno.Command("/usr/sbin/sshd", { args: ["-D", "-f", `${folder}/sshd_config`] })
    .spawn();
  try {
    for (let tries = 1;; tries++) {
      const { code, err } = await run("ssh", ["-F", `${folder}/ssh_config`, "node1", "true"]);
      if (code === 0) break;
      assert.ok(tries < 50, err);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    await work();
    assert.match(Deno.readTextFileSync(`${folder}/commands`), /batch/, "a block went over SSH");
  } finally {
    server.kill();
    await server.status;
  }
}

Deno.test("so does its recipe for other machines", () =>
  tryRecipe(
    /^parallel .*--sshlogin.*$/m.exec(manual)[0].replace("20M", "1M"),
    20_000,
    withSshServer,
  ));
