/** The ways to call a value of any type: a function, a set of overloads, or a table. */

import { receiversOf } from "../../types/indexing.ts";
import { closureOf, packOf, signatureOf, spreadOf } from "../../types/make.ts";
import { SELF } from "../../types/primitives.ts";
import { substituteSignature } from "../../types/substitute.ts";
import type { IntersectionType, SignatureType, Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { declaredCalls, signaturesOfClosure } from "../declarations/signatures.ts";
import { listQuery } from "../queries.ts";
import type { TableType } from "../tables/addresses.ts";
import { constructorSignatures } from "../tables/constructors.ts";
import { ancestorsOf, metamethodOf } from "../tables/objects.ts";

export const NO_SIGNATURES: readonly SignatureType[] = [];

export function signaturesOf(db: Analysis, written: Type): readonly SignatureType[] {
  const type = db.expand(written);
  switch (type.kind) {
    case "signature":
      return [withComputedParameters(db, type)];
    case "closure":
      return signaturesOfClosure(db, type);
    case "intersection":
      return signaturesOfOverloads(db, type);
    case "class":
    case "object":
      return signaturesOfTable(db, type);
    default:
      return NO_SIGNATURES;
  }
}

/** `fun(...: Parameters<F>...)` takes what the type function gives. */
function withComputedParameters(db: Analysis, signature: SignatureType): SignatureType {
  const operand = signature.rest?.kind === "spread" ? signature.rest.operand : undefined;
  return operand?.kind === "computed" ? signatureOf({ ...signature, rest: spreadOf(db.expand(operand)) }) : signature;
}

const signaturesOfOverloads = listQuery(
  "signaturesOfOverloads",
  (db, { members }: IntersectionType): readonly SignatureType[] =>
    members.flatMap((member) => signaturesOf(db, member)),
);

const signaturesOfTable = listQuery("signaturesOfTable", (db, type: TableType): readonly SignatureType[] => {
  const ancestors = ancestorsOf(db, type);
  // A constructor that a class inherits makes an instance of that class, though it is declared to make its ancestor.
  const makesAncestor = ({ results }: SignatureType): boolean =>
    results.kind === "pack" && results.elements.length === 1 && ancestors.includes(results.elements[0]!);
  const own = type.kind === "class" ? declaredCalls(db, type) : NO_SIGNATURES;
  return callsOfTable(db, type).map((signature) =>
    own.length === 0 && makesAncestor(signature) ? signatureOf({ ...signature, results: packOf([type]) }) : signature,
  );
});

function callsOfTable(db: Analysis, type: TableType): readonly SignatureType[] {
  const self = new Map([[SELF, type]]);
  for (const ancestor of [type, ...ancestorsOf(db, type)]) {
    const declared =
      ancestor.kind === "class" ? declaredCalls(db, ancestor) : ancestor.kind === "signature" ? [ancestor] : [];
    if (declared.length > 0) return declared.map((signature) => substituteSignature(signature, self));
  }
  const constructors = constructorSignatures(db, type, type);
  if (constructors.length > 0) return constructors;
  const metamethod = metamethodOf(db, type, "__call");
  return (metamethod ? receiversOf(db, metamethod) : [])
    .filter(({ kind }) => kind === "closure" || kind === "signature")
    .flatMap((each) =>
      signaturesOf(db, each.kind === "closure" ? closureOf(each, new Map([...each.bindings, ...self])) : each),
    )
    .map((signature) => signatureOf({ ...signature, parameters: signature.parameters.slice(1), isMethod: false }));
}
