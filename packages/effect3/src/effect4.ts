/** The copy of Effect 4 that the types are built on. A model's other fields and checks must come from its `Schema`. */
export * from "effect4"
