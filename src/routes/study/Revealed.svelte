<script lang="ts">
  import type { StudyState } from '$lib/app/study-state.svelte';
  import type { Subject } from '$lib/collection/subjects';
  import { isOftenMissed } from '$lib/study/card';
  import type { Check } from '$lib/study/check/result';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import CheckResult from './CheckResult.svelte';
  import Runs from './Runs.svelte';
  import Side from './Side.svelte';

  interface Props {
    study: StudyState;
    shown: CurrentCard;
    subject: Subject | undefined;
    check: Check | undefined;
    region?: HTMLElement;
  }

  const SHORT_ANSWER = 60;

  let { study, shown, subject, check, region = $bindable() }: Props = $props();
  const back = $derived(shown.faces?.back);
  const text = $derived(back?.kind === 'text' ? back.text : undefined);
  const isShort = $derived(
    text !== undefined && text.length <= SHORT_ANSWER && !text.includes('\n'),
  );
</script>

{#if check}<CheckResult {check} isKeyMarkedBelow={text !== undefined} />{/if}
<section class="panel" class:short={isShort} aria-label="Answer" tabindex="-1" bind:this={region}>
  {#if text?.trim() === ''}
    <p class="hint">This card has no answer yet. You can add one under Edit.</p>
  {:else if text !== undefined && check?.result === 'covers'}
    <p class="as-typed" dir="auto"><Runs runs={check.key} tag="mark" /></p>
  {:else}
    <Side store={study.store} face={back} {subject} />
  {/if}
</section>
{#if isOftenMissed(shown.card)}
  {#await import('./OftenMissed.svelte') then { default: OftenMissed }}
    <OftenMissed {study} card={shown.card} />
  {/await}
{/if}

<style>
  section {
    border-color: var(--accent);
    font-size: 1.125rem;
  }

  .short {
    padding-block: var(--space-5);
    font-size: 1.5rem;
    text-align: center;
  }
</style>
