<script lang="ts">
  import { resolve } from '$app/paths';
  import { renderRich } from '$lib/app/rich-cards';
  import type { StudyState } from '$lib/app/study-state.svelte';
  import { savedTest, saveTest, Testing } from '$lib/app/testing.svelte';
  import { drawTest } from '$lib/features/test/draw-test';
  import {
    canResume,
    isComplete,
    type TestKind,
    type TestState,
  } from '$lib/features/test/test-state';
  import { onDestroy, untrack } from 'svelte';
  import TestQuestions from './TestQuestions.svelte';
  import TestSetup from './TestSetup.svelte';

  const props: { study: StudyState; subjectId: string } = $props();
  // Both are read again as the screen goes, when the address has changed already.
  const { study, subjectId } = untrack(() => ({ ...props }));
  const overview = $derived(study.roundContext?.overview);
  const subject = $derived(overview?.tree.byId.get(subjectId));

  let testing: Testing | undefined = $state.raw();

  function open(test: TestState | undefined): void {
    testing = test && overview && new Testing(study.store, overview, subjectId, test);
  }

  function resume(): void {
    const test = savedTest(subjectId);
    if (test && overview && canResume(test, overview.today.day)) open(test);
  }

  const isReady = $derived(subject !== undefined);
  $effect.pre(() => {
    if (isReady) untrack(resume);
  });

  async function start(kind: TestKind, count: number): Promise<void> {
    if (!overview || !subject) return;
    const source = {
      db: study.store.db,
      tree: overview.tree,
      subject,
      day: overview.today.day,
      random: Math.random,
      renderRich,
    };
    open(await drawTest(source, kind, count));
  }

  function end(): void {
    saveTest(subjectId, undefined);
    testing = undefined;
  }

  onDestroy(() => {
    const test = savedTest(subjectId);
    if (test && isComplete(test)) saveTest(subjectId, undefined);
  });
</script>

{#if overview && subject && testing}
  <TestQuestions store={study.store} {overview} {subject} {testing} onend={end} />
{:else if overview && subject}
  <TestSetup db={study.store.db} {overview} {subject} onstart={start} />
{:else if overview}
  <div class="page">
    <h1>Test me</h1>
    <p role="alert">This subject is not on this device. Choose one under Decks.</p>
    <div class="row"><a class="button primary" href={resolve('/decks')}>See your subjects</a></div>
  </div>
{/if}
