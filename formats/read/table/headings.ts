/** What the words at the head of a column, or the start of a row, say about it. */
import { plainText } from "../cells/markup.ts";

/** Any of these, perhaps as a plural, and with a remark in brackets or a mark after it. */
function anyOf(...phrases: string[]): RegExp {
  return new RegExp(`^(?:${phrases.join("|")})s? ?(?:\\(.*\\))?[:?]?$`, "i");
}

export const PERSON = anyOf(
  "(?:what(?:'s| is) )?(?:your |full |first |given )?name ?\\d?|who are you|who",
  "person(?:[ _]name)?|people|agent|(?:house|room|flat)mate|tenant|resident|heir|bidder",
  "nom|nombre|nome|naam|namn|navn",
);
/** A corner that says so may stand over people, or over things. */
export const NAME = anyOf("name|nom|nombre|nome|naam|namn|navn");
export const SURNAME = anyOf("(?:last|family) ?name|surname");
export const ROOM = anyOf(
  "room(?:[ _]name)?|bedroom|object|item|thing|asset",
  "zimmer|raum|chambre|habitaci[oó]n(?:es)?|cuarto|quarto|stanza|kamer|rum|v[æe]relse",
);
/** In a table of pairs, people and rooms may go by numbers or addresses. */
export const PERSON_ID = anyOf(
  "(?:person|agent|student|user|bidder|heir|applicant|tenant)(?:[ _]?(?:id|no\\.?|number))?|e-?mail(?: address)?",
);
export const ROOM_ID = anyOf(
  "(?:room|object|item|thing|resource|good|flat|apartment|unit|hall|house)(?:[ _]?(?:id|no\\.?|number))?",
);
export const ANY_ID = /.[ _]id$|[a-z]I[dD]$/;
export const VALUE = anyOf("value|valuation|bid|worth|amount|price|rent|wert");
export const PAYS = anyOf("pay|payment|paid|rent|bill|amount|price");
export const RENT = anyOf(
  "(?:total |monthly |weekly |the |our )*rent(?: total|(?: per | a | ?/ ?)(?:month|week)| pcm)?",
  "(?:gesamt|kalt|warm)?miete|loyer",
);

const MOST = "(?:max\\.?|maximum|m[aá]xim[oa]|massimo|maximale?s?|maximaal|maks\\.?)";
const OWN = `(?:my |your |monthly |weekly |personal |rent |${MOST} ?)*`;
const PERIOD = "(?: per month| a month| per week| pcm| ?/ ?month| mensual| mensuel| mensal)?";
const BUDGET_WORD = "(?:budget|presupuesto|or[cç]amento|budsjett|begroting)";

export const BUDGET = anyOf(
  `${OWN}(?:monats|miet|huur)?${BUDGET_WORD}(?: limit| cap| ${MOST})?${PERIOD}`,
  ".*\\bbudget\\b.*\\?",
);
/** Other ways to ask for a budget. Such a column could be something else. */
export const LIKELY_BUDGET = anyOf(
  `${OWN}(?:upper |spending |price )?(?:limit|ceiling|cap)${PERIOD}`,
  `(?:my |your )?${MOST} ?(?:monthly )?(?:rent|pay|payment|price|spend|amount|miete|huur|hyra|leie)${PERIOD}`,
  `(?:loyer|alquiler|aluguel|affitto|renta|renda) ${MOST}`,
  "(?!.*\\[).*\\b(?:afford(?:able|ability)?|budget)\\b.*",
  "(?!.*\\[)(?!.*\\b(?:for|room)\\b).*\\b(?:most|max|maximum)\\b.*\\b(?:pay|spend)\\b.*",
  "can pay|l[ií]mite|limiet|plafond|obergrenze|h[oö]chstbetrag|h[oö]chstmiete|tetto",
);
/** A budget, unless it is the maximum of the other columns. */
export const MAXIMUM = anyOf(MOST);
export const NO_LIMIT =
  /^(?:no(?:ne| limit| budget| max(?:imum)?| cap)?|unlimited|any|n\/?a|[-‐-―−]+|∞|inf)\.?$/i;

const COUNT_OF = "(?:number of |no\\.? of |# of |# ?|how many )";
export const WEIGHT = anyOf("weight");
export const HEADS = anyOf(`${COUNT_OF}?head|headcount|${COUNT_OF}people|(?:party|group) size`);
export const NIGHTS = anyOf(
  `${COUNT_OF}?night|nights? (?:stayed|staying)|(?:length of )?stay`,
  "n[äa]chte|übernachtungen|nuit|nuitée|noche|noite|notti|nachten",
);
/** Over words these head the names, and over numbers a count of heads. */
export const HEAD_COUNT = anyOf(
  "(?:# ?|how many )?(?:people|persons|adults|occupants)|pax|personen|personnes|personas|persone",
);
export const BEDS = anyOf(
  "(?:number of |no\\.? of |# ?|max\\.? )?(?:bed|place|spot|slot|occupant)",
  "capacit(?:y|ie)|(?:max\\.? )?occupancy|sleep|betten|plätze|lits|camas|plaza",
);

