/** A household's way through the solver. Each step has a file of its own in this folder. */
import { type Rule, type Seater, seatExactly, seatInFloats } from "../../core/mod.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { checkRequest, type Request } from "../input/request.ts";
import { roomRentUnits } from "../input/units.ts";
import { billsFor } from "./bills.ts";
import { secondOpinion } from "./exact_pass.ts";
import { fitHousehold } from "./fit.ts";
import { bestUtilities, gainsAt, reachOfLies } from "./gains.ts";
import { chooseSplit, groupPeople, priceEach } from "./price.ts";
import { release, seatHousehold } from "./seat.ts";
import type { Reader, Solved } from "./solved.ts";
import { isUntrusted, verify } from "./verify.ts";

interface Task extends Request {
  rule: Rule;
  /** The indifference components, if they are settled already. */
  groups?: number[][];
}

/** Seats people, fits the limits, prices the rooms by the rule, and rounds to bills. */
function solveWith<T>(seat: Seater<T>, household: CheckedHousehold, task: Task): Solved<T> {
  const { rule } = task;
  const seated = seatHousehold(seat, household, task);
  const capped = fitHousehold(seated, task.start?.roomOf);
  const { fit, ceilings } = capped;

  const groups = task.groups ?? groupPeople(capped.arrangements[0]);
  const favoured = rule === "linked" ? seated.household.people.indexOf(task.agent!) : groups[0][0];
  const split = chooseSplit(seated, priceEach(seated, capped, { rule, favoured }), rule);
  const { arrangement, money } = split;

  const mayReachFurther = ceilings !== undefined || seated.byStays !== undefined;
  const reach = mayReachFurther ? reachOfLies(seated, arrangement, ceilings?.loose) : split.reach;
  const gains = gainsAt(arrangement, money, bestUtilities(seated, reach), task.groups?.[0])
    .map((gain, person) => seated.stays.forStay(seated.math, person, gain));

  const { decimals, stays } = seated;
  const rent = roomRentUnits(household, decimals);
  const bills = billsFor(arrangement, money, { rent, decimals, stays });
  return { seated, fit, arrangement, ceilings, reach, rule, favoured, groups, money, gains, bills };
}

/** Checks the request, solves in floats and verifies the bills. In doubt, it solves exactly. */
export function solve<Result>(
  household: CheckedHousehold,
  request: Request,
  read: Reader<Result>,
): Result {
  const rule = checkRequest(household, request);
  const { agent, decimals, start, onProgress } = request;
  const task = { rule, agent, decimals, start, onProgress: onProgress && risingOnly(onProgress) };
  const finish = <T>(solved: Solved<T>) => readAndRelease(solved, read, onProgress);
  if (request.exact) return finish(solveWith(seatExactly, household, task));

  const inFloats = solveWith(seatInFloats, household, task);
  const verdict = verify(inFloats);
  const exact = secondOpinion(
    inFloats,
    verdict,
    (again, groups) => solveWith(seatExactly, again, { ...task, groups }),
  );
  if (exact) return finish(exact);
  return finish(isUntrusted(verdict) ? { ...inFloats, isDoubtful: true } : inFloats);
}

function readAndRelease<T, Result>(
  solved: Solved<T>,
  read: Reader<Result>,
  onProgress: Request["onProgress"],
): Result {
  const result = read(solved);
  release(solved.seated);
  onProgress?.(1);
  return result;
}

/** Each stage counts its progress from 0, and there may be several. */
function risingOnly(onProgress: (done: number) => void): (done: number) => void {
  let shown = 0;
  return (done) => {
    if (done <= shown || done >= 1) return;
    shown = done;
    onProgress(done);
  };
}
