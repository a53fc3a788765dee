/** What has to be waited for. Each task reads the model, and gives the actions that follow. */
import { checkFileSize } from "../../formats/read/limits.ts";
import { kindOf } from "../kinds/kinds.ts";
import { plainName } from "../model/draft.ts";
import { sentenceOf } from "../model/refusals.ts";
import { askedIn } from "../saved/edits.ts";
import { newId } from "../saved/facts.ts";
import type { Home } from "../saved/home.ts";
import { checkInvitation } from "../saved/links/invitation.ts";
import { fragmentsIn, type Message, readFragment, type SealedReply } from "../saved/links/link.ts";
import { isReplyTo, openReply, sealReply } from "../saved/links/reply.ts";
import { makeKeys } from "../saved/links/sealed.ts";
import type { AnswerRecord } from "../saved/records.ts";
import { visitPrefix } from "../saved/visit.ts";
import type { Opened } from "./actions/hosting.ts";
import type { Action } from "./commands.ts";
import { allHomes, homeOf, type Model, type Route, visitOf } from "./model.ts";
import { turnOf } from "./turns.ts";

export async function makeInvitation(_: Model, person: number): Promise<Action[]> {
  return [["host", await makeKeys(), person]];
}

export async function sealAnswer(model: Model): Promise<Action[]> {
  const visit = visitOf(model);
  const turn = turnOf(model);
  if (!visit || !turn) return [];
  const { said, budget = null, faults } = kindOf(turn.draft).questions.review(
    turn.draft,
    turn.answer,
  );
  if (faults.size > 0) return [];
  const record: AnswerRecord = {
    ...askedIn(turn.draft),
    person: turn.answer.person,
    sender: model.facts.get(`${visitPrefix(visit.id)}sender`) as number ?? newId(),
    sequence: (visit.answers[0]?.sequence ?? 0) + 1,
    at: Date.now(),
    said,
    budget,
  };
  return [["keepSealed", visit.id, {
    ...record,
    reply: await sealReply(visit.invitation, record),
  }]];
}

export async function openFile(_: Model, file: File): Promise<Action[]> {
  checkFileSize(file.size);
  const content = new Uint8Array(await file.arrayBuffer());
  return [["readTable", { content, origin: plainName(file.name), settings: {} }]];
}

export async function openText(model: Model, text: string): Promise<Action[]> {
  if (text.trim() === "") return [["notify", { lines: ["Paste something into the box first."] }]];
  const fragments = fragmentsIn(text);
  if (fragments.length > 0) return await openLinks(model, fragments);
  const takesTables = !model.guest && !homeOf(model).isPrivate;
  const hasLinkStart = /#\d\.[a-z]\./.test(text);
  if (takesTables && !hasLinkStart) {
    return [["readTable", { content: text, origin: "the pasted table", settings: {} }]];
  }
  throw new Error("That holds no whole link: copy all of the message, and paste it again");
}

export async function openAddress(
  model: Model,
  fragment: string,
  route?: Route,
): Promise<Action[]> {
  const refusal = (error: unknown): Action[] => [["arrive", route], ["refuse", sentenceOf(error)]];
  return await openLinks(model, [fragment], route).catch(refusal);
}

async function openLinks(model: Model, fragments: string[], route?: Route): Promise<Action[]> {
  const messages: Message[] = [];
  const faults: string[] = [];
  for (const fragment of fragments) {
    try {
      messages.push(readFragment(fragment));
    } catch (error) {
      faults.push(sentenceOf(error));
    }
  }
  const rounds = allHomes(model).filter(({ host }) => host);
  const replies = messages.filter((message) => message.kind === "reply");
  const other = messages.findLast((message) => message.kind !== "reply");
  const isOurs = (reply: SealedReply) => rounds.some(({ host }) => isReplyTo(host!, reply));
  if (replies.some(isOurs)) return openReplies(rounds, replies, faults);
  if (!other && replies.length > 0) return [["showLink", replies[0]]];
  if (!other) throw new Error(faults[0]);

  if (other.kind === "household") {
    return [["openDraft", other.draft, "the link", "bills", other.news ? [other.news] : []]];
  }
  if (other.kind !== "invitation") return [["showLink", other]];
  const own = rounds.find(({ host }) => host!.publicKey === other.invitation.publicKey);
  if (own) {
    const lines = ["That is your own invitation. Send it to the others."];
    return [["switchHome", own.id], ["go", "answers"], ["notify", { lines }]];
  }
  await checkInvitation(other.invitation);
  return [["visit", other.invitation, route]];
}

async function openReplies(
  rounds: Home[],
  sealed: SealedReply[],
  faults: string[],
): Promise<Action[]> {
  const replies: Opened[] = [];
  const lines = [...faults];
  for (const reply of sealed) {
    const round = rounds.find(({ host }) => isReplyTo(host!, reply));
    try {
      if (round) replies.push({ home: round.id, record: await openReply(round.host!, reply) });
      else {lines.push(
          "One reply answers another invitation: send them the current one, and ask for a new reply.",
        );}
    } catch (error) {
      lines.push(sentenceOf(error));
    }
  }
  return [["takeReplies", replies, lines]];
}
