// Choosing one of the networks in an archive.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { archive, openFiles, setChoosingFromArchive } from "../../state/open-files";
import { Dialog } from "../../ui/dialog";
import { count } from "../../ui/format";
import { usePage } from "../../ui/pager";

export function ArchiveDialog(): JSX.Element | null {
  const [query, setQuery] = useState("");
  const current = archive.value;
  const matching = current?.members.filter(({ path }) => path.toLowerCase().includes(query.trim().toLowerCase())) ?? [];
  const { rows, pager } = usePage(matching);
  if (!current?.choosing) return null;
  const close = () => {
    setChoosingFromArchive(false);
    setQuery("");
  };
  const choose = (path: string) => {
    close();
    openFiles(current.files, path);
  };
  return (
    <Dialog title={`${count(current.members.length, "network")} in ${current.name}`} onClose={close}>
      <input
        aria-label="Filter by name"
        placeholder="Filter by name…"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <ul class="members">
        {rows.map(({ path, formatTitle }) => (
          <li key={path}>
            <button type="button" onClick={() => choose(path)}>
              {path} <span class="quiet">{formatTitle}</span>
            </button>
          </li>
        ))}
        {!rows.length && <li>No name has that in it.</li>}
      </ul>
      {pager}
    </Dialog>
  );
}
