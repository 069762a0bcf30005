import app from "./app.json" with { type: "json" };
import cli from "./cli.json" with { type: "json" };
import common from "./common.json" with { type: "json" };
import data from "./data.json" with { type: "json" };
import fet from "./fet.json" with { type: "json" };
import formats from "./formats.json" with { type: "json" };
import guide from "./guide.json" with { type: "json" };
import help from "./help.json" with { type: "json" };
import importing from "./importing.json" with { type: "json" };
import meetings from "./meetings.json" with { type: "json" };
import plan from "./plan.json" with { type: "json" };
import publish from "./publish.json" with { type: "json" };
import report from "./report.json" with { type: "json" };
import rules from "./rules.json" with { type: "json" };
import shell from "./shell.json" with { type: "json" };
import vocabulary from "./vocabulary.json" with { type: "json" };
import workbook from "./workbook.json" with { type: "json" };

export const messages = {
  app,
  cli,
  common,
  data,
  fet,
  formats,
  guide,
  help,
  importing,
  meetings,
  plan,
  publish,
  report,
  rules,
  shell,
  workbook,
};

export { vocabulary };
