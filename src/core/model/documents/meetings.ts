import { z } from "zod";

export const meetingsSchema = z.object({});
