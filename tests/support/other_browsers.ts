/** Firefox and WebKit behind one small interface, with real clicks and keys. */
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import process from "node:process";
import puppeteer from "npm:puppeteer-core@26.3.0";

export async function eventually(work) {
  for (const end = Date.now() + 60_000;; await new Promise((resolve) => setTimeout(resolve, 100))) {
    try {
      return await work();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export async function firefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr",
    timeout: 120_000,
  });
  const page = await browser.newPage();
  const find = (path) => page.waitForSelector(`xpath/${path}`);
  return {
    open: async (url) => {
      await page.goto("about:blank");
      await page.goto(url);
    },
    click: async (path) => (await find(path)).click(),
    type: (_, text) => page.keyboard.type(text),
    run: (script) => page.evaluate(script),
    close: () => browser.close(),
  };
}

export async function webkit() {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { port } = listener.addr;
  listener.close();
  const driver = spawn("xvfb-run", [
    "-a",
    "-s",
    "-screen 0 1280x1600x24",
    "WebKitWebDriver",
    `--port=${port}`,
  ], { detached: true, stdio: "ignore" });
  const stop = () => process.kill(-driver.pid);
  const call = async (path, body = {}, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  };
  const { sessionId } = await eventually(() => call("", { capabilities: {} })).catch((
    error,
  ) => (stop(), Promise.reject(error)));
  const send = (path, ...rest) => call(`/${sessionId}${path}`, ...rest);
  const find = async (value) =>
    Object.values(await eventually(() => send("/element", { using: "xpath", value })))[0];
  return {
    open: async (url) => {
      await send("/url", { url: "about:blank" });
      await send("/url", { url });
    },
    click: async (path) => send(`/element/${await find(path)}/click`),
    type: async (path, text) => send(`/element/${await find(path)}/value`, { text }),
    run: (script) => send("/execute/sync", { script: `return ${script}`, args: [] }),
    close: () => send("", {}, "DELETE").finally(stop),
  };
}
