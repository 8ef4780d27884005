<script lang="ts">
  import Dialog from '$lib/ui/Dialog.svelte';
  import { untrack } from 'svelte';

  interface Formula {
    tex: string;
    isBlock: boolean;
  }

  interface Props {
    start: Formula;
    onformula: (formula: Formula) => void;
    onclose: () => void;
  }

  const { start, onformula, onclose }: Props = $props();
  let { tex, isBlock } = $state(untrack(() => start));

  function draw(host: HTMLElement): void {
    const [source, isOwnLine] = [tex, isBlock];
    void import('./decorate').then(({ drawFormula }) => drawFormula(host, source, isOwnLine));
  }
</script>

<Dialog title="Formula" {onclose}>
  <label class="field">
    Formula in TeX
    <!-- svelte-ignore a11y_autofocus (the dialog is opened to type here) -->
    <textarea
      autofocus
      rows="2"
      spellcheck="false"
      autocapitalize="off"
      placeholder={'x^2 + \\frac{1}{2}'}
      bind:value={tex}></textarea>
  </label>
  <div class="drawn" {@attach draw}></div>
  <label class="choice">
    <input type="checkbox" bind:checked={isBlock} /> On a line of its own
  </label>
  <div class="row">
    <button
      type="button"
      class="primary"
      disabled={!tex.trim()}
      onclick={() => onformula({ tex: tex.trim(), isBlock })}
    >
      Put it in
    </button>
  </div>
</Dialog>

<style>
  .drawn {
    min-height: var(--target);
    font-size: 1.25rem;
    overflow-x: auto;
  }
</style>
