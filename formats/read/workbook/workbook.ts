/** An .xlsx workbook to its worksheets. */
import type { Note } from "../../../text/remedy.ts";
import type { Grid } from "../cells/grid.ts";
import { MAX_WORKBOOK_CELLS } from "../limits.ts";
import { Damaged, isOn, type Parts, unpack, visitXml } from "./archive.ts";
import { readFormats } from "./number_formats.ts";
import { readWorksheet, RichText, type Shared } from "./worksheet.ts";

export interface Worksheet {
  name: string;
  isHidden: boolean;
  read(note: Note): Grid;
}

/** Chart sheets, which have no cells, are left out. */
export function openWorkbook(bytes: Uint8Array): Worksheet[] {
  return explainingDamage(() => {
    const parts = unpack(bytes);
    const path = targetOf(linksOf(parts, ""), "officeDocument") ?? "xl/workbook.xml";
    if (!parts.has(path.toLowerCase()) || !/workbook[^/]*\.xml$/i.test(path)) {
      throw new Damaged("it holds no Excel workbook");
    }
    const links = linksOf(parts, path);
    const sheets: Worksheet[] = [];
    const [strings, styles] = ["sharedStrings", "styles"].map((type) => targetOf(links, type)).map((
      path,
    ) => path && parts.has(path.toLowerCase()) && path);
    const shared: Shared = {
      strings: strings ? readStrings(parts, strings) : [],
      formats: styles ? readFormats(parts, styles) : [],
      isUncalculated: false,
      cellsLeft: MAX_WORKBOOK_CELLS,
    };
    const unread = new Set([...links.values()].map(({ target }) => target));
    visitXml(parts, path, {
      open(element, attributes): void {
        if (element === "calcPr") {
          const { fullCalcOnLoad, calcOnSave } = attributes();
          shared.isUncalculated = isOn(fullCalcOnLoad) || calcOnSave === "0";
        }
        if (element !== "sheet") return;
        const { name = "", state = "visible", id = "" } = attributes();
        const link = links.get(id);
        if (link?.type !== "worksheet" || !unread.delete(link.target)) return;
        const read = (note: Note) =>
          explainingDamage(() => readWorksheet(parts, link.target, shared, note));
        sheets.push({ name, isHidden: state !== "visible", read });
      },
    });
    return sheets;
  });
}

function explainingDamage<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Damaged)) throw error;
    throw new TypeError(
      `Cannot read the file as .xlsx (${error.message}): save it again, as .xlsx or CSV`,
    );
  }
}

type Links = Map<string, { type: string; target: string }>;

/** A part's relationships, by id. */
function linksOf(parts: Parts, path: string): Links {
  const folder = path.replace(/[^/]*$/, "");
  const links: Links = new Map();
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  if (!parts.has(list.toLowerCase())) return links;
  visitXml(parts, list, {
    open(name, attributes): void {
      if (name !== "Relationship") return;
      const { Id = "", Type = "", Target = "" } = attributes();
      const steps: string[] = [];
      for (const step of (Target[0] === "/" ? Target : folder + Target).split("/")) {
        if (step === "..") steps.pop();
        else if (step && step !== ".") steps.push(step);
      }
      links.set(Id, { type: Type.slice(Type.lastIndexOf("/") + 1), target: steps.join("/") });
    },
  });
  return links;
}

function targetOf(links: Links, type: string): string | undefined {
  return [...links.values()].find((link) => link.type === type)?.target;
}

function readStrings(parts: Parts, path: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  visitXml(parts, path, {
    open: (name) => rich.open(name),
    close: (name, text) => name === "si" ? strings.push(rich.take()) : rich.close(name, text),
  });
  return strings;
}
