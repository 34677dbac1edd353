// React hides an element with `display: none !important`, and a text by emptying it.
const HIDING = 'none !important';

function isHidden(node: Node): boolean {
  const element = node.nodeType === node.ELEMENT_NODE ? (node as Element) : node.parentElement;
  return node.nodeValue === '' || !!element?.closest(`[style*="${HIDING}"]`);
}

function isReveal({ type, oldValue, target }: MutationRecord): boolean {
  const wasHidden = type === 'characterData' ? !oldValue : !!oldValue?.includes(HIDING);
  return wasHidden && !isHidden(target);
}

/**
 * Call it in a render that suspends in a hidden tree. It calls `run` when that tree may have been shown, and gives
 * a way to stop. Behind a fallback no render or effect tells of that, so only the page can.
 */
export function whenShown(run: () => void): () => void {
  const Observer = globalThis.document?.defaultView?.MutationObserver;
  let isOwnCommit = true;
  function look(records: MutationRecord[]): void {
    // This very render may be the one that shows the tree, and its fallback is then never hidden.
    const added = isOwnCommit ? records.flatMap(({ addedNodes }) => [...addedNodes]) : [];
    isOwnCommit = false;
    if (records.some(isReveal) || (added.length && !added.some(isHidden))) run();
  }
  const observer = Observer && new Observer(look);
  observer?.observe(document, {
    subtree: true,
    childList: true,
    attributes: true,
    attributeFilter: ['style'],
    attributeOldValue: true,
    characterData: true,
    characterDataOldValue: true,
  });
  return () => observer?.disconnect();
}
