/** The reasons to trust a value that is declared as possibly nil, in the words that its hint gives. */

export const REASONS = {
  test: "In a test, a nil only makes the test fail.",
  repeated: "The same expression has just been tested.",
  testedElsewhere: "It is tested elsewhere, which may cover this use.",
  testedByCallers: "Each call of this function follows a test of the table.",
  tag: "A test of its table may tell that it is there.",
  computedKey: "The key may name only fields that are there.",
  chosenKey: "The code may know that this key is there.",
  mostlyOptional: "Most fields of its type are optional, so the type says little of this one.",
  merged: "Its table is merged from several, one of which may supply it.",
  constructed: "A constructor or a table of defaults gives it a value.",
  assigned: "Another function gives it a value, and may run first.",
  filled: "The field has been given a value before.",
  libraryPart: "A library declares it, and cannot say when it is there.",
  loaded: "A chunk that does not load raises an error either way.",
  argumentTested: "An argument of the call has been tested, which may rule out its failure.",
  argumentDecides: "The arguments of the call decide whether it is nil.",
  sibling: "A value that comes with it has been dealt with.",
  laterResult: "A later result is often nil only along with the first.",
  overloaded: "The other operand may have a metamethod that takes nil.",
  falsehood: "Nil does as well as `false` in a condition.",
  tolerated: "The function tests that parameter itself.",
  handledNext: "The code that follows takes care of the field.",
  asserted: "The `@type` may be meant as a cast.",
  passedOn: "It is only passed on here.",
} as const;

export type Reason = keyof typeof REASONS;
