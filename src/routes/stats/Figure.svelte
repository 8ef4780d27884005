<!-- A picture with its sentence, and its numbers as a table for those who cannot see it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    sentence: string;
    /** The first row holds the headings. */
    table?: () => string[][];
    /** With nothing to draw, the sentence stands alone. */
    isEmpty?: boolean;
    tools?: Snippet;
    children: Snippet;
  }

  const { title, sentence, table, isEmpty = false, tools, children }: Props = $props();
  const id = $props.id();
  let isTableOpen = $state(false);
</script>

<section class="panel" aria-labelledby={id}>
  <div class="row head">
    <h2 {id}>{title}</h2>
    {@render tools?.()}
  </div>
  <p>{sentence}</p>
  {#if !isEmpty}
    {@render children()}
    {#if table}
      <details bind:open={isTableOpen}>
        <summary>Show the numbers<span class="visually-hidden">: {title}</span></summary>
        {#if isTableOpen}
          {@const [headings = [], ...rows] = table()}
          <table aria-labelledby={id}>
            <thead>
              <tr>
                {#each headings as heading (heading)}<th scope="col">{heading}</th>{/each}
              </tr>
            </thead>
            <tbody>
              {#each rows as [name, ...cells] (name)}
                <tr>
                  <th scope="row">{name}</th>
                  {#each cells as cell, index (index)}<td>{cell}</td>{/each}
                </tr>
              {/each}
            </tbody>
          </table>
        {/if}
      </details>
    {/if}
  {/if}
</section>

<style>
  /* Most figures begin below the screen, and need not be laid out until they near it. */
  section {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 20rem;
  }

  .head {
    justify-content: space-between;
  }

  details {
    position: relative;
    margin-block: calc(-1 * var(--space-2));
    font-size: var(--small);
  }

  summary {
    padding-block: var(--space-3);
  }

  table {
    width: 100%;
    margin-bottom: var(--space-2);
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  th,
  td {
    padding: var(--space-1);
    border-top: 1px solid var(--line);
    text-align: right;
  }

  th:first-child {
    text-align: left;
  }

  tbody th {
    font-weight: normal;
  }
</style>