/** What people work out beside their values. */
export const RESULT = anyOf(
  "(?:monthly |final |fair |current |agreed |my |their )?(?:pay|payment|paid|rent)(?: due| each| paid| share)?",
  "to pay|will pay|owes|result|outcome|gets?|(?:min|max)(?:imum|\\.)? rent",
  "(?:assigned|allocated|final|chosen)(?: room| to)?|room assigned",
);
/** The same, but a room or an heirloom could have such a name. */
export const LIKELY_RESULT = anyOf(
  "(?:fair |final |equal )?(?:share|price)|(?:security )?deposit|kaution|utility|surplus",
  "difference|minimum",
);
/** Facts about people or rooms, and rows that show how to fill the sheet in. */
export const SIDE_FACT = anyOf(
  "(?:monthly |annual |yearly |net |gross |your )*(?:income|salary|earning|wage)|(?:your )?age",
  "einkommen|gehalt|revenu|salaire|ingreso|salario|sueldo|reddito|inkomen|inkomst",
  "(?:list(?:ed|ing)?|asking|advertised|market|suggested|base|old|landlord'?s?) (?:price|rent|value)",
  "\\(?(?:example|sample|template|beispiel|exemple|ejemplo)(?: \\w+)?\\)?|e\\.g\\.?.*|.*\\(example\\)",
);
export const ROOM_FACT = anyOf("(?:room )?size|area|m2|m²|sqm|sq\\.? ?ft");
export const SUMMARY = anyOf(
  "(?:grand |row |column |sub ?)?(?:total|sum)(?: \\w+)?|average(?: \\w+)?|avg\\.?|mean|median",
  "check(?:sum)?|summe|gesamt|durchschnitt|totaal|totale|somme|moyenne|suma|promedio|合計|合计|Σ|∑",
);
/** The summary that ends a table. */
export const GRAND_TOTAL = /^(?:grand )?(?:total|sum)(?:me|s)?\W*$|^gesamt\W*$/i;
/** Columns that forms and data frames add. */
export const BOOKKEEPING = anyOf(
  "time ?stamp|zeitstempel|date|(?:start |completion |last modified )?time|submitted(?: at| on)?",
  "(?:your )?e-?mail(?: address)?|username|phone(?: number)?|(?:response |submission )?id|index",
  "#|no\\.|nr\\.?|note|comment|remark|score|unnamed: ?\\d+",
);

export const RANKS =
  /\brank(?:s|ed|ing)?\b|\brang|order of preference|preference order|\b1 ?(?:=|is|for|being) ?(?:the |your )?(?:best|fav|first|top|most|high)/i;
export const CHOICE = anyOf(
  "(?:first|second|third|1st|2nd|3rd|top) (?:choice|preference|pick)|(?:choice|preference|pref|pick)[ _#]*\\d",
  "(?:erst|zweit|dritt)(?:e )?(?:wahl|wunsch)",
);
export const ANONYMOUS = /^anonym(?:ous|e|o)?$/i;
export const TIMESTAMP = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}\b|^\d{1,2}:\d\d\b/;
export const EMAIL = /^[^@\s]+@[^@\s.]+\.[^@\s]+$/;

/** Headings are short. The patterns above need not be quick on a page of text. */
const MAX_HEADING_LENGTH = 200;

/** The room in a form's heading, such as "What is it worth? [Attic]". */
export function bracketed(heading: string): string | undefined {
  const open = heading.lastIndexOf("[");
  return open >= 0 && heading.endsWith("]") ? heading.slice(open + 1, -1).trim() : undefined;
}

export function says(pattern: RegExp, heading: string): boolean {
  return heading.length <= MAX_HEADING_LENGTH && pattern.test(plainText(heading));
}

export function saysAny(patterns: RegExp[], heading: string): boolean {
  if (heading.length > MAX_HEADING_LENGTH) return false;
  const plain = plainText(heading);
  return patterns.some((pattern) => pattern.test(plain));
}

/** An heir's part of an estate. */
export const SHARE = anyOf(
  "(?:(?:inheritance|estate|legal|heir'?s) )?(?:share(?!s)|weight|portion|part(?!s)|fraction|percent(?:age)?|%)(?: of .*| ?%)?",
  "ratio|quot[ae]|entitlement|stake|(?:erb)?(?:teil|anteil|quote)|quote-part|cuota|erfdeel|arvslott",
);
/** The same over small numbers, but it may as well be one of the things. */
export const SHARES = anyOf("share|part");
export const HEIRS_BUDGET = anyOf(
  `(?:can|could|able to) (?:pay|afford|raise)(?: in)?(?: at most| up to)?|${MOST} (?:payment|to pay|pay(?:ment)?[ -]in)`,
  "(?:cash|payment|spending) limit|limit|(?:available (?:cash|fund)|(?:cash|funds?) available)",
);
const APPRAISED =
  "(?:market|appraised|appraisal|assessed|probate|auction|(?:re)?sale|selling|valuer'?s?)";
export const MARKET = anyOf(
  `(?:fair |open |current |estimated |est\\.? )?${APPRAISED}[ _](?:value|price|estimate|valuation)`,
  "market|appraisal|appraised(?: at)?|valuation|fmv|(?:sells|would sell) for|if sold",
  "verkehrswert|marktwert|schätzwert|valeur (?:vénale|marchande)|valor de mercado|tasación|marktwaarde",
);
/** No sheet of rooms has these. */
export const OF_AN_ESTATE = anyOf("heir|thing|asset|appraisal|appraised value");
/** These could also be what somebody else thinks of a thing. */
export const LIKELY_MARKET = anyOf(
  "(?:(?:estimated|est\\.?|current) )?value|estimate|wert|valeur|valor",
);
export const TOP_BID = anyOf(
  "(?:highest|top|winning|best|max(?:imum|\\.)?|second(?: highest)?|lowest) (?:bid|offer)|highest|maximum",
);
export const SPEAKS_OF_MONEY =
  /\b(?:value[ds]?|valuation|price[ds]?|cost|worth|estimate[ds]?|apprais\w+|insur\w+|amount|budget|limit|tax)\b|wert\b|preis\b/i;
export const CASH = anyOf(
  "(?:total |the )?(?:cash|money)(?: in the estate| to share| in the bank)?",
);
