<script lang="ts">
  import type { StudyState } from '$lib/app/study-state.svelte';
  import type { Subject } from '$lib/collection/subjects';
  import type { CurrentCard } from '$lib/study/rounds/machine';
  import Icon from '$lib/ui/Icon.svelte';
  import pauseIcon from 'lucide-static/icons/circle-pause.svg?raw';
  import CardStats from './CardStats.svelte';
  import Side from './Side.svelte';

  interface Props {
    study: StudyState;
    shown: CurrentCard;
    subject: Subject | undefined;
    region?: HTMLElement;
  }

  const LONG_QUESTION = 120;

  let { study, shown, subject, region = $bindable() }: Props = $props();
  const front = $derived(shown.faces?.front);
  const isLong = $derived(
    front?.kind === 'text' && (front.text.length > LONG_QUESTION || /\n.*\n/.test(front.text)),
  );

  async function suspend(): Promise<void> {
    const { id } = shown.card;
    await (await import('$lib/app/suspend')).suspend(study, id);
  }
</script>

<div class="card">
  <div class="top">
    <span class="hint one-line" dir="auto">{subject?.path.join(' › ')}</span>
    <button
      type="button"
      class="icon"
      aria-label="Suspend card"
      title="Suspend card"
      onclick={suspend}
    >
      <Icon svg={pauseIcon} size={20} />
    </button>
    <CardStats {shown} />
  </div>
  <section
    id="question"
    class:text={front?.kind === 'text'}
    class:long={isLong}
    aria-label="Question"
    aria-live="polite"
    aria-atomic="true"
    tabindex="-1"
    bind:this={region}
  >
    <Side store={study.store} face={front} {subject} />
  </section>
</div>

<style>
  .card {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  .top {
    display: flex;
    align-items: center;
    padding-left: var(--space-4);
  }

  .top > span {
    flex: 1;
  }

  section {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    padding: 0 var(--space-4) var(--space-5);
  }

  .text {
    padding-bottom: var(--space-6);
    font-size: 1.875rem;
    font-weight: 500;
    line-height: 1.3;
    text-align: center;
  }

  @container (width < 14rem) {
    .text {
      font-size: 1.25rem;
    }
  }

  .long {
    padding-bottom: var(--space-5);
    font-size: 1.25rem;
    font-weight: normal;
    line-height: inherit;
    text-align: start;
  }

  /* With little room, a long question scrolls by itself, and the box beneath stays in view. */
  :global([data-keyboard]) .card {
    flex-shrink: 1;
    min-height: 6rem;
  }

  :global([data-keyboard]) section {
    align-content: safe center;
    padding-bottom: var(--space-3);
    overflow-y: auto;
  }

  @media (min-width: 56rem) {
    .card {
      flex-grow: 0;
      min-height: 15rem;
    }
  }
</style>
