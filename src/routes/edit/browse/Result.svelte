<script lang="ts">
  import type { Subject } from '$lib/collection/subjects';
  import { isOftenMissed, type Card } from '$lib/study/card';

  interface Props {
    card: Card;
    subject: Subject | undefined;
    isSelected: boolean;
    /** The learner has come back from this card. */
    wasOpened: boolean;
    ontoggle: () => void;
    onopen: () => void;
  }

  const STAGES = { new: 'New', learning: 'Learning', review: 'Known' };

  const { card, subject, isSelected, wasOpened, ontoggle, onopen }: Props = $props();
  const id = $props.id();
  const label = $derived(card.label || 'A card with no text');
  const state = $derived.by(() => {
    if (card.status === 'trashed') return 'In the trash';
    if (card.status === 'suspended') return 'Suspended';
    return isOftenMissed(card) ? 'Often missed' : STAGES[card.schedule.kind];
  });

  function takeFocusBack(button: HTMLElement): void {
    if (wasOpened && document.activeElement === document.body)
      button.focus({ preventScroll: true });
  }
</script>

<li class:selected={isSelected}>
  <label>
    <input type="checkbox" aria-label="Select {label}" checked={isSelected} onchange={ontoggle} />
  </label>
  <div>
    <button type="button" dir="auto" aria-describedby={id} onclick={onopen} {@attach takeFocusBack}>
      {label}
    </button>
    <p class="hint" {id}>
      <span class="one-line" dir="auto">{subject?.path.join(' › ')}</span>
      <span>{state}</span>
    </p>
  </div>
</li>

<style>
  li {
    display: flex;
    border-top: 1px solid var(--line);
  }

  .selected {
    background: var(--accent-soft);
  }

  label {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--target);
    cursor: pointer;
  }

  div {
    position: relative;
    flex: 1;
    min-width: 0;
  }

  /* The button reaches under the line of details, so that the whole row opens the card. */
  button {
    display: block;
    width: 100%;
    padding: var(--space-2) var(--space-2) 1.75rem var(--space-1);
    border: 0;
    background-color: transparent;
    font-weight: normal;
    line-height: 1.3;
    text-align: start;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }

  p {
    position: absolute;
    inset: auto var(--space-2) 0.375rem var(--space-1);
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    white-space: nowrap;
    pointer-events: none;
  }
</style>
