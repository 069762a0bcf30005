import { z } from "zod";

export const sheetSchema = z.object({});
