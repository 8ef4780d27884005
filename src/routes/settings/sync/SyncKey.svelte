<script lang="ts">
  import { resolve } from '$app/paths';
  import { notices } from '$lib/app/notices.svelte';
  import { joinLink } from '$lib/sync/addresses';
  import type { Vault } from '$lib/sync/sync';
  import QrCode from '$lib/ui/QrCode.svelte';

  const { vault }: { vault: Vault } = $props();
  const link = $derived(joinLink(new URL(resolve('/settings'), location.href).href, vault));
  const { host, hostname } = $derived(new URL(vault.server));
  const isThisMachine = $derived(['localhost', '127.0.0.1', '[::1]'].includes(hostname));

  async function copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      notices.show({ text: `${what} copied.` });
    } catch {
      notices.show({ text: 'Not copied. Select the key and copy it yourself.', isError: true });
    }
  }
</script>

<div class="pairing">
  <div class="stack">
    <div class="field">
      <label for="sync-key">Sync key</label>
      <textarea
        id="sync-key"
        readonly
        rows="2"
        value={vault.key}
        aria-describedby="sync-key-hint"
        onfocus={({ currentTarget }) => currentTarget.select()}></textarea>
    </div>
    <p id="sync-key-hint">
      <strong>This key is the only way in.</strong> Nobody can recover it for you, and anyone who has
      it can read and change your cards. Keep a copy somewhere safe.
    </p>
    <div class="row">
      <button type="button" onclick={() => copy(vault.key, 'Key')}>Copy key</button>
      <button type="button" onclick={() => copy(link, 'Link')}>Copy link</button>
    </div>
    <p class="hint">
      On your other device, scan the code, or paste the key in Settings. The server is {host}.
      {#if isThisMachine}Only this computer can reach that address: a phone needs one with HTTPS.{/if}
    </p>
  </div>
  <QrCode text={link} label="QR code of the link for your other device" />
</div>

<style>
  .pairing {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: center;
    gap: var(--space-4);
    padding-top: var(--space-3);
    border-top: 1px solid var(--line);
  }

  .stack {
    flex: 1 1 18rem;
  }

  textarea {
    font-family: ui-monospace, monospace;
    resize: none;
    field-sizing: content;
  }
</style>
