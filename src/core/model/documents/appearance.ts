import { z } from "zod";

export const appearanceSchema = z.object({});
