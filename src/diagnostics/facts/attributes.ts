/** Matches the attributes of a `---@[...]` tag with the signatures that their classes declare. */

import { resolveTypeName } from "../../infer/declarations/type-names.ts";
import type { Attribute, AttributeTag } from "../../syntax/doc-ast.ts";
import type { SignatureType } from "../../types/type.ts";
import type { FileContext } from "../rule.ts";

export interface AttributeCall {
  readonly attribute: Attribute;
  readonly signatures: readonly SignatureType[];
}

export function attributeCalls({ db, file }: FileContext, tag: AttributeTag): AttributeCall[] {
  return tag.attributes.flatMap((attribute) => {
    const type = resolveTypeName(db, file, attribute.name.text);
    const signatures = type ? db.signaturesOf(type) : [];
    return signatures.length > 0 ? [{ attribute, signatures }] : [];
  });
}
