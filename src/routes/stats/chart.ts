import type { Stages } from '$lib/study/planning/progress';
import type { StudyDay } from '$lib/collection/fact';
import type { Counts } from '$lib/study/card';
import type { Period } from '$lib/study/planning/progress';
import { dateText } from '$lib/ui/dates';

/** See `tones.css`. */
export type Tone = 'right' | 'wrong' | 'grey' | 'strong' | 'striped' | 'hollow';

export interface Part {
  name: string;
  tone: Tone;
  count: number;
}

export const gradeParts = ({ right, wrong, skipped }: Counts): Part[] => [
  { name: 'Right', tone: 'right', count: right },
  { name: 'Wrong', tone: 'wrong', count: wrong },
  { name: 'Skipped', tone: 'grey', count: skipped },
];

export function periodText({ firstDay, lastDay }: Period, today: StudyDay): string {
  const last = dateText(lastDay, today);
  return firstDay === lastDay ? last : `${dateText(firstDay, today)} to ${last}`;
}

/** The top of a scale: a round number whose half is whole. */
export function roundTop(highest: number): number {
  const unit = 2 * 10 ** Math.max(0, Math.floor(Math.log10(highest / 2)));
  return Math.max(1, Math.ceil(highest / unit)) * unit;
}

export function stageParts(stages: Stages): Part[] {
  const active: Part[] = [
    { name: 'Known', tone: 'strong', count: stages.known },
    { name: 'Learning', tone: 'striped', count: stages.learning },
    { name: 'New', tone: 'grey', count: stages.new },
  ];
  const suspended: Part = { name: 'Suspended', tone: 'hollow', count: stages.suspended };
  return suspended.count > 0 ? [...active, suspended] : active;
}
