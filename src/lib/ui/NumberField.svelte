<!-- A whole number that is saved as it changes. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';

  interface Props {
    label: string;
    value: number;
    min: number;
    max: number;
    onsave: (value: number) => void;
    /** A hint beside the field. */
    children?: Snippet;
  }

  /** Long enough that the 1 of 150 is not saved on the way. */
  const SAVE_AFTER_MS = 600;

  const { label, value, min, max, onsave, children }: Props = $props();
  const id = $props.id();
  let isInvalid = $state(false);
  let typed: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    clearTimeout(timer);
    if (typed !== undefined) onsave(typed);
    typed = undefined;
  }

  function oninput({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    clearTimeout(timer);
    typed = input.validity.valid ? input.valueAsNumber : undefined;
    if (typed === undefined) return;
    isInvalid = false;
    timer = setTimeout(save, SAVE_AFTER_MS);
  }

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    isInvalid = !input.validity.valid;
    save();
  }

  onDestroy(save);
</script>

<div class="field">
  <label for={id}>{label}</label>
  <div class="beside">
    <input
      {id}
      type="number"
      inputmode="numeric"
      required
      {min}
      {max}
      {value}
      aria-invalid={isInvalid}
      aria-describedby="{id}-hint"
      {oninput}
      {onchange}
    />
    <div class="hint" id="{id}-hint">{@render children?.()}</div>
  </div>
  {#if isInvalid}
    <p class="problem" role="alert">
      {label} must be a whole number from {min} to {max}. It was not changed.
    </p>
  {/if}
</div>

<style>
  .beside {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
  }

  input {
    width: 6rem;
    max-width: 100%;
  }

  .hint {
    flex: 1 1 9rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .problem {
    color: var(--wrong);
    font-size: var(--small);
  }
</style>
