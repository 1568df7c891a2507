<script lang="ts">
  import { app } from '../state/app.svelte';
  import { onCommands } from '../state/commands.svelte';
  import { afterTyping, beforeTyping, stepTyping } from '../state/typing';

  const isMac = navigator.userAgent.includes('Macintosh');
  /** How many steps of the study were undone since the last typing. They are redone before any text is. */
  let undone = 0;

  function take(step: -1 | 1): void {
    const project = app.dialog === undefined ? app.project : undefined;
    const isStudyFirst = step === 1 && undone > 0 && project?.canStep(1);
    if ((!isStudyFirst && stepTyping(step)) || !project?.canStep(step)) return;
    undone = Math.max(0, undone - step);
    void project.step(step);
  }

  /** Chromium would take these keys for its own text undo, and the menu would never hear of them. */
  function onkeydown(event: KeyboardEvent): void {
    if (!(isMac ? event.metaKey : event.ctrlKey) || event.altKey || event.isComposing) return;
    // Unlike `key` and `code`, this names the shortcut's letter on Cyrillic and on German keyboards alike.
    const letter = String.fromCharCode(event.keyCode);
    if (letter !== 'Z' && (letter !== 'Y' || isMac || event.shiftKey)) return;
    event.preventDefault();
    take(letter === 'Z' && !event.shiftKey ? -1 : 1);
  }

  /** Chromium's undo has other ways in, such as Alt+Backspace on Windows. */
  function onbeforeinput(event: InputEvent): void {
    if (event.inputType.startsWith('history')) {
      event.preventDefault();
      take(event.inputType === 'historyUndo' ? -1 : 1);
    } else {
      undone = 0;
      beforeTyping(event);
    }
  }

  onCommands({ undo: () => take(-1), redo: () => take(1) });
</script>

<svelte:window
  onkeydowncapture={onkeydown}
  onbeforeinputcapture={onbeforeinput}
  oninputcapture={afterTyping}
/>
