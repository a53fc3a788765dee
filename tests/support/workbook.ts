import { strToU8, zipSync } from "npm:fflate@0.8.4";

const MAIN = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`;
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function rowsXml(rows) {
  const cell = (value, address) =>
    typeof value === "number"
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows.map((row, i) =>
    `<row r="${i + 1}">${
      row.map((value, j) => cell(value, `${"ABCDEFGH"[j]}${i + 1}`)).join("")
    }</row>`
  ).join("");
}

/** A minimal .xlsx. Each sheet is rows of cells, or the XML of its rows. */
export function workbook(sheets, extraParts = {}) {
  const names = Object.keys(sheets),
    each = (write) => names.map((name, k) => write(name, k + 1)).join("");
  const parts = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>` +
      each((name, k) => `<sheet name="${name}" sheetId="${k}" r:id="r${k}"/>`) +
      `</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>` +
      each((_, k) =>
        `<Relationship Id="r${k}" Type="${RELATIONS}/worksheet" Target="worksheets/s${k}.xml"/>`
      ) +
      `</Relationships>`,
  };
  Object.values(sheets).forEach((rows, k) => {
    const data = typeof rows === "string" ? rows : rowsXml(rows);
    parts[`xl/worksheets/s${k + 1}.xml`] =
      `<worksheet ${MAIN}><sheetData>${data}</sheetData></worksheet>`;
  });
  const files = Object.fromEntries(
    Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]),
  );
  return zipSync({ ...files, ...extraParts }, { level: 1 });
}
