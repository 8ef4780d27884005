import { explain } from '$lib/app/failure';
import { notices } from '$lib/app/notices.svelte';
import { store } from '$lib/app/store';
import type { Subject } from '$lib/collection/subjects';
import { changeOptions, type OptionChanges } from '$lib/features/edit/subject-options';

export function saveOptions(subject: Subject, changes: OptionChanges): void {
  changeOptions(store, subject, changes).catch((error) =>
    notices.show({ text: `The option was not saved. ${explain(error)}`, isError: true }),
  );
}
