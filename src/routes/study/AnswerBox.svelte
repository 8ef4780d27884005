<script lang="ts">
  import { hasTouchKeyboard } from './keys';

  interface Props {
    typed: string;
    turn: number;
    isRevealed: boolean;
    /** It has nothing to add to the screen. It keeps the focus, and so the keyboard. */
    isUnseen: boolean;
    placeholder: string;
    language: string | undefined;
    hasLines: boolean;
    ontype: (text: string) => void;
    box?: HTMLTextAreaElement;
  }

  let {
    typed,
    turn,
    isRevealed,
    isUnseen,
    placeholder,
    language,
    hasLines,
    ontype,
    box = $bindable(),
  }: Props = $props();

  // Keys pressed while the last card was being saved are in the box, and belong to neither card.
  $effect(() => {
    void turn;
    if (box && box.value !== typed) box.value = typed;
  });

  function oninput({ currentTarget }: { currentTarget: HTMLTextAreaElement }): void {
    if (isRevealed) currentTarget.value = typed;
    else ontype(currentTarget.value);
  }
</script>

<!-- A phone takes its keyboard away from a box that becomes read-only. -->
<textarea
  class:unseen={isUnseen}
  class:sent={isRevealed}
  aria-label="Your answer"
  aria-describedby="question"
  aria-readonly={isRevealed}
  {placeholder}
  lang={language}
  dir="auto"
  rows={Math.min(4, typed.split('\n').length)}
  autocomplete="off"
  autocapitalize="off"
  spellcheck="false"
  {...{ autocorrect: 'off', writingsuggestions: 'false' }}
  enterkeyhint={hasLines ? 'enter' : 'send'}
  readonly={isRevealed && !hasTouchKeyboard()}
  hidden={isUnseen && !hasTouchKeyboard()}
  value={typed}
  {oninput}
  bind:this={box}></textarea>

<style>
  textarea {
    flex: none;
    max-height: calc(4lh + 20px);
    font-size: 1.125rem;
    resize: none;
  }

  textarea:not(:placeholder-shown) {
    field-sizing: content;
  }

  textarea:placeholder-shown {
    overflow: hidden;
    white-space: nowrap;
  }

  /* However little room there is, the box stays in view. */
  @media (height >= 30rem) or (width <= 34rem) {
    textarea:not(.sent) {
      position: sticky;
      bottom: 0;
    }
  }

  .sent {
    border-color: var(--line);
    background: none;
    outline: none;
    caret-color: transparent;
  }

  .unseen {
    position: absolute;
    bottom: 0;
    left: 0;
    opacity: 0;
    pointer-events: none;
  }
</style>
