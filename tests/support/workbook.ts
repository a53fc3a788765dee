import { strToU8, zipSync } from "npm:fflate@0.8.4";

const MAIN = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`;
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const escaped = (text) => text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A cell is a number, a text, `[number, format]`, or `{ type, xml }`. */
function rowsXml(rows, { hiddenRows = [], withAddresses = true }, formats) {
  const cell = (value, address) => {
    const c = `<c${withAddresses ? ` r="${address}"` : ""}`;
    if (value === "") return `${c}/>`;
    if (typeof value === "number") return `${c}><v>${value}</v></c>`;
    if (Array.isArray(value)) {
      return `${c} s="${formats.push(value[1]) - 1}"><v>${value[0]}</v></c>`;
    }
    if (value.xml) return `${c} t="${value.type ?? "n"}">${value.xml}</c>`;
    return `${c} t="inlineStr"><is><t>${escaped(value)}</t></is></c>`;
  };
  return rows.map((row, i) =>
    `<row${withAddresses ? ` r="${i + 1}"` : ""} hidden="${+hiddenRows.includes(i + 1)}">${
      row.map((value, j) => cell(value, `${"ABCDEFGHIJ"[j]}${i + 1}`)).join("")
    }</row>`
  ).join("");
}

/** A minimal .xlsx. Each sheet is rows of cells, the XML of its rows, or `{ rows, … }`. */
export function workbook(given, extraParts = {}, settings = "") {
  const sheets = Object.entries(given).map(([name, sheet]) => ({
    name,
    ...sheet.rows !== undefined ? sheet : { rows: sheet },
  }));
  const each = (list, write) => list.map(write).join("");
  const formats = [0];
  const parts = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${
      each(sheets, ({ name, state = "visible" }, k) =>
        `<sheet name="${name}" state="${state}" r:id="r${k}"/>`)
    }</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels":
      `<Relationships><Relationship Id="s" Type="${RELATIONS}/styles" Target="/xl/styles.xml"/>${
        each(sheets, ({ type = "worksheet" }, k) =>
          `<Relationship Id="r${k}" Type="${RELATIONS}/${type}" Target="worksheets/s${k}.xml"/>`)
      }</Relationships>`,
  };
  sheets.forEach(({ rows, hiddenColumns = [], merges = [], ...options }, k) => {
    parts[`xl/worksheets/s${k}.xml`] = `<worksheet ${MAIN}><cols>${
      each(hiddenColumns, (at) => `<col min="${at}" max="${at}" hidden="1"/>`)
    }</cols>` +
      `<sheetData>${
        typeof rows === "string" ? rows : rowsXml(rows, options, formats)
      }</sheetData>` +
      `<mergeCells>${
        each(merges, (ref) => `<mergeCell ref="${ref}"/>`)
      }</mergeCells></worksheet>`;
  });
  parts["xl/styles.xml"] = `<styleSheet><numFmts>${
    each(formats, (code, k) =>
      typeof code === "string"
        ? `<numFmt numFmtId="${200 + k}" formatCode="${escaped(code)}"/>`
        : "")
  }</numFmts><cellXfs>${
    each(formats, (code, k) => `<xf numFmtId="${typeof code === "string" ? 200 + k : code}"/>`)
  }</cellXfs></styleSheet>`;
  const files = Object.fromEntries(
    Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]),
  );
  return zipSync({ ...files, ...extraParts }, { level: 1 });
}
