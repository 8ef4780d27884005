<script lang="ts">
  import { page } from '$app/state';
  import { asyncState } from '$lib/app/async-state.svelte';
  import { undoing } from '$lib/app/deck-history';
  import { importing } from '$lib/app/importing.svelte';
  import { store } from '$lib/app/store';
  import { study } from '$lib/app/study';
  import { getRecords } from '$lib/features/import/import-record';
  import BackupSection from './BackupSection.svelte';
  import ExportSection from './ExportSection.svelte';
  import FileDrop from './FileDrop.svelte';
  import FollowSection from './follow/FollowSection.svelte';
  import ImportSection from './ImportSection.svelte';
  import MergeDecks from './MergeDecks.svelte';
  import SubjectPage from './subjects/SubjectPage.svelte';
  import YourSubjects from './subjects/YourSubjects.svelte';

  const overview = $derived(study.roundContext?.overview);
  const subjectId = $derived(page.url.searchParams.get('subject'));
  const imports = asyncState(async () => {
    void [study.revision, importing.result, undoing.status];
    return getRecords(store.db, 'import');
  });
  /** What came later would move the rest from under a finger. */
  const isReady = $derived(study.hasLaunched && !!(!overview || imports.value || imports.failure));
  let ways: HTMLElement | undefined = $state();

  /** Not a link, which would give Back a step that leads nowhere. */
  function goToImport(): void {
    ways?.focus({ preventScroll: true });
    ways?.scrollIntoView();
  }
</script>

<FileDrop />

{#if subjectId}
  {#key subjectId}
    {#if overview}<SubjectPage {overview} {subjectId} />{/if}
  {/key}
{:else}
  <div class="page">
    <h1>Decks</h1>
    {#if isReady}
      {#if overview}<YourSubjects {overview} onimport={goToImport} />{/if}
      <MergeDecks />
      <div class="ways stack" tabindex="-1" bind:this={ways}>
        <ImportSection records={imports.value} />
        <FollowSection />
        <ExportSection />
        <BackupSection />
      </div>
    {:else}
      <p class="opening">Opening…</p>
    {/if}
  </div>
{/if}

<style>
  .ways {
    gap: var(--space-4);
    scroll-margin-top: var(--space-4);
  }
</style>
