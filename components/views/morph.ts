function morphAttributes(shown: Element, model: Element): void {
  for (const name of shown.getAttributeNames()) if (!model.hasAttribute(name)) shown.removeAttribute(name);
  for (const name of model.getAttributeNames()) {
    const value = model.getAttribute(name) ?? "";
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
}

/** Makes one element's children like another's. Changing a node in place costs far less than styling a new one. */
export function morphChildren(shown: Element, wanted: readonly ChildNode[]): void {
  const nodes = [...shown.childNodes];
  for (const spare of nodes.splice(wanted.length)) spare.remove();
  for (const [index, model] of wanted.entries()) {
    const node = nodes[index];
    if (!node) shown.append(model);
    else if (node.nodeName !== model.nodeName) node.replaceWith(model);
    else if (node instanceof Element && model instanceof Element) {
      morphAttributes(node, model);
      morphChildren(node, [...model.childNodes]);
    } else if (node.nodeValue !== model.nodeValue) node.nodeValue = model.nodeValue;
  }
}
