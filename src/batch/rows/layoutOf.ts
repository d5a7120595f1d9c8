import type { Conventions } from "../cells/Conventions.js"
import type { Column, Layout } from "../api/Event.js"
import type { TableShape } from "../layout/Table.js"

/** What an import has settled, as its user sees it. What is as usual is left out. */
export const layoutOf = (
  { compression, dialect, encoding, format, header, headerRows = 1, keys, sheet, table }: TableShape,
  columns: ReadonlyArray<Column>,
  conventions?: Conventions
): Layout => {
  const proven = new Map<string | undefined, Conventions["proven"][number][1]>(conventions?.proven)
  const withConvention = (column: Column): Column => {
    const found = proven.get(column.field)
    if (found === undefined) return column
    return found === "." || found === "," ? { ...column, decimal: found } : { ...column, dateOrder: found }
  }
  return {
    format,
    encoding,
    delimiter: dialect?.delimiter,
    ...(dialect !== undefined && dialect.quote !== '"' && { quote: dialect.quote }),
    ...(dialect?.escape && { escape: dialect.escape }),
    ...(dialect?.skipInitialSpace && { skipInitialSpace: true }),
    ...(compression && { compression }),
    ...(keys?.recordsAt !== undefined && { recordsAt: keys.recordsAt }),
    ...(keys?.areFeatures && { features: true }),
    sheet,
    ...(table !== undefined && { table }),
    headerLine: header?.line,
    ...(headerRows > 1 && { headerRows }),
    columns: columns.map(withConvention)
  }
}
