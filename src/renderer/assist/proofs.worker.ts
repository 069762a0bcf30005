import { followProofs } from "../../core/assist/counting/follow.ts";
import { answerWith } from "../state/worker-side.ts";

const proofsOf = followProofs();

answerWith((project) => ({ proofs: proofsOf(project) }));
