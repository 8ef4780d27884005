<script lang="ts">
  import { changeTasks } from '$lib/app/changing';
  import { savedDrafts } from '$lib/app/drafts';
  import { Job } from '$lib/app/job.svelte';
  import { notices } from '$lib/app/notices.svelte';
  import type { TrashMedia } from '$lib/features/edit/trash-media';
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { bytesText, counted } from '$lib/ui/words';

  const { quiet = false, onfreed }: { quiet?: boolean; onfreed?: () => void } = $props();
  const job = new Job();
  let isOpen = $state(false);
  let found: TrashMedia | undefined = $state.raw();

  const drafted = (): string[] => savedDrafts().flatMap(({ note }) => Object.values(note.media));

  async function open(): Promise<void> {
    [isOpen, found] = [true, undefined];
    found = await job.run((context) => changeTasks.run('measureMedia', drafted(), context));
  }

  function close(): void {
    job.cancel();
    isOpen = false;
  }

  async function free(): Promise<void> {
    found = undefined;
    const wording = { failed: 'Nothing was removed.' };
    const files = await job.run(() => changeTasks.run('freeMedia', drafted()), wording);
    if (files === undefined) return;
    close();
    notices.show({ text: `Freed the space of ${counted(files, 'file')}.` });
    onfreed?.();
  }
</script>

<button type="button" class:quiet onclick={open}>Free space</button>

{#if isOpen}
  <Dialog title="Free space" onclose={close}>
    {#if job.failure}
      <Alert>{job.failure}</Alert>
    {:else if !found}
      <ProgressBar label="Going through the trash" progress={job.progress} />
    {:else if found.files === 0}
      <p>There is nothing to free: every picture and sound belongs to a card in use.</p>
    {:else}
      <p>
        The pictures and sounds that only cards in the trash, or no cards, use take {bytesText(
          found.bytes,
        )}, in
        {counted(found.files, 'file')}.
      </p>
      <p>
        Removing them cannot be undone. The cards keep their text and history, but one that you
        restore gets its files back only from sync, a backup or its deck.
      </p>
      <div class="row">
        <button type="button" class="danger" onclick={free}>
          Remove {counted(found.files, 'file')}
        </button>
        <button type="button" onclick={close}>Cancel</button>
      </div>
    {/if}
  </Dialog>
{/if}
