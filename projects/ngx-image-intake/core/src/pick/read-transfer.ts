/** The files and folders of a drop or paste. A browser shows them only until the event's handler returns. */
export function itemsOf({ items, files }: DataTransfer): (File | FileSystemEntry)[] {
  const found = Array.from(items ?? []).flatMap((item) => {
    const entry = item.webkitGetAsEntry?.();
    return entry?.isDirectory ? entry : (item.getAsFile() ?? []);
  });
  return found.length ? found : Array.from(files ?? []);
}

/** The address of a picture that is dragged from a page. */
export function pictureURLOf(transfer: DataTransfer): string | undefined {
  // For a picture in a link, the URI list holds the link. DOMParser is closed under Trusted Types.
  const source = /<img\s(?:[^<>]*?\s)?src="([^"]+)/i.exec(transfer.getData('text/html'))?.[1];
  return [source?.replace(/&amp;/g, '&') ?? '', ...transfer.getData('text/uri-list').split(/\r?\n/)].find(
    (url) => /^(https?|data|blob):/i.test(url),
  );
}
