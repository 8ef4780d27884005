<script lang="ts">
  import type { TrashMedia } from '$lib/storage/manage/trash-media';
  import type { Progress } from '$lib/storage/worker-calls';
  import Alert from '$lib/ui/Alert.svelte';
  import { bytesText } from '$lib/ui/bytes-text';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { explain } from '$lib/ui/failure';
  import { notices } from '$lib/ui/notice.svelte';
  import ProgressBar from '$lib/ui/ProgressBar.svelte';
  import { counted } from '$lib/ui/words';
  import { keptDrafts } from '../drafts';
  import { changeTasks } from './workers';

  const { quiet = false, onfreed }: { quiet?: boolean; onfreed?: () => void } = $props();
  /** Present while the dialog is open. */
  let controller: AbortController | undefined = $state.raw();
  let progress: Progress | undefined = $state.raw();
  let found: TrashMedia | undefined = $state.raw();
  let problem = $state('');

  const drafted = (): string[] => keptDrafts().flatMap(({ note }) => Object.values(note.media));

  async function open(): Promise<void> {
    const { signal } = (controller = new AbortController());
    found = progress = undefined;
    problem = '';
    try {
      const context = { signal, progress: (now: Progress) => (progress = now) };
      found = await changeTasks.run('measureMedia', drafted(), context);
    } catch (error) {
      if (!signal.aborted) problem = explain(error);
    }
  }

  function close(): void {
    controller?.abort();
    controller = undefined;
  }

  async function free(): Promise<void> {
    found = progress = undefined;
    try {
      const files = await changeTasks.run('freeMedia', drafted());
      close();
      notices.show({ text: `Freed the space of ${counted(files, 'file')}.` });
      onfreed?.();
    } catch (error) {
      problem = `Nothing was removed. ${explain(error)}`;
    }
  }
</script>

<button type="button" class:quiet onclick={open}>Free space</button>

{#if controller}
  <Dialog title="Free space" onclose={close}>
    {#if problem}
      <Alert>{problem}</Alert>
    {:else if !found}
      <ProgressBar label="Going through the trash" {progress} />
    {:else if found.files === 0}
      <p>There is nothing to free: no picture or sound belongs only to cards in the trash.</p>
    {:else}
      <p>
        The pictures and sounds that only cards in the trash use take {bytesText(found.bytes)}, in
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
