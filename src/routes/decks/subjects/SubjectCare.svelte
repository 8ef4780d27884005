<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { changing } from '$lib/app/changing';
  import { deleteSubject } from '$lib/app/delete-subject';
  import { store } from '$lib/app/store';
  import type { Subject } from '$lib/collection/subjects';
  import type { Overview } from '$lib/study/rounds/overview';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { shownSubjects } from '$lib/ui/subjects/shown';
  import SubjectForm from '$lib/ui/subjects/SubjectForm.svelte';
  import ExportSection from '../ExportSection.svelte';

  const { overview, subject }: { overview: Overview; subject: Subject } = $props();
  let isPlacing = $state(false);
  const close = (): void => void (isPlacing = false);

  /** Leaving a screen clears its notice, so the page is left before Undo is offered. */
  async function remove(): Promise<void> {
    const deleted = subject;
    await goto(resolve('/decks'), { replaceState: true });
    await deleteSubject(deleted);
  }
</script>

<ExportSection only={subject} />

<section class="panel" aria-labelledby="care-heading">
  <h2 id="care-heading">This subject</h2>
  <div class="row">
    <button type="button" aria-haspopup="dialog" onclick={() => (isPlacing = true)}>
      Rename or move
    </button>
    <button
      type="button"
      class="danger"
      disabled={changing.progress !== undefined}
      onclick={remove}
    >
      Delete subject
    </button>
  </div>
  <p class="hint">Deleting puts its cards in the trash, from where they can be restored.</p>
</section>

{#if isPlacing}
  <Dialog title="Rename or move" onclose={close}>
    <SubjectForm {store} {subject} subjects={shownSubjects(overview)} onsaved={close} />
  </Dialog>
{/if}
