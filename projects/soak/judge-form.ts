import type { Arrival } from '../server/servers';
import type { Picture } from './plan';

export interface FinishedForm {
  pictures: Picture[];
  submitted: (string | null)[];
  /** All that came to the servers since the form before. */
  arrivals: Arrival[];
  /** How many files may have been sent again, because the page could not know that they had arrived. */
  excusedRepeats: number;
}

/** What is wrong with a form and with what the servers got for it. */
export function judgeForm({ pictures, submitted, arrivals, excusedRepeats }: FinishedForm): string[] {
  const faults: string[] = [];
  if (submitted.length !== pictures.length)
    faults.push(`The form was valid with ${submitted.length} of ${pictures.length} pictures.`);
  pictures.forEach(({ name, sha256 }, at) => {
    const ids = [...new Set(arrivals.filter((one) => one.sha256 === sha256).map(({ id }) => id))];
    if (ids.length !== 1) faults.push(`${name} is stored ${ids.length} times.`);
    else if (submitted[at] !== `/api/files/${ids[0]}`)
      faults.push(`${name} has ${submitted[at]} in its place.`);
  });
  for (const { name, size, sha256 } of arrivals) {
    if (!pictures.some((picture) => picture.name === name && picture.sha256 === sha256))
      faults.push(`${name} arrived with ${size} bytes that this form did not pick.`);
  }
  const repeats = arrivals.length - pictures.length;
  if (repeats > excusedRepeats)
    faults.push(`${repeats} files were sent again, ${excusedRepeats} with a reason.`);
  return faults;
}
