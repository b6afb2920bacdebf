export { mvcur } from "./mvcur.ts";
export { CursorPlanner, type CursorPlannerOptions } from "./planner.ts";
