import type { TemplateValues } from '../fill-template.js';
import type { Features, ParserPlan } from '../parser-plan.js';

/** The parser's plan, with the switches that only the fast path tests. */
export interface FastPlan extends ParserPlan {
  readonly features: Features & ReturnType<typeof findFastFeatures>;
}

/** Writes one of the fast path's templates, with some slots and features beyond those that all have. */
export type Fill = (template: string, slots?: TemplateValues['slots'], features?: TemplateValues['features']) => void;

function findFastFeatures({ features }: ParserPlan) {
  const { chunked } = features;
  return {
    /** The input is bytes in memory, at which it costs nothing to look ahead. */
    inMemory: features.bytes || (chunked && !features.wideUnits),
    /** The place where they end is known. */
    hasLimit: features.bounded || chunked,
    /** The program can tell how far ahead the parser has read, so that must be just as far as the steps would. */
    showsReads: !features.pointer && !chunked,
    /** The parse waits for the caller after each unit of input. */
    pauses: features.event && !chunked,
  };
}

export const planFastPath = (plan: ParserPlan): FastPlan => ({
  ...plan,
  features: { ...plan.features, ...findFastFeatures(plan) },
});
