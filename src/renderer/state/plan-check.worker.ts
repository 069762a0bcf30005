import { checkPlan } from "../../core/rules/check.ts";
import { answerWith } from "./worker-side.ts";

answerWith(checkPlan);
