<script lang="ts">
  import { forgetErasedNotes } from '$lib/app/erase';
  import { Job } from '$lib/app/job.svelte';
  import { notices } from '$lib/app/notices.svelte';
  import { store } from '$lib/app/store';
  import Dialog from '$lib/ui/Dialog.svelte';
  import JobStatus from '$lib/ui/JobStatus.svelte';
  import { counted } from '$lib/ui/words';
  import { taskRunner } from '$lib/workers/calls';

  const { cardIds, ondone }: { cardIds: string[]; ondone?: () => void } = $props();

  const job = new Job();
  let isAsking = $state(false);

  async function erase(): Promise<void> {
    const runner = taskRunner('decks');
    const wording = { running: 'Erasing…', failed: 'Not every card was erased.' };
    const erased = await job.run((context) => runner.run('erase', [...cardIds], context), wording);
    runner.close();
    if (!erased) return;
    await forgetErasedNotes(store);
    isAsking = false;
    const left = `${counted(erased.shared, 'card shares its', 'cards share their')} text with a card that is not in the trash. Delete that one too, then erase.`;
    const text = [
      erased.cards > 0 && `Erased ${counted(erased.cards, 'card')}.`,
      erased.shared > 0 && left,
    ];
    notices.show({ text: text.filter(Boolean).join(' '), isError: erased.shared > 0 });
    ondone?.();
  }
</script>

<button
  type="button"
  class="danger"
  disabled={cardIds.length === 0}
  onclick={() => (isAsking = true)}
>
  Erase for good
</button>

{#if isAsking}
  <Dialog title="Erase {counted(cardIds.length, 'card')}?" onclose={() => (isAsking = false)}>
    <p>
      The text, its earlier versions, the pictures and the history go from this device and from
      later backups, and with the next sync from the server and your other devices. This cannot be
      undone.
    </p>
    <p class="hint">
      Backups and exports that you have already made still hold the text. So does a device on an
      older version of Offhand, which also sends it back to the server, until you update it.
    </p>
    <JobStatus {job} label="Erasing" />
    {#if !job.progress}
      <div class="row">
        <button type="button" class="danger" onclick={erase}>
          Erase {counted(cardIds.length, 'card')}
        </button>
        <button type="button" onclick={() => (isAsking = false)}>Cancel</button>
      </div>
    {/if}
  </Dialog>
{/if}
