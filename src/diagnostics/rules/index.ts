/** Every rule. */
import type { Rule } from "../rule.ts";
import { syntaxError } from "./syntax-error.ts";
import { TYPED_RULES } from "./typed.ts";

export const RULES: readonly Rule[] = [syntaxError, ...TYPED_RULES];
