<script lang="ts">
  import { resolve } from '$app/paths';
  import type { FollowedDeck } from '$lib/features/follow/followed-decks';
  import Dialog from '$lib/ui/Dialog.svelte';
  import QrCode from '$lib/ui/QrCode.svelte';

  const { deck, onclose }: { deck: FollowedDeck; onclose: () => void } = $props();

  /** A denser code is too fine for a camera at this size. */
  const QR_LENGTH = 1000;

  const screen = new URL(resolve('/decks'), location.href).href;
  const link = $derived(`${screen}?follow=${encodeURIComponent(deck.address)}`);
  // A notice would lie behind the dialog.
  let outcome = $state('');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      outcome = 'Link copied.';
    } catch {
      outcome = 'Not copied. Select the link and copy it yourself.';
    }
  }
</script>

<Dialog title="Share {deck.name}" {onclose}>
  <p>Whoever opens this link can follow the deck. Your progress and edits are not shared.</p>
  {#if link.length <= QR_LENGTH}<QrCode text={link} label="QR code of the link" />{/if}
  <label class="field">
    Link
    <input readonly value={link} onfocus={({ currentTarget }) => currentTarget.select()} />
  </label>
  <div class="row">
    <button type="button" class="primary" onclick={copy}>Copy link</button>
    <p role="status">{outcome}</p>
  </div>
</Dialog>
