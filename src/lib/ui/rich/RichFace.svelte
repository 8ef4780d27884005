<!-- Shows a rich card's text alone. The full renderer takes this file's place. -->
<script lang="ts">
  import type { Face } from '../../content/card';
  import { readHtml } from '../../content/html-text';

  const { face }: { face: Extract<Face, { kind: 'html' }> } = $props();
</script>

<p class="as-typed" dir="auto">{readHtml(face.html).text}</p>
