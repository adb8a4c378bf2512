// Whether a first suggestion is sure. The chance that it is right is taken to follow a logistic curve of its lead over
// the second, and the curve is fitted to coded records that the model had not yet seen.

/** A suggestion whose outcome is known. `right` is 0 or 1, or a chance for one that is only supposed. */
export interface Trial {
  lead: number;
  right: number;
}

/** The least chance of being right that counts as sure. Most sure suggestions lie well above it. */
const SURE = 0.83;

/** With few trials the curve stays near an assumed one, which counts for a trial at each of these leads. */
const ASSUMED = { leads: Array.from({ length: 30 }, (_, at) => at * 0.05), slope: 4 };

/** Every trial has a code, but a record that has none may rightly have none. A faint lead is therefore never sure. */
const LEAST_SURE_LEAD = 0.6;

const NEWTON_STEPS = 12;

const chanceAt = (odds: number): number => 1 / (1 + Math.exp(-odds));

/** How far a first suggestion stands out: its score counts, and more so its distance from the second. */
export function leadOf(first = 0, second = 0): number {
  return first - Math.max(second, 0) + first / 2;
}

/** Tells whether a lead is sure. Without trials, one of at least `assumedLead` is. */
export function surenessFrom(trials: Trial[], assumedLead: number): (lead: number) => boolean {
  const assumedIntercept = Math.log(SURE / (1 - SURE)) - ASSUMED.slope * assumedLead;
  const all = trials.concat(
    ASSUMED.leads.map((lead) => ({ lead, right: chanceAt(assumedIntercept + ASSUMED.slope * lead) })),
  );
  let [intercept, slope] = [0, 0];
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const sums = { error: 0, errorByLead: 0, spread: 0, spreadByLead: 0, spreadBySquare: 0 };
    for (const { lead, right } of all) {
      const chance = chanceAt(intercept + slope * lead);
      const [error, spread] = [right - chance, chance * (1 - chance)];
      sums.error += error;
      sums.errorByLead += error * lead;
      sums.spread += spread;
      sums.spreadByLead += spread * lead;
      sums.spreadBySquare += spread * lead ** 2;
    }
    const determinant = sums.spread * sums.spreadBySquare - sums.spreadByLead ** 2;
    intercept += (sums.spreadBySquare * sums.error - sums.spreadByLead * sums.errorByLead) / determinant;
    slope += (sums.spread * sums.errorByLead - sums.spreadByLead * sums.error) / determinant;
  }
  return (lead) => slope > 0 && lead >= LEAST_SURE_LEAD && chanceAt(intercept + slope * lead) >= SURE;
}
