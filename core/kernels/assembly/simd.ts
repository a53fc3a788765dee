// AssemblyScript: `deno task wasm` compiles this into ../wasm.ts. ../kernels.ts says what each
// kernel does.
export { addEdges, floydWarshall, minPlus, minPlusBlock, sumColumns } from "./paths";
export { capMoney, levelForBest, listBest, nextTight, scanRow, surveyRows } from "./scans";
export { minPlusScreened, preparePivots, roundRow } from "./screen";
export { assignSmall } from "./small";
