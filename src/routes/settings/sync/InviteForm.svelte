<script lang="ts">
  import { store } from '$lib/app/store';
  import { inviteIn, rememberInvite } from '$lib/sync/invite';

  const { server, onsaved }: { server: string; onsaved: () => void } = $props();
  let typed = $state('');

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await rememberInvite(store.db, server, inviteIn(typed) ?? typed.trim());
    onsaved();
  }
</script>

<form class="field" onsubmit={save}>
  <label for="invite-code">Invite code</label>
  <div class="beside">
    <input
      id="invite-code"
      bind:value={typed}
      required
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
    />
    <button>Use code</button>
  </div>
</form>
