<script lang="ts">
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';

  const { onlink, onclose }: { onlink: (address: string) => void; onclose: () => void } = $props();
  let typed = $state('');
  let isRefused = $state(false);

  function add(event: Event): void {
    event.preventDefault();
    const address = typed.trim().replace(/^(?=[\w-]+\.)/, 'https://');
    isRefused = !/^(https?:\/\/|mailto:)[^\s<>]+$/i.test(address);
    if (!isRefused) onlink(address);
  }
</script>

<Dialog title="Link" {onclose}>
  <label class="field">
    Web address
    <!-- svelte-ignore a11y_autofocus (the dialog asks for nothing else) -->
    <input
      autofocus
      inputmode="url"
      autocapitalize="off"
      bind:value={typed}
      onkeydown={(event) => event.key === 'Enter' && add(event)}
    />
  </label>
  {#if isRefused}<Alert>Write an address such as example.com/page.</Alert>{/if}
  <div class="row"><button type="button" class="primary" onclick={add}>Add link</button></div>
</Dialog>
