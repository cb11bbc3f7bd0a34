/** What a user handed over: files and folders, or a picture's URL. */
export type Picked = (File | FileSystemEntry)[] | string;

/** What a drop or paste holds. A browser shows that only until the event's handler returns. */
export function readTransfer(transfer: DataTransfer): Picked {
  const items = itemsOf(transfer);
  return items.length ? items : (pictureURLOf(transfer) ?? []);
}

function itemsOf({ items, files }: DataTransfer): (File | FileSystemEntry)[] {
  const found = Array.from(items ?? []).flatMap((item) => {
    const entry = item.webkitGetAsEntry?.();
    return entry?.isDirectory ? entry : (item.getAsFile() ?? []);
  });
  return found.length ? found : Array.from(files ?? []);
}

/** The address of a picture that is dragged from a page. */
function pictureURLOf(transfer: DataTransfer): string | undefined {
  // For a picture in a link, the URI list holds the link. DOMParser is closed under Trusted Types.
  const source = /<img\s(?:[^<>]*?\s)?src="([^"]+)/i.exec(transfer.getData('text/html'))?.[1];
  return [source?.replace(/&amp;/g, '&') ?? '', ...transfer.getData('text/uri-list').split(/\r?\n/)].find(
    (url) => /^(https?|data|blob):/i.test(url),
  );
}
