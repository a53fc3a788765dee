// A household in Node. In a clone, run `npm install` first: it builds the package.
import { divideRent, explain, InfeasibleError } from "envyfree";

const household = {
  rent: 3000,
  values: {
    Ana: { Attic: 1400, Garden: 1000, Box: 600 },
    Ben: { Attic: 1200, Garden: 1150, Box: 650 },
    Cy: { Attic: 1150, Garden: 950, Box: 900 },
  },
};

const division = divideRent(household);
for (const { person, room, bill } of division.shares) console.log(`${person}: ${room}, ${bill}`);
console.log(`\n${explain(household, division)[2].text}\n`);

try {
  divideRent({ ...household, budgets: { Cy: 500 } });
} catch (error) {
  if (!(error instanceof InfeasibleError)) throw error;
  console.log(error.message);
}
