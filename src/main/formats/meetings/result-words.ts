// The words of the output workbook, which follows the language of the input.
import { names } from "../../../core/meetings/words.ts";

export const RESULT_SHEETS = {
  meetings: names("Reunions", "Meetings"),
  warnings: names("Avisos", "Warnings"),
  calendar: names("Calendari", "Calendar"),
  people: names("Per docent", "Per teacher"),
};

export const RESULT_WORDS = {
  name: names("Nom", "Name"),
  kind: names("Tipus", "Type"),
  date: names("Data", "Date"),
  day: names("Dia", "Day"),
  start: names("Inici", "Start"),
  end: names("Final", "End"),
  ids: names("IDs", "IDs"),
  attendees: names("Participants", "Participants"),
  absent: names("Absents", "Absent"),
  period: names("Període", "Period"),
  reason: names("Motiu", "Reason"),
  id: names("ID", "ID"),
  person: names("Persona", "Person"),
  meeting: names("Reunió", "Meeting"),
  hours: names("Hores", "Hours"),
  total: names("Total", "Total"),
  team: names("Equip", "Team"),
  fixed: names("Obligada", "Fixed"),
  oneOff: names("Especial", "One-off"),
  holiday: names("Festiu", "Holiday"),
};
