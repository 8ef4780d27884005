<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { importing } from '$lib/app/importing.svelte';
  import { study } from '$lib/app/study';
  import type { ImportResult } from '$lib/features/import/import-result';
  import { counted } from '$lib/ui/words';
  import LeftOut from './LeftOut.svelte';
  import Remarks from './Remarks.svelte';

  const { result }: { result: ImportResult } = $props();

  const isAllInTrash = $derived(result.added.count + result.updated.count + result.unchanged === 0);

  async function studyThem(): Promise<void> {
    study.studySubjects(result.subjectIds);
    // Until the round has picked one of them, Study shows the card that it had before.
    await study.currentCardId();
    await goto(resolve('/'));
    importing.result = undefined;
  }
</script>

<Remarks remarks={result.warnings} />
<LeftOut leftOut={result.leftOut} />
{#if result.inTrash.length > 0}
  <div class="row">
    <span>
      {counted(result.inTrash.length, 'card that you deleted stays', 'cards that you deleted stay')} in
      the trash.
    </span>
    <button type="button" class:primary={isAllInTrash} onclick={() => importing.bringBack()}>
      Bring back
    </button>
  </div>
{/if}
{#if result.added.count > 0}
  <div><button type="button" class="primary" onclick={studyThem}>Study these cards</button></div>
{/if}
