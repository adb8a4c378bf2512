/** What one proofreader did to one field. The values are in worksheet notation. */
export interface ProofCorrection {
  record: string;
  field: string;
  was: string;
  to: string;
}
