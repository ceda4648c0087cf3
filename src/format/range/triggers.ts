/** The characters that formatting while typing answers to. A server announces them without loading the formatter. */

export const ON_TYPE_TRIGGERS = ["\n", "}", ";"] as const;
