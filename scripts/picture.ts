/** Draws the README's picture: three screens of the built page, on the worked example. */
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.ts";

const WIDTH = 375;
const HEIGHT = 780;
const GAP = 20;
const ROOMS = ["Attic", "Garden", "Box"];
const DISCOUNTS = { Ana: [400, 800], Ben: [50, 550], Cy: [200, 250] };

const browser = await launchChromium();
const shots: string[] = [];
try {
  const page = await browser.newPage({
    viewport: { width: WIDTH, height: HEIGHT },
    deviceScaleFactor: 1.5,
    locale: "en-GB",
  });
  const press = (name: string) => page.getByRole("button", { name }).click();
  const shoot = async () => {
    await page.locator("h1").focus();
    shots.push((await page.screenshot()).toString("base64"));
  };
  await page.goto(pathToFileURL("dist/envyfree.html").href);
  await page.getByLabel("Total rent", { exact: true }).fill("3000");
  for (const [at, name] of Object.keys(DISCOUNTS).entries()) {
    await page.getByLabel(`Name of person ${at + 1}`).fill(name);
    await page.getByLabel(`Name of room ${at + 1}`).fill(ROOMS[at]);
  }
  await shoot();
  await press("Answer together");
  for (const [name, discounts] of Object.entries(DISCOUNTS)) {
    await press(ROOMS[0]);
    for (const [at, discount] of discounts.entries()) {
      await page.getByLabel(`${ROOMS[at + 1]}: cheaper by`).fill(`${discount}`);
    }
    if (name === "Ana") await shoot();
    await press("Yes, that is right");
  }
  await shoot();

  const sheet = await browser.newPage({
    viewport: { width: 3 * WIDTH + 4 * GAP, height: HEIGHT + 2 * GAP },
    deviceScaleFactor: 1.5,
  });
  const images = shots.map((shot) =>
    `<img width="${WIDTH}" style="border-radius:16px" src="data:image/png;base64,${shot}">`
  );
  const style = `margin:0;padding:${GAP}px;display:flex;gap:${GAP}px;background:#c4ddd9`;
  await sheet.setContent(`<body style="${style}">${images.join("")}`);
  await sheet.screenshot({ path: "docs/page.png" });
} finally {
  await browser.close();
}
