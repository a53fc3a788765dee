/** What solving an assignment problem gives. */

/** Places of the greatest total value, with the money that shows it. */
export interface PricedPlaces<T> {
  /** By person. */
  roomOf: number[];
  /** By room: envy-free money. If any bed is empty, it is 0 in such rooms and no more elsewhere. */
  money: T[];
}

/** More people than beds in the only rooms that they can take. */
export class HallViolator {
  constructor(readonly people: number[], readonly rooms: number[]) {}
}
