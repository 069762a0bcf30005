import { z } from "zod";

export const calendarSchema = z.object({});
