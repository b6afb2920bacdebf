export { CursorPlanner, type CursorPlannerOptions } from "./planner.ts";
