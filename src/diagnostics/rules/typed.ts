/** The rules that compare types. What they share is in `../typed/`. */

import type { Rule } from "../rule.ts";
import { assignTypeMismatch } from "./assign-type-mismatch.ts";
import { callNonCallable } from "./call-non-callable.ts";
import { castLocalType } from "./cast-local-type.ts";
import { castTypeMismatch } from "./cast-type-mismatch.ts";
import { closeNonObject } from "./close-non-object.ts";
import { enumValueMismatch } from "./enum-value-mismatch.ts";
import { genericConstraintMismatch } from "./generic-constraint-mismatch.ts";
import { injectField } from "./inject-field.ts";
import { invalidOperand } from "./invalid-operand.ts";
import { invisible } from "./invisible.ts";
import { missingEnumMember } from "./missing-enum-member.ts";
import { missingFields } from "./missing-fields.ts";
import { missingParameter } from "./missing-parameter.ts";
import { missingReturn } from "./missing-return.ts";
import { missingReturnValue } from "./missing-return-value.ts";
import { needCheckNil } from "./need-check-nil.ts";
import { paramTypeMismatch } from "./param-type-mismatch.ts";
import { readOnly } from "./read-only.ts";
import { redundantParameter } from "./redundant-parameter.ts";
import { redundantReturnValue } from "./redundant-return-value.ts";
import { returnTypeMismatch } from "./return-type-mismatch.ts";
import { stringIndex } from "./string-index.ts";
import { undefinedField } from "./undefined-field.ts";
import { useOfNil } from "./use-of-nil.ts";
import { wrongCallStyle } from "./wrong-call-style.ts";

export const TYPED_RULES: readonly Rule[] = [
  assignTypeMismatch,
  callNonCallable,
  castLocalType,
  castTypeMismatch,
  closeNonObject,
  enumValueMismatch,
  genericConstraintMismatch,
  injectField,
  invalidOperand,
  invisible,
  missingEnumMember,
  missingFields,
  missingParameter,
  missingReturn,
  missingReturnValue,
  needCheckNil,
  paramTypeMismatch,
  readOnly,
  redundantParameter,
  redundantReturnValue,
  returnTypeMismatch,
  stringIndex,
  undefinedField,
  useOfNil,
  wrongCallStyle,
];
