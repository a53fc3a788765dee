/** A binary heap of people, with the one who would lose least by a move first. */
export class MoverQueue {
  readonly people: number[] = [];
  readonly losses: number[] = [];

  add(person: number, loss: number): void {
    this.#siftUp(person, loss, this.people.length);
  }

  /** Floyd's way: the gap sinks to a leaf, and the last person rises from there. */
  dropFirst(): void {
    const { people, losses } = this;
    const lastPerson = people.pop()!;
    const lastLoss = losses.pop()!;
    if (people.length === 0) return;
    let gap = 0;
    for (let child = 1; child < people.length; child = 2 * gap + 1) {
      if (child + 1 < people.length && losses[child + 1] < losses[child]) child++;
      people[gap] = people[child];
      losses[gap] = losses[child];
      gap = child;
    }
    this.#siftUp(lastPerson, lastLoss, gap);
  }

  #siftUp(person: number, loss: number, gap: number): void {
    const { people, losses } = this;
    while (gap > 0) {
      const parent = (gap - 1) >> 1;
      if (!(loss < losses[parent])) break;
      people[gap] = people[parent];
      losses[gap] = losses[parent];
      gap = parent;
    }
    people[gap] = person;
    losses[gap] = loss;
  }
}
