import { useState } from "react";
import { TABLE_KEYS, type TableKey } from "../../core/edits/merge/tables.ts";
import { t } from "../../core/i18n/index.ts";
import { Dialog, Select } from "../ui/index.ts";

/** Asks which table to save. */
export function TableDialog({ onClose }: { onClose: (table?: TableKey) => void }) {
  const [table, setTable] = useState<TableKey>("lessons");
  return (
    <Dialog
      size="small"
      title={t("importing.saveTableTitle")}
      description={t("importing.saveTableDescription")}
      onClose={onClose}
      submit={{ label: t("importing.saveTableNext"), run: () => onClose(table) }}
    >
      <Select
        label={t("importing.table")}
        value={table}
        options={TABLE_KEYS.map((value) => ({ value, label: t(`importing.content_${value}`) }))}
        onChange={setTable}
      />
    </Dialog>
  );
}
