// React hides an element with `display: none !important`, and a text by emptying it.
function isReveal({ type, oldValue, target }: MutationRecord): boolean {
  if (type === 'characterData') return !oldValue && !!target.nodeValue;
  return !!oldValue?.includes('none !important') && (target as HTMLElement).style.display !== 'none';
}

/** Calls `run` when React shows something on the page that it had hidden. Gives a way to stop. */
export function whenShown(run: () => void): () => void {
  const Observer = globalThis.document?.defaultView?.MutationObserver;
  const observer = Observer && new Observer((records) => records.some(isReveal) && run());
  observer?.observe(document, {
    subtree: true,
    attributes: true,
    attributeFilter: ['style'],
    attributeOldValue: true,
    characterData: true,
    characterDataOldValue: true,
  });
  return () => observer?.disconnect();
}
