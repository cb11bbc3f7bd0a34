/** A custom element cannot have labels, so this finds those that are meant for it. */
export function labelsOf(host: HTMLElement): HTMLLabelElement[] {
  const root = host.getRootNode() as ParentNode;
  return Array.from(root.querySelectorAll('label')).filter((label) =>
    label.htmlFor ? label.htmlFor === host.id : label.contains(host),
  );
}

/** The text of a field's labels, without that of the field inside one. */
export function labelText(host: HTMLElement): string {
  const textOf = (node: Node): string =>
    node === host
      ? ''
      : node.contains(host)
        ? Array.from(node.childNodes, textOf).join('')
        : node.nodeType === 8
          ? ''
          : (node.textContent ?? '');
  return labelsOf(host).map(textOf).join(' ').trim();
}
