import assert from "node:assert/strict";
import { strToU8, unzipSync, zipSync } from "npm:fflate@0.8.4";
import { isGarbled } from "../../formats/read/bytes/decode.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";
import { range } from "../support/random.ts";
import { assertReads, read } from "../support/read.ts";
import { workbook } from "../support/workbook.ts";

const BODY = HOUSEHOLD.people.map((name, at) => [name, ...FLAT[at]]);
const withRooms = (rooms) => [["Name", ...rooms], ...BODY];
const CELLS = withRooms(HOUSEHOLD.rooms);

Deno.test("a workbook with one bit wrong is refused, or reads as it did", async () => {
  const percentages = [["Name", "A", "B"], ["Ana", [0.6, 9], [0.4, 9]], ["Ben", [0.3, 9], [
    0.7,
    9,
  ]]];
  const bytes = workbook({ Bids: percentages });
  const whole = await read(bytes);
  let refused = 0;
  for (let bit = 32; bit < 8 * bytes.length; bit += 3) {
    const damaged = bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)));
    const result = await read(damaged).catch((error) => error);
    if (result instanceof Error) {
      assert.match(result.message, /Cannot read the file as .xlsx|unpacks to more/);
      refused++;
    } else {
      assert.deepEqual([result.values, result.people], [whole.values, whole.people], `bit ${bit}`);
    }
  }
  assert.ok(refused > bytes.length);
});

Deno.test("a workbook that is cut short is refused, wherever the cut is", async () => {
  const bytes = workbook({ Bids: CELLS });
  for (let length = 4; length < bytes.length; length += 7) {
    await assert.rejects(read(bytes.slice(0, length)), /damaged or cut short/);
  }
});

Deno.test("characters above U+FFFF, escapes, times and dates from 1904 are read as shown", async () => {
  const text = (xml) => ({ type: "str", xml: `<v>${xml}</v>` });
  const rooms = [text("&#134071;&#x1F6CF;"), text("Gar_x0064_en"), text("&amp;#66;")];
  await assertReads(workbook({ A: withRooms(rooms) }), { rooms: ["𠮷🛏", "Garden", "&#66;"] });
  const times = [[0.375, 20], [0.4, "h:mm:ss"], [1.5, "[h]:mm"]];
  await assertReads(workbook({ A: withRooms(times) }), { rooms: ["09:00", "09:36", "36:00"] });
  const dates = withRooms([0, 1, 2].map((day) => [45_109 + day, 14]));
  await assertReads(workbook({ A: dates }, {}, `<workbookPr date1904="1"/>`), {
    rooms: ["2027-07-03", "2027-07-04", "2027-07-05"],
  });
});

Deno.test("a row that is struck through gets a note, whose advice works", async () => {
  const parts = unzipSync(workbook({ A: [...CELLS, ["Dee", [1, 0], [2, 0], [3, 0]]] }));
  const styles = "<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs>" +
    `<xf fontId="0"/>${`<xf fontId="1"/>`.repeat(3)}</cellXfs></styleSheet>`;
  const bytes = zipSync({ ...parts, "xl/styles.xml": strToU8(styles) });
  await assertReads(bytes, {}, /struck through in row 5.*--role/, { roles: [["row 5", "ignore"]] });
});

Deno.test("too many people are refused before the rest of a sheet is unpacked", async () => {
  const row = (k) => `<row><c t="str"><v>P${k}</v></c><c><v>1</v></c></row>`;
  const rows = `${range(202_000).map(row).join("")}<row r="not a number"/>`;
  await assert.rejects(read(workbook({ A: rows })), /more than 200000 people/);
});

Deno.test("other archives are named for what they are, with the way to export them", async () => {
  const archive = (path) => zipSync({ [path]: strToU8("x") });
  await assert.rejects(read(archive("content.xml")), /\.ods.*Save As/);
  await assert.rejects(read(archive("Index/Document.iwa")), /Numbers.*Export To/);
  await assert.rejects(read(archive("answers.csv")), /CSV file in it: unzip/);
});

Deno.test("what Node 20 makes of rare Korean and Chinese characters counts as garbled", () => {
  assert.ok(isGarbled("\x8cc", "euc-kr") && isGarbled("\ue01f", "big5"));
  assert.ok(!isGarbled("똠방", "euc-kr") && !isGarbled("\ue01f", "utf-8"));
});
