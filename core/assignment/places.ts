/** Who is in which room, and which beds stay empty. The taken rooms are the nodes of a market. */
export interface Places {
  /** By person. */
  roomOf: number[];
  nodeOf: number[];
  /** By node: its room, and the number of people in it. */
  rooms: number[];
  sizes: number[];
  /** The rooms with an empty bed. */
  spare: number[];
}

export function placesOf(roomOf: number[], beds: number[]): Places {
  const counts = beds.map(() => 0);
  for (const room of roomOf) counts[room]++;

  const rooms: number[] = [];
  const spare: number[] = [];
  const nodeAt = beds.map(() => -1);
  counts.forEach((count, room) => {
    if (count < beds[room]) spare.push(room);
    if (count === 0) return;
    nodeAt[room] = rooms.length;
    rooms.push(room);
  });
  const nodeOf = roomOf.map((room) => nodeAt[room]);
  const sizes = rooms.map((room) => counts[room]);
  return { roomOf, nodeOf, rooms, sizes, spare };
}

/** Two seatings have the same key if they leave the same beds empty. */
export function takenBedsKey({ rooms, sizes }: Places): string {
  return `${rooms};${sizes}`;
}
