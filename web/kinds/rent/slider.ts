import type { Draft } from "../../model/draft.ts";
import { equalShare } from "./stays.ts";

/** An even slider has about this many stops. */
const STOPS = 100;
/** Round amounts within one power of ten. */
const ROUND = [10, 12, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90];
const LEAST_ESTATE = 10_000_000;

/** The positions run from 0 to `max`. */
export interface Scale {
  max: number;
  step: number;
  amountAt(position: number): number;
  positionOf(amount: number): number;
}

/** A rent tells how much a room may be worth. The cash in an estate says nothing about its house. */
export function scaleOf(draft: Draft): Scale {
  const share = equalShare(draft);
  return share > 0
    ? evenScale(share, draft.decimals)
    : growingScale(Math.max(LEAST_ESTATE, -100 * share));
}

function evenScale(reach: number, decimals: number): Scale {
  const power = 10 ** Math.floor(Math.log10(reach / STOPS));
  const step = Math.max(reach / STOPS >= 5 * power ? 5 * power : power, 10 ** -decimals);
  const max = step * Math.max(1, Math.floor(reach / step));
  return {
    max,
    step,
    amountAt: (position) => position,
    positionOf: (amount) => Math.min(amount, max),
  };
}

function growingScale(reach: number): Scale {
  const stops = [0];
  for (let power = 1; stops[stops.length - 1] < reach; power *= 10) {
    stops.push(...ROUND.map((amount) => amount * power));
  }
  return {
    max: stops.length - 1,
    step: 1,
    amountAt: (position) => stops[position],
    positionOf: (amount) => stops.findLastIndex((stop) => stop <= amount),
  };
}
