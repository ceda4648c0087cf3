/** Every rule. */

import type { Rule } from "../rule.ts";
import { ambiguity1 } from "./ambiguity-1.ts";
import { annotationUsageError } from "./annotation-usage-error.ts";
import { attributeMissingParameter } from "./attribute-missing-parameter.ts";
import { attributeParamTypeMismatch } from "./attribute-param-type-mismatch.ts";
import { attributeRedundantParameter } from "./attribute-redundant-parameter.ts";
import { awaitInSync } from "./await-in-sync.ts";
import { brokenAndOr } from "./broken-and-or.ts";
import { circleDocClass } from "./circle-doc-class.ts";
import { codeAfterBreak } from "./code-after-break.ts";
import { codestyleCheck } from "./codestyle-check.ts";
import { constantCondition } from "./constant-condition.ts";
import { countDownLoop } from "./count-down-loop.ts";
import { deprecated } from "./deprecated.ts";
import { differentRequires } from "./different-requires.ts";
import { discardReturns } from "./discard-returns.ts";
import { docFieldNoClass } from "./doc-field-no-class.ts";
import { docSyntaxError } from "./doc-syntax-error.ts";
import { droppedMessage } from "./dropped-message.ts";
import { duplicateCondition } from "./duplicate-condition.ts";
import { duplicateDocAlias } from "./duplicate-doc-alias.ts";
import { duplicateDocField } from "./duplicate-doc-field.ts";
import { duplicateDocParam } from "./duplicate-doc-param.ts";
import { duplicateIndex } from "./duplicate-index.ts";
import { duplicateRequire } from "./duplicate-require.ts";
import { duplicateSetField } from "./duplicate-set-field.ts";
import { emptyBlock } from "./empty-block.ts";
import { formatMismatch } from "./format-mismatch.ts";
import { globalElement } from "./global-element.ts";
import { globalInNilEnv } from "./global-in-nil-env.ts";
import { globalInNonModule } from "./global-in-non-module.ts";
import { idleAssignment } from "./idle-assignment.ts";
import { impossibleComparison } from "./impossible-comparison.ts";
import { incompleteSignatureDoc } from "./incomplete-signature-doc.ts";
import { inconsistentTypeAccessModifier } from "./inconsistent-type-access-modifier.ts";
import { invalidOrder } from "./invalid-order.ts";
import { invertIf } from "./invert-if.ts";
import { iterVariableReassign } from "./iter-variable-reassign.ts";
import { lowercaseGlobal } from "./lowercase-global.ts";
import { malformedPattern } from "./malformed-pattern.ts";
import { mismatchedGuard } from "./mismatched-guard.ts";
import { misplacedTest } from "./misplaced-test.ts";
import { missingGlobalDoc } from "./missing-global-doc.ts";
import { missingLocalExportDoc } from "./missing-local-export-doc.ts";
import { missingTypeArgument } from "./missing-type-argument.ts";
import { nameStyleCheck } from "./name-style-check.ts";
import { negatedComparison } from "./negated-comparison.ts";
import { newfieldCall } from "./newfield-call.ts";
import { newlineCall } from "./newline-call.ts";
import { noUnknown } from "./no-unknown.ts";
import { nonLiteralExpressionsInAssert } from "./non-literal-expressions-in-assert.ts";
import { notIterable } from "./not-iterable.ts";
import { notYieldable } from "./not-yieldable.ts";
import { preferredLocalAlias } from "./preferred-local-alias.ts";
import { redefinedLocal } from "./redefined-local.ts";
import { redundantReturn } from "./redundant-return.ts";
import { redundantValue } from "./redundant-value.ts";
import { removalInLoop } from "./removal-in-loop.ts";
import { requireModuleNotVisible } from "./require-module-not-visible.ts";
import { spilledResult } from "./spilled-result.ts";
import { strayGlobal } from "./stray-global.ts";
import { strayLocal } from "./stray-local.ts";
import { syntaxError } from "./syntax-error.ts";
import { trailingSpace } from "./trailing-space.ts";
import { TYPED_RULES } from "./typed.ts";
import { unbalancedAssignments } from "./unbalanced-assignments.ts";
import { uncheckedPcall } from "./unchecked-pcall.ts";
import { undefinedDocClass } from "./undefined-doc-class.ts";
import { undefinedDocName } from "./undefined-doc-name.ts";
import { undefinedDocParam } from "./undefined-doc-param.ts";
import { undefinedEnvChild } from "./undefined-env-child.ts";
import { undefinedGlobal } from "./undefined-global.ts";
import { unknownCastVariable } from "./unknown-cast-variable.ts";
import { unknownDiagCode } from "./unknown-diag-code.ts";
import { unknownDocTag } from "./unknown-doc-tag.ts";
import { unknownOperator } from "./unknown-operator.ts";
import { unnecessaryAssert } from "./unnecessary-assert.ts";
import { unnecessaryIf } from "./unnecessary-if.ts";
import { unreachableCode } from "./unreachable-code.ts";
import { unresolvedRequire } from "./unresolved-require.ts";
import { unusedFunction } from "./unused-function.ts";
import { unusedLabel } from "./unused-label.ts";
import { unusedLocal } from "./unused-local.ts";
import { unusedSuppression } from "./unused-suppression.ts";
import { unusedVararg } from "./unused-vararg.ts";

export const RULES: readonly Rule[] = [
  ambiguity1,
  annotationUsageError,
  attributeMissingParameter,
  attributeParamTypeMismatch,
  attributeRedundantParameter,
  awaitInSync,
  brokenAndOr,
  circleDocClass,
  codeAfterBreak,
  codestyleCheck,
  constantCondition,
  countDownLoop,
  deprecated,
  differentRequires,
  discardReturns,
  docFieldNoClass,
  docSyntaxError,
  droppedMessage,
  duplicateCondition,
  duplicateDocAlias,
  duplicateDocField,
  duplicateDocParam,
  duplicateIndex,
  duplicateRequire,
  duplicateSetField,
  emptyBlock,
  formatMismatch,
  globalElement,
  globalInNilEnv,
  globalInNonModule,
  idleAssignment,
  impossibleComparison,
  incompleteSignatureDoc,
  inconsistentTypeAccessModifier,
  invalidOrder,
  invertIf,
  iterVariableReassign,
  strayGlobal,
  strayLocal,
  lowercaseGlobal,
  malformedPattern,
  mismatchedGuard,
  misplacedTest,
  missingGlobalDoc,
  missingLocalExportDoc,
  missingTypeArgument,
  nameStyleCheck,
  negatedComparison,
  newfieldCall,
  newlineCall,
  nonLiteralExpressionsInAssert,
  notIterable,
  notYieldable,
  noUnknown,
  preferredLocalAlias,
  redefinedLocal,
  redundantReturn,
  redundantValue,
  removalInLoop,
  requireModuleNotVisible,
  spilledResult,
  syntaxError,
  trailingSpace,
  unbalancedAssignments,
  uncheckedPcall,
  undefinedDocClass,
  undefinedDocName,
  undefinedDocParam,
  undefinedEnvChild,
  undefinedGlobal,
  unknownCastVariable,
  unknownDiagCode,
  unknownDocTag,
  unknownOperator,
  unnecessaryAssert,
  unnecessaryIf,
  unreachableCode,
  unresolvedRequire,
  unusedFunction,
  unusedLabel,
  unusedLocal,
  unusedSuppression,
  unusedVararg,
  ...TYPED_RULES,
];
