/** Each reason that a survivor can have, and what was computed to give it. */
export const REASONS = {
  "same-driver": "The plan and the board equal the original's, but for comments.",
  "same-trace": "In every scenario the controller gets the same units at the same times.",
  "not-sooner": "The same units are sent, and none follows the one before it any sooner.",
  "wait-meets-fact": "The same units are sent, and a shorter wait still meets a stated minimum.",
  "wait-unstated": "The same units are sent, and no source states a minimum for the shorter wait.",
  "same-state": "Other units are sent, but registers and glass are the same after every call.",
  "judged-by-picture": "Only fields that the simulator acts on differ, and every picture is right.",
  "allowed-value": "Only fields differ for which the datasheet allows the new value too.",
  "left-open": "Only fields differ that the datasheet leaves to the user.",
  "other-board": "The spec now describes another board that the chip allows, and is right for it.",
  "other-setting": "Init now asks for another cursor, entry mode or refresh order, as it may.",
  "same-behaviour": "Results, pictures and traces are right in every scenario and random script.",
  "unreached": "No scenario runs the line, and no random script shows a fault.",
  "found-by-search": "A real fault that the scenarios miss, and that random scripts find.",
  "unexplained": "None of the other reasons holds.",
} as const;

/** Why a mutant survived. */
export type Reason = keyof typeof REASONS;
