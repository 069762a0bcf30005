import "./assist.css";
import { useActions } from "../actions/index.ts";
import { useProjectState, useWorkspace } from "../state/index.ts";
import { assistCommands } from "./commands.ts";
import { ProofsStatus } from "./proofs-status.tsx";

function AssistActions(): null {
  useProjectState((state) => state.project.blocks);
  useProjectState((state) => state.held);
  const inPlan = useWorkspace() === "plan";
  const { room, ...others } = assistCommands();
  useActions([...Object.values(others), ...(inPlan ? [room] : [])]);
  return null;
}

/** The help that every workspace offers. */
export const AssistResident = () => (
  <>
    <AssistActions />
    <ProofsStatus />
  </>
);
