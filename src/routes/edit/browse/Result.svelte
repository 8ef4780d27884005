<script lang="ts">
  import type { Subject } from '$lib/collection/subjects';
  import type { FoundCard } from '$lib/features/search/query';
  import { isOftenMissed } from '$lib/study/card';
  import { dateText } from '$lib/ui/dates';
  import { FLAGS } from '$lib/ui/flags';

  interface Props {
    card: FoundCard;
    today: number;
    subject: Subject | undefined;
    isSelected: boolean;
    /** The learner has come back from this card. */
    wasOpened: boolean;
    ontoggle: () => void;
    onopen: () => void;
  }

  const { card, today, subject, isSelected, wasOpened, ontoggle, onopen }: Props = $props();
  const id = $props.id();
  const label = $derived(card.label || 'A card with no text');
  const state = $derived.by(() => {
    if (card.status === 'trashed') return 'In the trash';
    if (card.status === 'suspended') return 'Suspended';
    if (card.status === 'removed') return 'Removed';
    if (card.status === 'gone') return 'Makes no card';
    if (card.buriedDay === today) return 'Buried today';
    if (isOftenMissed(card)) return 'Often missed';
    const { schedule } = card;
    if (schedule.kind !== 'review') return schedule.kind === 'new' ? 'New' : 'Learning';
    return schedule.dueDay === today ? 'Due today' : `Due ${dateText(schedule.dueDay, today)}`;
  });
  const flag = $derived(FLAGS[(card.flag ?? 0) - 1]);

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
    <div class="details" {id}>
      {#if card.answer}<p class="one-line muted" dir="auto">{card.answer}</p>{/if}
      <p class="hint">
        <span class="one-line" dir="auto">
          {subject?.path.join(' › ')}
          {#each card.tags as tag (tag)}<span class="tag">{tag}</span>{/each}
        </span>
        <span>
          {#if flag}<span
              class="flag"
              role="img"
              aria-label="{flag.name} flag"
              style:background={flag.colour}
            ></span>{/if}
          {state}
        </span>
      </p>
    </div>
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

  li > div {
    position: relative;
    flex: 1;
    min-width: 0;
  }

  /* The button reaches over the details, so that the whole row opens the card. */
  button::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  button {
    display: block;
    width: 100%;
    padding: var(--space-2) var(--space-2) 1.25rem var(--space-1);
    border: 0;
    background-color: transparent;
    font-weight: normal;
    line-height: 1.3;
    text-align: start;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }

  .details {
    margin-top: -1.25rem;
    padding: 0 var(--space-2) 0.375rem var(--space-1);
  }

  .hint {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
  }

  .hint > .one-line {
    flex: 1 1 0;
  }

  .tag {
    margin-left: var(--space-1);
    padding-inline: var(--space-1);
    border-radius: var(--space-1);
    background: var(--sunken);
  }

  .flag {
    display: inline-block;
    width: 0.7em;
    height: 0.7em;
    border-radius: 50%;
  }
</style>
