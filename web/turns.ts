/** Whose turn it is to answer: together, on one device in private, or from separate phones. */
import { app, type Offer, refuse, type Screen } from "./app.ts";
import { newAnswer, record, type Valuation } from "./model/answer.ts";
import { isSetting, NEEDED } from "./model/assess.ts";
import { eraseValues, hasAnswered, tidy } from "./model/draft.ts";
import { sentenceOf } from "./model/result.ts";
import { makeKeys, type Reply, unseal } from "./saved/sealed.ts";
import type { State } from "./saved/store.ts";

/** Drops the lines at the start that were left unused. */
function tidyUp(): void {
  const size = () => `${app.draft.people.length} ${app.draft.rooms.length}`;
  const before = size();
  if ([...app.draft.people, ...app.draft.rooms].every(({ name }) => name.trim())) return;
  app.edit(({ state }) => {
    tidy(state.draft);
    if (size() !== before) delete state.answer;
  });
}

export function showScreen(screen: Screen): void {
  if (screen !== "home") tidyUp();
  app.go(screen);
}

/** Shows the first fault in the rent, the rooms or the names, if there is one. */
function isReady(): boolean {
  tidyUp();
  const [id, fault] = [...app.assessment.faults].find(([id]) => isSetting(id)) ?? [];
  if (!id) return true;
  app.go("home");
  app.notify({
    lines: [
      id === "rent" && fault === NEEDED
        ? "Give the total rent first."
        : "Correct the marked field first.",
    ],
    isBad: true,
  });
  document.getElementById(id)?.focus();
  return false;
}

export function ask(row: number): void {
  const own = app.draft.people[row];
  if (!isReady()) return;
  const person = app.draft.people.indexOf(own);
  if (person < 0) return app.go("answers");
  const isDone = app.edit(({ state }) => {
    if (state.answer?.person === person) return;
    // In private, an answer that was confirmed is never shown again.
    state.answer = newAnswer(
      state.draft,
      person,
      !state.isPrivate || !state.draft.people[person].values.some(Boolean),
    );
  });
  if (isDone) app.go("ask");
}

export function nextToAnswer(): number {
  return app.draft.people.findIndex((person) => !hasAnswered(person));
}

export function confirmAnswer(person: number, valuation: Valuation): void {
  app.step(({ draft }) => record(draft, person, valuation));
  const next = nextToAnswer();
  if (next < 0) app.go("bills");
  else if (app.state.isPrivate) app.go("answers");
  else ask(next);
}

/** Answers are in money, and in private they start afresh. */
function begin(settings: Partial<State>, keepsValues: boolean): void {
  const { people, scale } = app.draft;
  const isCleared = !keepsValues || scale !== "money";
  const hadValues = people.some(({ values, budget }) =>
    values.some(Boolean) || (settings.host && budget)
  );
  if (!isCleared) return;
  app.step(
    (state) => {
      if (settings.host) eraseValues(state.draft);
      for (const { values } of state.draft.people) values.fill("");
      Object.assign(state, settings).draft.scale = "money";
    },
    hadValues
      ? ["What was entered for each person is cleared, so that they can give it themselves."]
      : undefined,
    "answers",
  );
}

export function beginTogether(): void {
  if (!isReady()) return;
  begin({}, true);
  if (app.notice?.offers) return;
  if (nextToAnswer() < 0) app.go("answers");
  else ask(nextToAnswer());
}

export function beginInPrivate(): void {
  if (isReady()) begin({ isPrivate: true }, false);
}

export function beginRemotely(): void {
  if (!isReady()) return;
  const host = (person: number) => () =>
    makeKeys().then((keys) => {
      begin({ isPrivate: true, host: { ...keys, person } }, false);
      const { notice } = app;
      ask(person);
      app.notify(notice);
    }, refuse);
  app.notify({
    lines: ["You answer first, and collect the others' sealed replies. Who are you?"],
    offers: app.draft.people.map(({ name }, person) => [`I am ${name}`, host(person)]),
  });
}

export function wayOutOfPrivate(): string {
  return app.state.host ? "Start again" : "Leave private mode";
}

export function leavePrivate(): void {
  const reveal: Offer = [
    "Show everybody's values",
    () => app.step((state) => state.isPrivate = false, undefined, "table"),
  ];
  app.notify({
    lines: [
      app.state.host
        ? "Start again? The answers are erased, and replies to this invitation can no longer be opened."
        : "Leave private mode? Ask the others before you show their values.",
    ],
    offers: [
      ["Erase the answers", () => app.erasePrivateValues()],
      ...app.state.host ? [] : [reveal],
    ],
    isBad: true,
  });
}

/** Opens sealed replies one after another, and asks before one replaces an answer. */
export async function takeReplies(
  sealed: string[],
  lines: string[] = [],
  isBad = false,
): Promise<void> {
  const { host, draft } = app.state;
  const [first, ...rest] = sealed;
  if (!host) {
    return refuse(
      new Error(
        "This is a sealed reply. Only the browser that made the invitation can open it: paste it into the page there",
      ),
    );
  }
  if (first === undefined) {
    app.go(nextToAnswer() < 0 && !isBad ? "bills" : "answers");
    return app.notify({ lines, isBad });
  }
  let reply: Reply;
  try {
    reply = await unseal(host, first, draft);
  } catch (error) {
    return takeReplies(rest, [...lines, sentenceOf(error)], true);
  }
  const own = draft.people[reply.person];
  const trial = structuredClone(draft);
  record(trial, reply.person, reply);
  const onward = (line: string) => takeReplies(rest, [...lines, line], isBad);
  const accept = () => {
    app.step((state) =>
      state.host?.publicKey === host.publicKey && record(state.draft, reply.person, reply)
    );
    const isIn =
      JSON.stringify(app.draft.people[reply.person]) === JSON.stringify(trial.people[reply.person]);
    return isIn ? onward(`${own.name}'s answer is in.`) : undefined;
  };
  if (!hasAnswered(own)) return accept();
  if (JSON.stringify(own) === JSON.stringify(trial.people[reply.person])) {
    return onward(`${own.name}'s answer was in already.`);
  }
  app.go("answers");
  app.notify({
    lines: [
      ...lines,
      `This is another answer in the name of ${own.name}. Make sure that it is from them. Replace the first?`,
    ],
    offers: [["Replace it", accept], [
      "Keep the first",
      () => onward(`Kept ${own.name}'s first answer.`),
    ]],
    isBad: true,
  });
}
