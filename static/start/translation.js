// Keeps the app working while a browser translates the page.

/**
 * A browser's translator swaps the page's text for nodes of its own, so the app would go on to
 * change nodes that nobody sees. This remembers where the app put each node, and puts it back just
 * before the app next uses it. The translator then sees new text, and translates that.
 */
function survivePageTranslation() {
  /** @type {WeakMap<Node, Node>} */
  const parents = new WeakMap();
  /** @type {WeakMap<Node, Node[]>} */
  const children = new WeakMap();
  const { insertBefore, removeChild } = Node.prototype;
  const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");

  /**
   * A translator may merge, wrap or reorder neighbours, so they all go back together. Those that
   * are in place stay there, and keep the focus.
   * @param {Node} parent
   */
  function restoreChildren(parent) {
    const own = children.get(parent) ?? [];
    for (const child of Array.from(parent.childNodes)) {
      if (parents.get(child) !== parent) removeChild.call(parent, child);
    }
    /** @type {Node | null} */
    let next = parent.firstChild;
    for (const child of own) {
      if (child === next) next = child.nextSibling;
      else insertBefore.call(parent, child, next);
    }
  }

  /** @param {Node | null} node */
  function restore(node) {
    const parent = node && parents.get(node);
    if (!parent) return;
    if (node.parentNode !== parent) restoreChildren(parent);
    if (!parent.isConnected) restore(parent);
  }

  /** @param {Node} node */
  function forget(node) {
    const parent = parents.get(node);
    const siblings = parent && children.get(parent);
    siblings?.splice(siblings.indexOf(node), 1);
    parents.delete(node);
  }

  /**
   * @this {Node}
   * @param {Node} node
   * @param {Node | null} next
   */
  function insert(node, next = null) {
    restore(next ?? this);
    insertBefore.call(this, node, next);
    if (node === next) return node;
    forget(node);
    const siblings = children.get(this) ?? [];
    const at = next ? siblings.indexOf(next) : -1;
    siblings.splice(at < 0 ? siblings.length : at, 0, node);
    children.set(this, siblings);
    parents.set(node, this);
    return node;
  }

  /**
   * @this {Node}
   * @param {Node} node
   */
  function remove(node) {
    restore(node);
    forget(node);
    return removeChild.call(this, node);
  }

  Object.assign(Node.prototype, { insertBefore: insert, appendChild: insert, removeChild: remove });
  Object.defineProperty(Node.prototype, "nodeValue", {
    ...nodeValue,
    /** @param {string | null} text */
    set(text) {
      restore(this);
      nodeValue?.set?.call(this, text);
    },
  });
}
