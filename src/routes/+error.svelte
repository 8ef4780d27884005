<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
</script>

<div class="page">
  {#if page.status === 404}
    <h1>There is no such screen</h1>
    <div class="row"><a class="button primary" href={resolve('/')}>Go to your cards</a></div>
  {:else}
    <h1>This screen did not load</h1>
    <p role="alert">Your cards and reviews are safe. Reloading usually mends this.</p>
    <div class="row">
      <button type="button" class="primary" onclick={() => location.reload()}>Reload</button>
    </div>
  {/if}
</div>
