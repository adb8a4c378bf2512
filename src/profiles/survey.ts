/** What a file holds in one source field. */
export interface FieldSurvey {
  field: string;
  /** Its name in the field definition table. */
  label?: string;
  records: number;
  occurrences: number;
  subfields: string;
  sample: string;
  /** DEVSIS tags, `classes` or `condition`; none if the profile does not use it. */
  goesTo: string[];
  /** Whether the profile lists it as not for print. */
  notForPrint?: boolean;
}

/** What a file holds, field by field. */
export interface Survey {
  records: number;
  leftOut: Record<string, number>;
  fields: FieldSurvey[];
}
