/** The rules that compare types. */
import type { Rule } from "../rule.ts";

export const TYPED_RULES: readonly Rule[] = [];
